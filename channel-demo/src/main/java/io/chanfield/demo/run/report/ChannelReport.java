package io.chanfield.demo.run.report;

import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.LinkWriter;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.RunModels;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.internal.Message;
import java.util.List;
import java.util.Optional;

/**
 * The page of a run, with the sections that suit it: tracks if a link moves, and statistics if none does or the run has a
 * power. Each section keeps a sample of the links as they pass, so that its size does not depend on theirs.
 */
public final class ChannelReport implements LinkWriter {
    private final RunModels models;
    private final long links;
    private final Products products;
    private final Optional<FadingReport> fading;
    private final TrackReport track = new TrackReport();
    private final RunSample sample;
    private final boolean aerial;
    private final MapReport maps;
    private final FirstMover mover;
    private Optional<Pair> first = Optional.empty();

    /** For a run of so many links, which is aerial if it was asked for drones. */
    public ChannelReport(
            RunModels models,
            RunSites deployment,
            Products products,
            long links,
            Optional<BuildingMap> map,
            boolean aerial) {
        this.models = models;
        this.links = links;
        this.products = products;
        fading = products.coefficients().map(FadingReport::new);
        sample = new RunSample(products.budget(), links, models.full().linksPairs());
        this.aerial = aerial;
        maps = new MapReport(deployment, products, map.map(StreetMaps::new));
        mover = new FirstMover(models.full().linksPairs(), this::follow);
    }

    @Override
    public void put(List<Row> rows) {
        rows.forEach(sample::add);
    }

    @Override
    public void finishWindow(Window window) {
        first = first.or(() -> Optional.of(window.pairs().get(0)));
        window.pairs().forEach(mover::see);
        sample.add(window);
        maps.add(window);
    }

    /** The messages are the warnings and notes of the run. */
    public String html(String title, List<Message> messages) {
        Page page = new Page(title).paragraph(links + " links. The files beside this page have them all.");
        if (!messages.isEmpty()) {
            page.heading("Warnings and notes");
            messages.forEach(message -> page.paragraph(message.toString()));
        }
        if (first.isEmpty()) {
            return page.html();
        }
        if (models.full().follows() && track.start().isPresent()) {
            page.paragraph(
                    "Under procedure A a link depends on the positions that it has passed. The charts along a track"
                            + " follow it anew through positions of their own, so their clusters can differ from those in the files.");
        }
        boolean asDrop = track.start().isEmpty() || products.budget().isPresent();
        fading.ifPresent(section -> section.addTo(page, models.full().alongTrack()));
        if (aerial) {
            new HeightReport(sample, models.full().linksPairs()).addTo(page);
        }
        if (models.full().linksPairs()) {
            new PairReport(sample).addTo(page, fading.isPresent());
        }
        if (asDrop) {
            new DropReport(sample).addTo(page);
        }
        maps.addTo(page, track.start().orElse(first.get()), models.largeScaleOnly(), asDrop);
        if (track.start().isPresent()) {
            track.addTo(page, models.withoutRays().alongTrack());
        }
        PatternReport.addTo(page, products);
        return page.html();
    }

    private void follow(FirstMover.Waypoint waypoint) {
        track.add(waypoint);
        fading.ifPresent(section -> section.add(waypoint));
    }
}
