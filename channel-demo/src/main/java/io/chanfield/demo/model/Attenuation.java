package io.chanfield.demo.model;

import io.chanfield.demo.math.Logs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A loss that differs from path to path, as one link.
 *
 * <p>What is lost in all goes into the link's own losses. Its K-factor and its clusters' powers become the shares of what is
 * left. Steps 11 and 12 then give each path its own loss, with nothing renormalised, and {@link Link#gainDb} stays the gain.
 */
final class Attenuation {
    /** Of all paths together, in dB. */
    private final double totalDb;

    private final LargeScale largeScale;
    private final List<Cluster> clusters;

    private Attenuation(Link link, double directDb, double[] clustersDb) {
        // The least loss is taken out first, so that no sum can underflow.
        double leastDb = Arrays.stream(clustersDb).min().orElseThrow();
        double[] factors =
                Arrays.stream(clustersDb).map(db -> Logs.fromDb(leastDb - db)).toArray();
        double before = 0;
        double after = 0;
        for (int n = 0; n < factors.length; n++) {
            before += link.clusters().get(n).power();
            after += link.clusters().get(n).power() * factors[n];
        }
        double scatteredDb = leastDb - 10 * Logs.lg(after / before);
        LargeScale old = link.largeScale();
        largeScale = old.kDb().isPresent()
                ? old.withK(OptionalDouble.of(old.kDb().getAsDouble() + scatteredDb - directDb))
                : old;
        double was = old.directShare();
        double now = largeScale.directShare();
        totalDb = now > 0.5 ? directDb + 10 * Logs.lg(now / was) : scatteredDb + 10 * Logs.lg((1 - now) / (1 - was));
        clusters = new ArrayList<>();
        for (int n = 0; n < factors.length; n++) {
            Cluster cluster = link.clusters().get(n);
            double factor = factors[n] * before / after;
            double direct = was == 0 ? 0 : now * cluster.partOfDirectRay(was);
            clusters.add(
                    cluster.changed(cluster.delaySeconds(), factor, factor * cluster.power() * (1 - now) + direct));
        }
    }

    /** Counts the total as path loss. */
    static Link alongThePath(Link link, double directDb, ToDoubleFunction<Cluster> clusterDb) {
        return of(link, directDb, clusterDb)
                .map(loss -> loss.link(link, loss.totalDb, 0))
                .orElse(link);
    }

    /** Counts the total as a loss to obstacles. */
    static Link byObstacles(Link link, double directDb, ToDoubleFunction<Cluster> clusterDb) {
        return of(link, directDb, clusterDb)
                .map(loss -> loss.link(link, 0, loss.totalDb))
                .orElse(link);
    }

    /** Empty if nothing is lost. */
    private static Optional<Attenuation> of(Link link, double directDb, ToDoubleFunction<Cluster> clusterDb) {
        double[] clustersDb = link.clusters().stream().mapToDouble(clusterDb).toArray();
        return directDb == 0 && Arrays.stream(clustersDb).allMatch(db -> db == 0)
                ? Optional.empty()
                : Optional.of(new Attenuation(link, directDb, clustersDb));
    }

    private Link link(Link link, double pathDb, double obstaclesDb) {
        Penetration old = link.penetration();
        return link.with(
                link.inRange(),
                link.pathLossDb() + pathDb,
                old.withLoss(old.lossDb() + obstaclesDb),
                largeScale,
                clusters);
    }
}
