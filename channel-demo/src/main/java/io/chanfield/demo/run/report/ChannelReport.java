package io.chanfield.demo.run.report;

import io.chanfield.demo.output.Words;
import io.chanfield.demo.report.LayeredMap;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.run.LinkWriter;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.RunModels;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.run.report.RunSample.SampledLink;
import io.chanfield.demo.run.report.RunSample.SampledPosition;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.Optional;

/** The page of a run, with the sections that suit it. Each keeps a sample of the links as they pass, so that its size does not depend on theirs. */
public final class ChannelReport implements LinkWriter {
    private final RunModels models;
    private final long rows;
    private final Products products;
    private final boolean pairs;
    private final boolean aerial;
    private final RunSample sample;
    private final MapReport maps;
    private final Optional<SkyReport> sky;
    private final Optional<FadingReport> fading;
    private final TrackReport track;
    private final FirstMover mover;
    private Optional<Pair> first = Optional.empty();

    /** For a run of so many rows, which is aerial if it was asked for drones. */
    public ChannelReport(
            RunModels models,
            RunSites deployment,
            Products products,
            long rows,
            Optional<BuildingMap> map,
            double frequencyHz,
            boolean aerial) {
        this.models = models;
        this.rows = rows;
        this.products = products;
        this.aerial = aerial;
        pairs = models.full().linksPairs();
        sample = new RunSample(products, rows, pairs);
        maps = new MapReport(deployment, products, map);
        sky = deployment.orbits().map(orbits -> new SkyReport(products, map, frequencyHz));
        String travel = pairs ? "distance travelled by both ends together (m)" : "distance travelled (m)";
        fading = products.coefficients().map(each -> new FadingReport(each, travel));
        track = new TrackReport(travel);
        mover = new FirstMover(pairs, this::follow);
    }

    @Override
    public void put(List<Row> some) {
        some.forEach(sample::add);
    }

    @Override
    public void finishWindow(Window window) {
        first = first.or(() -> Optional.of(window.pairs().get(0)));
        window.pairs().forEach(mover::see);
        sample.add(window);
        maps.add(window);
        sky.ifPresent(section -> section.add(window));
    }

    /** Fills a page that has its title. */
    public String html(Page page) {
        page.figure(
                "" + sample.count(),
                (sample.count() == 1 ? "link" : "links")
                        + (rows > sample.count() ? ", with a row in links.csv for each sector" : ""));
        if (sample.links().isEmpty()) {
            return page.html();
        }
        addFigures(page);
        DistanceReport distance = new DistanceReport(sample);
        if (sky.isPresent()) {
            sky.get().addTo(page, models.largeScaleOnly());
        } else if (pairs && products.budget().isPresent()) {
            page.lead(distance.reception(products.minSnrDb()))
                    .paragraph(sample.description() + " A packet counts as received by its SNR alone, "
                            + (products.fadingBandHz().isPresent()
                                    ? "with fast fading."
                                    : "without fast fading; --fading adds that."))
                    .picture(map());
        } else {
            page.lead(map());
        }
        if (aerial) {
            new HeightReport(sample, pairs).addTo(page);
        }
        fading.ifPresent(section -> section.addTo(page, models));
        new DropReport(sample).addTo(page, sky.isPresent() ? List.of() : List.of(distance.gain()), sky.isPresent());
        if (track.start().isPresent()) {
            track.addTo(page, models.withoutRays().alongTrack());
            if (models.full().follows()) {
                page.paragraph(
                        "Under procedure A a link depends on the positions that it has passed. The charts along a track follow it anew through positions of their own, so their clusters can differ from those in the files.");
            }
        }
        PatternReport.addTo(page, products);
        return page.html();
    }

    private LayeredMap map() {
        return maps.map(track.start().or(() -> first).orElseThrow(), models.largeScaleOnly());
    }

    private void addFigures(Page page) {
        List<SampledLink> links = sample.links();
        page.figure(
                        Words.percent(links.stream().filter(SampledLink::los).count() / (double) links.size()),
                        "in line of sight")
                .figure(
                        Table.fixed(Percentiles.median(RunSample.values(links, SampledLink::gainDb)), 1) + " dB",
                        "median gain between isotropic antennas");
        if (products.budget().isEmpty()) {
            page.figure(
                    Decimals.rough(1e9
                                    * Percentiles.median(RunSample.values(
                                            links, link -> link.spreads().dsSeconds())))
                            + " ns",
                    "median delay spread");
        } else if (!sample.positions().isEmpty()) {
            page.figure(
                    Table.fixed(Percentiles.median(RunSample.values(sample.positions(), SampledPosition::sinrDb)), 1)
                            + " dB",
                    sky.isPresent() ? "median SNR from the best satellite" : "median SINR");
        }
        if (pairs && products.budget().isPresent()) {
            page.figure(
                    Words.percent(DistanceReport.received(links, products.minSnrDb())), "of the packets are received");
        }
    }

    private void follow(FirstMover.Waypoint waypoint) {
        track.add(waypoint);
        fading.ifPresent(section -> section.add(waypoint));
    }
}
