package io.chanfield.demo.run;

import io.chanfield.demo.output.OutputFolder;
import java.io.IOException;
import java.util.List;

/** Something that a run writes about each link, into one file or two. */
public interface Result {
    /** Chooses the results of a run whose links have at most so many taps, and whose positions hear so many sectors. */
    @FunctionalInterface
    interface Choice {
        List<Result> results(int maxTaps, int sectors);
    }

    List<String> fileNames();

    /** The bytes that a row like this one takes. Its link has clusters but no rays. */
    double bytes(Row row);

    /** What a thread holds beyond the links themselves. */
    default long heapBytes() {
        return 0;
    }

    /** Whether a window's bytes wait in a temporary file beside the result. */
    boolean isSpooled();

    LinkWriter open(OutputFolder folder, long links) throws IOException;
}
