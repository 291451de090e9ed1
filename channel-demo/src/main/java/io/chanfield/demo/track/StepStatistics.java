package io.chanfield.demo.track;

import io.chanfield.demo.geo.Coordinates;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The steps from each row of a terminal to its next, and whether they make tracks that terminals could take. */
public final class StepStatistics {
    /** In m/s: faster than an airliner. */
    public static final int TOO_FAST = 350;

    /** In m/s. A logger may give several fixes one time, but they lie no further apart than a fast car goes until the next. */
    public static final int FAST = 60;

    private static final double JUMP_METRES = 1000;

    /** The terminals that are followed. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 20_000;

    /** From one row of a terminal to its next. */
    public record Step(String id, double time, double metres, long line) {}

    private final Coordinates coordinates;
    private final Map<String, Point> latest = new HashMap<>();
    private long steps;
    private long shared;
    private long fast;
    private long crawling;
    private long moving;
    private double pathMetres;
    private double allSeconds;
    private double movingSeconds;
    private double topSpeed;
    private double shortestSeconds = Double.POSITIVE_INFINITY;
    private boolean climbs;
    private Optional<Step> widestAtOneTime = Optional.empty();
    private Optional<Step> firstBackwards = Optional.empty();
    private Optional<Step> firstFast = Optional.empty();
    private Optional<Step> firstJump = Optional.empty();

    public StepStatistics(Coordinates coordinates) {
        this.coordinates = coordinates;
    }

    public void add(Point point, long line) {
        Point before = latest.size() < WATCHED ? latest.put(point.id(), point) : latest.replace(point.id(), point);
        if (before == null || Double.isNaN(point.time() - before.time())) {
            return;
        }
        double metres = coordinates.roughMetres(before, point);
        double seconds = Math.abs(point.time() - before.time());
        steps++;
        moving += metres > 0 ? 1 : 0;
        pathMetres += metres;
        allSeconds += seconds;
        movingSeconds += metres > 0 ? seconds : 0;
        climbs |= Math.abs(point.z() - before.z()) > 0;
        if (seconds > 0) {
            shortestSeconds = Math.min(shortestSeconds, seconds);
            topSpeed = Math.max(topSpeed, metres / seconds);
            crawling += metres > 0 && metres < 1e-3 * seconds ? 1 : 0;
        }
        if (point.time() < before.time() || metres > TOO_FAST * seconds) {
            addFault(new Step(point.id(), point.time(), metres, line), point.time() - before.time());
        }
    }

    public boolean moves() {
        return moving > 0 || climbs;
    }

    /** The horizontal mean while terminals move, in m/s; 0 if none does. */
    public double speed() {
        return movingSeconds > 0 ? pathMetres / movingSeconds : 0;
    }

    public double topSpeed() {
        return topSpeed;
    }

    /** Of a step; 0 if there is none. */
    public double meanSeconds() {
        return steps > 0 ? allSeconds / (double) steps : 0;
    }

    /** Whether most steps that move are slower than a millimetre a second, as they are when degrees are taken for metres. */
    public boolean crawls() {
        return 2 * crawling > moving;
    }

    /** The two positions at one time that are furthest apart. */
    public Optional<Step> sharedTime() {
        return widestAtOneTime;
    }

    /** Whether a quarter of the steps or more go to another place in no time. */
    public boolean oftenShareTimes() {
        return shared > 0 && 4 * shared >= steps;
    }

    /** The two positions at one time, unless a coarse clock or a few stray fixes explain them. */
    public Optional<Step> twoPlaces() {
        return widestAtOneTime.filter(step ->
                10 * shared >= steps && (Double.isInfinite(shortestSeconds) || step.metres > FAST * shortestSeconds));
    }

    public Optional<Step> backwards() {
        return firstBackwards;
    }

    /** A fine clock with coarse fixes makes a few short steps too fast, so it takes many of those, or a long one. */
    public Optional<Step> tooFast() {
        return isMostlyTooFast() ? firstFast : firstJump;
    }

    /** Whether these cannot be the tracks of single terminals, even with a bad fix here and there. */
    public boolean areImpossible() {
        return twoPlaces().isPresent() || isMostlyTooFast();
    }

    public boolean areFaultless() {
        return sharedTime().isEmpty() && backwards().isEmpty() && tooFast().isEmpty();
    }

    public boolean isMostlyTooFast() {
        return 4 * fast > steps;
    }

    private void addFault(Step step, double seconds) {
        if (seconds == 0) {
            shared++;
            widestAtOneTime = widestAtOneTime
                    .filter(widest -> widest.metres >= step.metres)
                    .or(() -> Optional.of(step));
            return;
        }
        firstBackwards = seconds < 0 ? firstBackwards.or(() -> Optional.of(step)) : firstBackwards;
        if (step.metres > TOO_FAST * Math.abs(seconds)) {
            fast++;
            firstFast = firstFast.or(() -> Optional.of(step));
            firstJump = step.metres > JUMP_METRES ? firstJump.or(() -> Optional.of(step)) : firstJump;
        }
    }
}
