package io.chanfield.demo.run.results;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.output.Cells;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Row;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The three tables of a run. Users' programs read these columns: new ones go at the end. */
enum ResultTable {
    LINKS("x_m,y_m,z_m,state,los,path_loss_db,penetration_loss_db,sf_db,k_db,ds_s,asd_deg,asa_deg,zsd_deg,zsa_deg,"
            + "link,soft_los,floor,indoor_distance_m,in_range,site_x_m,site_y_m,site_z_m,"
            + "sector,gain_db,direct_aod_deg,direct_aoa_deg,direct_zod_deg,direct_zoa_deg,bearing_deg"),
    CLUSTERS("link,cluster,delay_s,power,aod_deg,aoa_deg,zod_deg,zoa_deg,power_with_direct_ray,weak"),
    RAYS("link,cluster,ray,delay_s,power,aod_deg,aoa_deg,zod_deg,zoa_deg,xpr_db,"
            + "phase_tt_rad,phase_tp_rad,phase_pt_rad,phase_pp_rad");

    private static final int PLACES = 4;

    private final String columns;

    ResultTable(String columns) {
        this.columns = columns;
    }

    static List<ResultTable> of(Detail detail) {
        return switch (detail) {
            case LSP -> List.of(LINKS);
            case CLUSTERS -> List.of(LINKS, CLUSTERS);
            case RAYS -> List.of(LINKS, CLUSTERS, RAYS);
        };
    }

    String fileName(Format format) {
        return (name() + "." + format).toLowerCase(Locale.ROOT);
    }

    /** All that follow the names of the site and the terminal. */
    List<String> columns() {
        return List.of(("time_s," + columns).split(",", -1));
    }

    /** Of the columns of clusters and rays. */
    static boolean isWhole(String column) {
        return Set.of("link", "cluster", "ray", "weak").contains(column);
    }

    int rows(Link link, Function<Cluster, List<Ray>> rays) {
        return switch (this) {
            case LINKS -> 1;
            case CLUSTERS -> link.clusters().size();
            case RAYS ->
                link.clusters().stream()
                        .mapToInt(cluster -> rays.apply(cluster).size())
                        .sum();
        };
    }

    /** The rows of a link as CSV, which are put together in an empty text. */
    byte[] csv(CsvRows text, Row of, List<ExtraColumn> extras, Function<Cluster, List<Ray>> rays) {
        Pair pair = of.pair();
        text.text(pair.site().id())
                .text(pair.terminal().id())
                .exact(pair.terminal().time());
        if (this == LINKS) {
            appendLink(text, of);
            extras.forEach(column -> text.fixed(column.value().applyAsDouble(of), PLACES));
            text.end();
        } else {
            byte[] cells = text.whole(of.index() + 1).take();
            String key = new String(cells, 0, cells.length - 1, StandardCharsets.UTF_8);
            appendPaths(() -> text.ready(key), of.link(), rays);
        }
        return text.take();
    }

    /** The same for clusters or rays, as records. */
    byte[] records(Row of, Function<Cluster, List<Ray>> rays) {
        Npy.Records records = new Npy.Records(rows(of.link(), rays) * columns().size());
        appendPaths(() -> records.exact(of.pair().terminal().time()).whole(of.index() + 1), of.link(), rays);
        return records.bytes().array();
    }

    /** The supplier starts a row. */
    private void appendPaths(Supplier<Cells> start, Link link, Function<Cluster, List<Ray>> rays) {
        for (Cluster cluster : link.clusters()) {
            if (this == CLUSTERS) {
                path(start.get().whole(cluster.index()), cluster.delaySeconds(), cluster.power(), cluster.angles())
                        .scientific(cluster.powerWithDirectRay())
                        .flag(cluster.weak())
                        .end();
            } else {
                rays.apply(cluster).forEach(ray -> appendRay(start.get().whole(cluster.index()), ray));
            }
        }
    }

    private static void appendLink(CsvRows row, Row of) {
        Pair pair = of.pair();
        Link link = of.link();
        LargeScale large = link.largeScale();
        row.exact(pair.terminal().x())
                .exact(pair.terminal().y())
                .exact(pair.terminal().z())
                .ready(link.state().label())
                .flag(link.los())
                .fixed(link.pathLossDb(), PLACES)
                .fixed(link.penetration().lossDb(), PLACES)
                .fixed(large.sfDb(), PLACES)
                .fixed(large.kDb().orElse(Double.NaN), PLACES)
                .scientific(large.dsSeconds())
                .fixed(large.asdDeg(), PLACES)
                .fixed(large.asaDeg(), PLACES)
                .fixed(large.zsdDeg(), PLACES)
                .fixed(large.zsaDeg(), PLACES)
                .whole(of.index() + 1)
                .fixed(link.softLos(), 6)
                .whole(link.penetration().floor())
                .fixed(link.penetration().indoorDistance(), PLACES)
                .flag(link.inRange())
                .exact(pair.site().x())
                .exact(pair.site().y())
                .exact(pair.site().z())
                .whole(pair.sector())
                .fixed(of.gainDb(), PLACES);
        angles(row, link.direct()).exact(pair.bearingDeg());
    }

    private static void appendRay(Cells row, Ray ray) {
        path(row.whole(ray.index()), ray.delaySeconds(), ray.power(), ray.angles())
                .fixed(ray.xprDb(), PLACES)
                .fixed(ray.phaseThetaThetaRad(), 5)
                .fixed(ray.phaseThetaPhiRad(), 5)
                .fixed(ray.phasePhiThetaRad(), 5)
                .fixed(ray.phasePhiPhiRad(), 5)
                .end();
    }

    private static Cells path(Cells row, double delaySeconds, double power, Angles angles) {
        return angles(row.scientific(delaySeconds).scientific(power), angles);
    }

    private static Cells angles(Cells row, Angles angles) {
        return row.fixed(angles.aodDeg(), PLACES)
                .fixed(angles.aoaDeg(), PLACES)
                .fixed(angles.zodDeg(), PLACES)
                .fixed(angles.zoaDeg(), PLACES);
    }
}
