package io.chanfield.sos.table;

import io.chanfield.api.Acf;
import io.chanfield.internal.LongTasks;
import io.chanfield.internal.Require;
import io.chanfield.sos.fit.ClosedFormFit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The process's tables. Each is loaded if it is shipped and fitted if not, once, by the first thread that needs it. */
public final class Tables {
    private static final Map<Key, Slot> SLOTS = new ConcurrentHashMap<>();

    /** What a table is fitted for. The shape has decorrelation distance 1. */
    public record Key(Acf shape, int dimensions, int sinusoids, ClosedFormFit fit) {
        public String fileName() {
            String suffix = fit == ClosedFormFit.EXACT ? "" : "-" + fit.label();
            return TableFile.kindOf(shape) + "-" + dimensions + "d-" + sinusoids + suffix + ".csv";
        }
    }

    /** A lock for each table, so that a long fit holds up only those who wait for it. */
    private static final class Slot {
        private SinusoidTable table;

        synchronized SinusoidTable get(Key key) {
            if (table == null) {
                table = shipped().contains(key)
                        ? load(key.fileName())
                        : SinusoidTable.fit(
                                key.fit()::frequencies,
                                key.shape(),
                                key.dimensions(),
                                key.sinusoids(),
                                LongTasks.start("fitting " + key.sinusoids() + " sinusoids in " + key.dimensions()
                                        + "-D for first use"));
            }
            return table;
        }
    }

    private Tables() {}

    /**
     * The table for a field. A linear field is a line through a planar one: a 1-D table cannot be rotated, so its ripple
     * would be the same for every seed.
     */
    public static SinusoidTable get(Acf acf, int dimensions, int sinusoids, ClosedFormFit fit) {
        Require.between("dimensions", dimensions, 1, 3);
        Key key = new Key(SinusoidTable.shapeOf(acf), Math.max(2, dimensions), sinusoids, fit);
        return SLOTS.computeIfAbsent(key, unused -> new Slot()).get(key);
    }

    public static List<Key> shipped() {
        return Stream.of(Acf.exponential(1), Acf.gaussian(1), Acf.combined(1))
                .flatMap(shape -> Stream.of(2, 3)
                        .flatMap(dimensions -> Stream.of(128, 256, 512, 1024)
                                .flatMap(n -> Stream.of(ClosedFormFit.values())
                                        .map(fit -> new Key(shape, dimensions, n, fit)))))
                .toList();
    }

    private static SinusoidTable load(String name) {
        try (InputStream in = Tables.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the table " + name + " is missing from the sos-provider jar");
            }
            return TableFile.read(name, in).table();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
