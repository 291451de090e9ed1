package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Draws;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.StateTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Procedure B of 7.6.3.2: delays and angles are uniform fields, and the powers follow from them. */
final class ProcedureB implements ClusterMethod {
    private static final double ARRIVAL_DISTANCE = 50;

    // The variables of a cluster in the banks of departure and arrival. Only the first has the delay.
    private static final int AZIMUTH = 0;
    private static final int ZENITH = 1;
    private static final int DELAY = 2;

    private final StateTable column;
    private final FieldTree.Bank departures;
    private final FieldTree.Bank arrivals;
    private final FieldTree.Bank shadowing;

    ProcedureB(StateTable column, FieldTree fields) {
        this.column = column;
        int count = column.clusters;
        departures = fields.named("B departure")
                .bank(Geometry.SPEED_OF_LIGHT * column.delayReachSeconds(), new FieldTree.Layout(count, 3, 0));
        arrivals = fields.named("B arrival").bank(ARRIVAL_DISTANCE, new FieldTree.Layout(count, 2, 0));
        shadowing =
                fields.named("B shadowing").bank(column.correlationDistance(Lsp.SF), new FieldTree.Layout(count, 1, 0));
    }

    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        Draws departure = departures.at(ends);
        Draws arrival = arrivals.at(ends);
        Draws shadow = shadowing.at(ends);
        return IntStream.range(0, links.size())
                .mapToObj(link -> clusters(link, links.get(link), departure, arrival, shadow))
                .toList();
    }

    private List<Cluster> clusters(int link, Basis basis, Draws departure, Draws arrival, Draws shadow) {
        Condition condition = basis.condition();
        LargeScale spreads = basis.spreads();
        int count = column.clusters;
        boolean direct = spreads.kDb().isPresent();
        double k = direct ? Logs.fromDb(spreads.kDb().getAsDouble()) : 0;
        Angles reach = new Angles(
                column.reach(Lsp.ASD, condition),
                column.reach(Lsp.ASA, condition),
                column.reach(Lsp.ZSD, condition),
                column.reach(Lsp.ZSA, condition));
        double[] delays = new double[count];
        double[] logPowers = new double[count];
        Angles[] offsets = new Angles[count];
        double earliest = Double.POSITIVE_INFINITY;
        for (int n = 0; n < count; n++) {
            // 7.6-15 and 7.6-16.
            delays[n] = column.delayReachSeconds() * StandardNormal.toUniform(departure.shared(link, n, DELAY));
            earliest = Math.min(earliest, delays[n]);
            offsets[n] = direct && n == 0
                    ? new Angles(0, 0, 0, 0)
                    : new Angles(
                            within(reach.aodDeg(), departure.shared(link, n, AZIMUTH)),
                            within(reach.aoaDeg(), arrival.shared(link, n, AZIMUTH)),
                            within(reach.zodDeg(), departure.shared(link, n, ZENITH)),
                            within(reach.zoaDeg(), arrival.shared(link, n, ZENITH)));
            logPowers[n] = logPower(delays[n], offsets[n], spreads, k)
                    + ClusterPowers.logShadowing(column, shadow.shared(link, n, 0));
        }
        ClusterPowers powers = new ClusterPowers(column, logPowers, 0, spreads.directShare());
        List<Cluster> clusters = new ArrayList<>(count);
        for (int n = 0; n < count; n++) {
            Angles offset = offsets[n];
            clusters.add(powers.cluster(
                    n,
                    direct && n == 0 ? 0 : delays[n] - earliest,
                    basis.centre().plus(offset.aodDeg(), offset.aoaDeg(), offset.zodDeg(), offset.zoaDeg())));
        }
        return clusters;
    }

    /** 7.6-17, with the spreads widened for a linear K-factor {@code k}. */
    private static double logPower(double delay, Angles offset, LargeScale spreads, double k) {
        double angles = Math.abs(offset.aodDeg()) / spreads.asdDeg()
                + Math.abs(offset.aoaDeg()) / spreads.asaDeg()
                + Math.abs(offset.zodDeg()) / spreads.zsdDeg()
                + Math.abs(offset.zoaDeg()) / spreads.zsaDeg();
        return -delay / (spreads.dsSeconds() * Math.sqrt(1 + k / 2)) - Math.sqrt(2 / (1 + k)) * angles;
    }

    private static double within(double reach, double normal) {
        return reach * (2 * StandardNormal.toUniform(normal) - 1);
    }
}
