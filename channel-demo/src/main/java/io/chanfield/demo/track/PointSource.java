package io.chanfield.demo.track;

import java.io.IOException;

/**
 * The positions of a run's terminals, which can be passed over several times, one pass after another.
 *
 * @param name for messages
 */
public record PointSource(String name, long size, boolean inTimeOrder, Opener opener) {
    @FunctionalInterface
    public interface Opener {
        Cursor open() throws IOException;
    }

    public Cursor cursor() throws IOException {
        return opener.open();
    }
}
