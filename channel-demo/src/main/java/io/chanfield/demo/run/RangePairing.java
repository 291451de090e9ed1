package io.chanfield.demo.run;

import io.chanfield.demo.model.Known;
import io.chanfield.demo.scene.Traffic;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The pairs within a range of each other, time by time. With sites, those are each site and terminal. Without, they are every two
 * terminals, once, with the earlier row first.
 */
final class RangePairing extends Pairing {
    private final TimeSteps steps;
    private final double range;
    private final Optional<SitesInRange> sites;
    private final Optional<Fleet> blockers;

    /** The terminals of the time in hand. */
    private Map<String, Point> byId = Map.of();

    private List<Point> step = List.of();
    private Optional<Traffic> traffic = Optional.empty();
    private Neighbours neighbours;
    private int nextInStep;
    private long alone;

    /** The positions come by rising time. */
    RangePairing(
            LinkSupplier supplier, RunSites deployment, PointSource terminals, double range, Optional<Fleet> blockers)
            throws IOException {
        super(supplier);
        this.range = range;
        this.blockers = blockers;
        steps = new TimeSteps(terminals, supplier);
        sites = deployment.sectors().isEmpty() ? Optional.empty() : Optional.of(new SitesInRange(deployment, range));
        neighbours = new Neighbours(range);
    }

    @Override
    void fill(Window window) throws IOException {
        while (window.size() < WINDOW && (nextInStep < step.size() || loadStep())) {
            int index = nextInStep++;
            Point terminal = step.get(index);
            if (sites.isPresent()) {
                List<Pair> toSectors = sites.get().pairs(terminal);
                alone += toSectors.isEmpty() ? 1 : 0;
                toSectors.replaceAll(this::linked);
                window.addPosition(toSectors);
            } else {
                alone += step.size() == 1 ? 1 : 0;
                neighbours
                        .near(terminal)
                        .filter(other -> other > index)
                        .sorted()
                        .forEachOrdered(other -> window.add(linked(inOrder(terminal, step.get(other)))));
            }
        }
    }

    @Override
    Unlinked unlinked() {
        return new Unlinked(
                alone,
                sites.isEmpty() ? steps.skips() : 0,
                sites.map(SitesInRange::neverLinked).orElse(List.of()),
                sites.map(SitesInRange::partlyHeard).orElse(0L));
    }

    /** A followed link keeps the order of its ends, even if a file's rows change theirs. */
    private Pair inOrder(Point first, Point second) {
        boolean swapped = courses.isPresent() && courses.get().isOpen(new Pair.Names(second.id(), first.id()));
        return swapped ? new Pair(second, first) : new Pair(first, second);
    }

    /** Sees every pair of the time in hand. */
    private Pair linked(Pair pair) {
        Point a = pair.site();
        Point b = pair.terminal();
        // What the rows say of their sight goes before the vehicles.
        Known known = traffic.isPresent() && pair.sight() == Attributes.Sight.UNKNOWN
                ? traffic.get().between(a.x(), a.y(), a.z(), b.x(), b.y(), b.z())
                : Known.NOTHING;
        Pair seen = pair.knowing(sites.isPresent() ? known.firstAtSite() : known);
        return courses.isPresent() ? courses.get().join(seen) : seen;
    }

    private boolean loadStep() throws IOException {
        courses.ifPresent(all -> all.endIf(this::haveParted));
        byId = steps.next();
        step = List.copyOf(byId.values());
        nextInStep = 0;
        traffic = blockers.map(fleet -> fleet.traffic(step));
        neighbours = new Neighbours(range);
        if (sites.isEmpty()) {
            IntStream.range(0, step.size()).forEach(index -> neighbours.add(index, step.get(index)));
        } else if (!step.isEmpty()) {
            sites.get().moveTo(step.get(0).time());
        }
        return !step.isEmpty();
    }

    /** Whether the ends of a link are out of range at the time in hand, or one has left for good. */
    private boolean haveParted(Pair.Names link) {
        Point second = byId.get(link.terminal());
        if (sites.isPresent()) {
            return second != null && !sites.get().reaches(link.site(), second);
        }
        Point first = byId.get(link.site());
        return (first != null && first.last())
                || (second != null && second.last())
                || (first != null && second != null && !neighbours.inRange(first, second));
    }
}
