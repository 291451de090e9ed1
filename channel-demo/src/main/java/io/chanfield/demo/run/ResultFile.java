package io.chanfield.demo.run;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.output.CsvRow;
import java.util.List;
import java.util.Locale;

/** The three CSV files of a run. Users' programs read these columns: new ones go at the end. */
enum ResultFile {
    LINKS("x_m,y_m,z_m,state,los,path_loss_db,penetration_loss_db,sf_db,k_db,ds_s,asd_deg,asa_deg,zsd_deg,zsa_deg,"
            + "link,soft_los,floor,indoor_distance_m,in_range,site_x_m,site_y_m,site_z_m"),
    CLUSTERS("link,cluster,delay_s,power,aod_deg,aoa_deg,zod_deg,zoa_deg,power_with_direct_ray,weak"),
    RAYS("link,cluster,ray,delay_s,power,aod_deg,aoa_deg,zod_deg,zoa_deg,xpr_db,"
            + "phase_tt_rad,phase_tp_rad,phase_pt_rad,phase_pp_rad");

    private static final int PLACES = 4;

    private final String columns;

    ResultFile(String columns) {
        this.columns = columns;
    }

    static List<ResultFile> of(Detail detail) {
        return switch (detail) {
            case LSP -> List.of(LINKS);
            case CLUSTERS -> List.of(LINKS, CLUSTERS);
            case RAYS -> List.of(LINKS, CLUSTERS, RAYS);
        };
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }

    String header() {
        return "site,terminal,time_s," + columns + "\n";
    }

    /** Appends the rows of a link. Its number is its row in links.csv, from 1. */
    void append(StringBuilder text, long number, Pair pair, Link link) {
        StringBuilder names = new StringBuilder();
        new CsvRow(names)
                .text(pair.site().id())
                .text(pair.terminal().id())
                .exact(pair.terminal().time());
        String key = names.substring(0, names.length() - 1);
        CsvRow row = new CsvRow(text);
        if (this == LINKS) {
            appendLink(row.ready(key), number, pair, link);
            return;
        }
        for (Cluster cluster : link.clusters()) {
            if (this == CLUSTERS) {
                row.ready(key).whole(number).whole(cluster.index());
                path(row, cluster.delaySeconds(), cluster.power(), cluster.angles())
                        .scientific(cluster.powerWithDirectRay())
                        .flag(cluster.weak())
                        .end();
            } else {
                cluster.rays()
                        .forEach(ray -> appendRay(row.ready(key).whole(number).whole(cluster.index()), ray));
            }
        }
    }

    private static void appendLink(CsvRow row, long number, Pair pair, Link link) {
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
                .whole(number)
                .fixed(link.softLos(), 6)
                .whole(link.penetration().floor())
                .fixed(link.penetration().indoorDistance(), PLACES)
                .flag(link.inRange())
                .exact(pair.site().x())
                .exact(pair.site().y())
                .exact(pair.site().z())
                .end();
    }

    private static void appendRay(CsvRow row, Ray ray) {
        path(row.whole(ray.index()), ray.delaySeconds(), ray.power(), ray.angles())
                .fixed(ray.xprDb(), PLACES)
                .fixed(ray.phaseThetaThetaRad(), 5)
                .fixed(ray.phaseThetaPhiRad(), 5)
                .fixed(ray.phasePhiThetaRad(), 5)
                .fixed(ray.phasePhiPhiRad(), 5)
                .end();
    }

    private static CsvRow path(CsvRow row, double delaySeconds, double power, Angles angles) {
        return row.scientific(delaySeconds)
                .scientific(power)
                .fixed(angles.aodDeg(), PLACES)
                .fixed(angles.aoaDeg(), PLACES)
                .fixed(angles.zodDeg(), PLACES)
                .fixed(angles.zoaDeg(), PLACES);
    }
}
