package io.chanfield.demo.track;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Whether the rows of each terminal make a track that a terminal could take. */
final class StepStatistics {
    /** In m/s: faster than an airliner. */
    static final int TOO_FAST = 350;

    /** In m/s. A logger may give several fixes one time, but they lie no further apart than a fast car goes until the next. */
    private static final double FAST = 60;

    private static final double JUMP_METRES = 1000;

    /** The terminals that are followed. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 20_000;

    /** From one row of a terminal to its next. */
    record Step(String id, double time, double metres, long line) {}

    private final Coordinates coordinates;
    private final Map<String, Point> latest = new HashMap<>();
    private long steps;
    private long shared;
    private long fast;
    private long crawling;
    private long moving;
    private double shortestSeconds = Double.POSITIVE_INFINITY;
    private boolean climbs;
    private Optional<Step> widestAtOneTime = Optional.empty();
    private Optional<Step> firstBackwards = Optional.empty();
    private Optional<Step> firstFast = Optional.empty();
    private Optional<Step> firstJump = Optional.empty();

    StepStatistics(Coordinates coordinates) {
        this.coordinates = coordinates;
    }

    void add(Point point, long line) {
        Point before = latest.size() < WATCHED ? latest.put(point.id(), point) : latest.replace(point.id(), point);
        if (before == null || Double.isNaN(point.time() - before.time())) {
            return;
        }
        Step step = new Step(point.id(), point.time(), coordinates.roughMetres(before, point), line);
        double seconds = Math.abs(point.time() - before.time());
        steps++;
        moving += step.metres > 0 ? 1 : 0;
        climbs |= Math.abs(point.z() - before.z()) > 0;
        if (seconds == 0) {
            shared += step.metres > 0 ? 1 : 0;
            widestAtOneTime =
                    step.metres > widestAtOneTime.map(Step::metres).orElse(0.0) ? Optional.of(step) : widestAtOneTime;
            return;
        }
        shortestSeconds = Math.min(shortestSeconds, seconds);
        firstBackwards = point.time() < before.time() ? firstBackwards.or(() -> Optional.of(step)) : firstBackwards;
        crawling += step.metres > 0 && step.metres < 1e-3 * seconds ? 1 : 0;
        if (step.metres > TOO_FAST * seconds) {
            fast++;
            firstFast = firstFast.or(() -> Optional.of(step));
            firstJump = step.metres > JUMP_METRES ? firstJump.or(() -> Optional.of(step)) : firstJump;
        }
    }

    boolean moves() {
        return moving > 0 || climbs;
    }

    /** Whether most steps that move are slower than a millimetre a second, as they are when degrees are taken for metres. */
    boolean crawls() {
        return 2 * crawling > moving;
    }

    /** The two positions at one time that are furthest apart. */
    Optional<Step> sharedTime() {
        return widestAtOneTime;
    }

    /** Whether a quarter of the steps or more go to another place in no time. */
    boolean oftenShareTimes() {
        return shared > 0 && 4 * shared >= steps;
    }

    /** The two positions at one time, unless a coarse clock or a few stray fixes explain them. */
    Optional<Step> twoPlaces() {
        return widestAtOneTime.filter(step ->
                10 * shared >= steps && (Double.isInfinite(shortestSeconds) || step.metres > FAST * shortestSeconds));
    }

    Optional<Step> backwards() {
        return firstBackwards;
    }

    /** A fine clock with coarse fixes makes a few short steps too fast, so it takes many of those, or a long one. */
    Optional<Step> tooFast() {
        return isMostlyTooFast() ? firstFast : firstJump;
    }

    /** Whether these cannot be the tracks of single terminals, even with a bad fix here and there. */
    boolean areImpossible() {
        return twoPlaces().isPresent() || isMostlyTooFast();
    }

    boolean areFaultless() {
        return sharedTime().isEmpty() && backwards().isEmpty() && tooFast().isEmpty();
    }

    private boolean isMostlyTooFast() {
        return 4 * fast > steps;
    }
}
