package io.chanfield.demo.study.paper;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The {@code fit} tool, which this module knows only by its name, its flags and what it writes. */
final class FitTool {
    private static final Pattern PERCENT = Pattern.compile("fitting: (\\d+) %");

    private FitTool() {}

    /** Returns what the tool printed, and passes on the progress that it reports meanwhile. */
    static String run(List<String> words, DoubleConsumer progress) throws IOException {
        ToolProvider tool = ToolProvider.findFirst("fit")
                .orElseThrow(
                        () -> new UnsupportedOperationException("this needs the sos provider's jar, for its fit tool"));
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter() {
            @Override
            public void flush() {
                PERCENT.matcher(toString())
                        .results()
                        .mapToDouble(line -> Integer.parseInt(line.group(1)) / 100.0)
                        .max()
                        .ifPresent(progress);
            }
        };
        if (tool.run(new PrintWriter(results), new PrintWriter(messages), words.toArray(String[]::new)) != 0) {
            throw new IOException(messages.toString());
        }
        return results.toString();
    }
}
