package io.chanfield.demo.track;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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

    /** Makes a pass. */
    public void forEach(Consumer<Point> action) throws IOException {
        Cursor all = cursor();
        for (List<Point> some = all.next(4096); !some.isEmpty(); some = all.next(4096)) {
            some.forEach(action);
        }
    }

    /** The same rows, each changed in its turn. Every pass gets a change of its own, which may remember earlier rows. */
    public PointSource mapped(Supplier<UnaryOperator<Point>> changes) {
        return new PointSource(name, size, inTimeOrder, () -> {
            Cursor rows = cursor();
            UnaryOperator<Point> change = changes.get();
            return most -> {
                List<Point> some = new ArrayList<>(rows.next(most));
                some.replaceAll(change);
                return some;
            };
        });
    }

    /** The same by rising time. A file that goes terminal by terminal has to be held whole for that. */
    public PointSource byTime() throws IOException {
        if (inTimeOrder) {
            return this;
        }
        List<Point> all = cursor().next(Integer.MAX_VALUE).stream()
                .sorted(Comparator.comparingDouble(Point::time))
                .toList();
        return of(name, all);
    }

    /** Of rows that come by rising time. */
    public static PointSource of(String name, List<Point> all) {
        return new PointSource(name, all.size(), true, () -> {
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
