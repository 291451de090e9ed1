package io.chanfield.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** What the tests share that start {@code chanfield channel} by its script. */
abstract class ChannelLaunches {
    @TempDir
    Path folder;

    ProcessBuilder channel(String options, String out, String... flags) {
        ProcessBuilder process = Launch.chanfield(
                options, "channel", "--scenario=UMa", "--frequency=3.5GHz", "--out=" + folder.resolve(out));
        process.command().addAll(List.of(flags));
        return process;
    }

    String manyPositions(int count) throws IOException {
        Stream<String> rows = IntStream.range(0, count)
                .mapToObj(i -> "car " + i % 1000 + "," + i / 1000 + "," + i % 997 + "," + i % 991);
        return Files.write(
                        folder.resolve("many.csv"),
                        Stream.concat(Stream.of("id,time,x,y"), rows).toList())
                .toString();
    }

    String oneSite() throws IOException {
        return Files.writeString(folder.resolve("site.csv"), "id,x,y\nmast,500,500\n")
                .toString();
    }
}
