package io.chanfield.demo.cli;

import io.chanfield.internal.Message;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes a command's messages on to the user, and keeps the warnings and notes among them for its report. */
final class Messages extends PrintWriter {
    private final List<String> kept = new CopyOnWriteArrayList<>();

    Messages(PrintWriter err) {
        super(err, true);
    }

    @Override
    public void println(Object line) {
        if (line instanceof Message message && message.severity() != Message.Severity.INFO) {
            kept.add(message.toString());
        }
        super.println(line);
    }

    /** Word for word, in their order. */
    List<String> warningsAndNotes() {
        return List.copyOf(kept);
    }
}
