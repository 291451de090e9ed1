package io.chanfield.demo.cli;

import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.settings.Flags;
import io.chanfield.internal.cli.Arguments;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** The end of every command that makes a page. */
final class Reports {
    @FunctionalInterface
    interface Study {
        Page run() throws IOException;
    }

    private Reports() {}

    /** Opens the folder before the work, so that a bad one costs no wait. Prints the page's summary. */
    static void publish(Arguments arguments, List<Path> inputs, Study study, PrintWriter out, PrintWriter err)
            throws IOException {
        try (OutputFolder folder = new OutputFolder(Path.of(arguments.required(Flags.OUT_FOLDER)), inputs)) {
            Page page = study.run();
            page.publish(folder);
            err.println("the page is " + folder.path().resolve(Page.FILE_NAME) + ", with its data beside it as CSV");
            out.print(page.summary());
        }
    }
}
