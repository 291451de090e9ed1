package io.chanfield.demo.track;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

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

    /** The same by rising time. A file that goes terminal by terminal has to be held whole for that. */
    public PointSource byTime() throws IOException {
        if (inTimeOrder) {
            return this;
        }
        List<Point> all = cursor().next(Integer.MAX_VALUE).stream()
                .sorted(Comparator.comparingDouble(Point::time))
                .toList();
        return new PointSource(name, size, true, () -> {
            Iterator<Point> rest = all.iterator();
            return most -> {
                List<Point> some = new ArrayList<>();
                while (some.size() < most && rest.hasNext()) {
                    some.add(rest.next());
                }
                return some;
            };
        });
    }
}
