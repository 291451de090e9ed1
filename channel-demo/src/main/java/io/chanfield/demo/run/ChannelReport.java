package io.chanfield.demo.run;

import io.chanfield.demo.report.Page;
import java.util.List;
import java.util.Optional;

/**
 * The page of a run, with the sections that suit it: tracks if a link moves, and statistics if none does or the run has a
 * power. Each section keeps a sample of the links as they pass, so that its size does not depend on theirs.
 */
final class ChannelReport {
    private final boolean hasBudget;
    private final Optional<FadingReport> fading;
    private final TrackReport track = new TrackReport();
    private final DropReport drop;
    private final MapReport maps;
    private final FirstMover mover;
    private Optional<Pair> first = Optional.empty();

    ChannelReport(Deployment deployment, Products products) {
        hasBudget = products.budget().isPresent();
        fading = products.radio().map(FadingReport::new);
        drop = new DropReport(products.budget());
        maps = new MapReport(deployment, products);
        mover = new FirstMover(deployment.sectors().isEmpty(), this::follow);
    }

    /** Takes the links of a run that has so many. */
    Result.Writer writer(long allLinks) {
        return new Result.Writer() {
            @Override
            public void put(List<Row> rows) {
                rows.forEach(row -> drop.add(row, allLinks));
            }

            @Override
            public void finishWindow(Window window) {
                first = first.or(() -> Optional.of(window.pairs.get(0)));
                window.pairs.forEach(mover::see);
                drop.add(window, allLinks);
                maps.add(window);
            }
        };
    }

    String html(String title, long links, Pairing pairing, RunModels models) {
        Page page = new Page(title).paragraph(links + " links. The files beside this page have them all.");
        if (first.isEmpty()) {
            return page.html();
        }
        if (models.follows() && track.start().isPresent()) {
            page.paragraph(
                    "Under procedure A a link depends on the positions that it has passed. The charts along a track"
                            + " follow it anew through positions of their own, so their clusters can differ from those in the files.");
        }
        boolean asDrop = track.start().isEmpty() || hasBudget;
        fading.ifPresent(section -> section.addTo(page, pairing.alongTrack(models.full())));
        if (asDrop) {
            drop.addTo(page);
        }
        maps.addTo(page, track.start().orElse(first.get()), pairing, models.largeScaleOnly(), asDrop);
        if (track.start().isPresent()) {
            track.addTo(page, pairing.alongTrack(models.withoutRays()));
        }
        return page.html();
    }

    private void follow(FirstMover.Waypoint waypoint) {
        track.add(waypoint);
        fading.ifPresent(section -> section.add(waypoint));
    }
}
