package io.chanfield.demo.cli.channel;

import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Quantity;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.Resampler;
import io.chanfield.demo.track.Waypoints;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The flags that say at which times the terminals are linked. */
final class Timeline {
    static final Flag INTERVAL =
            new Flag("--interval", "TIME", "resample each timed track along straight lines, as in 2ms");
    static final Flag DURATION =
            new Flag("--duration", "TIME", "with --interval, how long terminals without times stand, as in 10min");

    private static final int MOST_STANDING = 1_000_000;

    private final RunFlags flags;
    private final ChosenModel model;
    private final Optional<BigDecimal> interval;
    private final Optional<BigDecimal> duration;

    Timeline(RunFlags flags, ChosenModel model) {
        this.flags = flags;
        this.model = model;
        interval = seconds(INTERVAL, 86_400);
        duration = seconds(DURATION, 100_000_000);
        flags.refuseIf(
                !model.scenario.hasSatellites(),
                DURATION,
                "needs satellites, since nothing else moves while the terminals stand");
        flags.refuseIf(interval.isEmpty(), DURATION, "needs " + INTERVAL.name());
    }

    /** In seconds; 0 without the flag. */
    double duration() {
        return duration.map(BigDecimal::doubleValue).orElse(0.0);
    }

    /** The positions of the run, from the rows of its file. */
    PointSource positions(PointSource rows, boolean hasTimes, Waypoints waypoints) throws IOException {
        flags.unusedIf(hasTimes, DURATION, "on terminals that have times");
        if (interval.isEmpty()) {
            return rows;
        }
        flags.refuseIf(
                !hasTimes && duration.isEmpty() && model.scenario.hasSatellites(),
                INTERVAL,
                "needs " + DURATION.name() + ", since " + rows.name() + " has no times");
        return new Resampler(interval.get(), model.scenario.terminalHeight(), waypoints)
                .resample(
                        hasTimes || duration.isEmpty()
                                ? rows
                                : standing(rows, duration.get().doubleValue()),
                        model.linksPairs,
                        flags.messages);
    }

    /** Each terminal at time 0, and again at the end. */
    private static PointSource standing(PointSource rows, double seconds) throws IOException {
        Require.between("the number of terminals that stand", (double) rows.size(), 1, MOST_STANDING);
        List<Point> all = rows.cursor().next(MOST_STANDING);
        return PointSource.of(
                rows.name(),
                Stream.of(0.0, seconds)
                        .flatMap(time -> all.stream()
                                .map(at -> new Point(at.id(), time, at.x(), at.y(), at.z(), at.attributes())))
                        .toList());
    }

    private Optional<BigDecimal> seconds(Flag flag, int most) {
        Optional<BigDecimal> seconds = flags.arguments.optional(flag).map(text -> Quantity.seconds(flag, text));
        seconds.ifPresent(value -> {
            flags.refuseIf(
                    value.doubleValue() < 1e-6 || value.doubleValue() > most,
                    flag,
                    "must be from 1us to " + most + "s, but is " + flags.arguments.required(flag));
            flags.manifest.setting(flag, value.stripTrailingZeros().toPlainString() + "s");
        });
        return seconds;
    }
}
