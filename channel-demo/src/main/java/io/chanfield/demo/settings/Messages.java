package io.chanfield.demo.settings;

import io.chanfield.internal.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes messages on to the user, and keeps the warnings and notes among them for a report. */
public final class Messages implements Consumer<Message> {
    private final Consumer<Message> user;
    private final List<Message> kept = new ArrayList<>();

    public Messages(Consumer<Message> user) {
        this.user = user;
    }

    @Override
    public synchronized void accept(Message message) {
        if (message.severity() != Message.Severity.INFO) {
            kept.add(message);
        }
        user.accept(message);
    }

    /** In their order. */
    public synchronized List<Message> warningsAndNotes() {
        return List.copyOf(kept);
    }
}
