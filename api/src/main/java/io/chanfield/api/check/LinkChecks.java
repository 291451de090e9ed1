package io.chanfield.api.check;

import static io.chanfield.api.check.Probes.ALLOWANCE;
import static io.chanfield.api.check.Probes.D;
import static io.chanfield.api.check.Probes.FEW_SEEDS;
import static io.chanfield.api.check.Probes.HERE;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Probes.Offset;
import java.util.Arrays;
import java.util.List;

/** Fields over both ends of a link, under one law. */
record LinkChecks(SpatialConsistencyProvider provider, int dimensions, JointLaw law) {
    private static final Offset FAR = new Offset(50 * D, 0, 0);

    LinkSpec spec(Acf rxAcf, long seed) {
        return Probes.link(dimensions, Probes.ACF, rxAcf, seed).withLaw(law);
    }

    /** The receiver has a shorter decorrelation distance, and moves by that. */
    void directed(Findings findings) {
        Acf rxAcf = Acf.exponential(0.8 * D);
        Offset txStep = new Offset(D, 0, 0);
        Offset rxStep = dimensions == 3 ? new Offset(0, 0, 0.8 * D) : new Offset(0, 0.8 * D, 0);
        Positions tx = Probes.around(dimensions, List.of(HERE, txStep, HERE, txStep, FAR));
        Positions rx = Probes.around(dimensions, List.of(HERE, HERE, rxStep, rxStep, HERE));
        double[][] samples = Probes.gather(
                FEW_SEEDS, seed -> provider.link(spec(rxAcf, seed)).normal(tx, rx));
        double moved = Probes.ACF.correlation(D);
        findings.standardNormal(samples[0]);
        findings.correlation("after the transmitter moves d", samples[0], samples[1], joint(moved, 1), ALLOWANCE);
        findings.correlation("after the receiver moves d", samples[0], samples[2], joint(1, moved), ALLOWANCE);
        findings.correlation("after both move d", samples[0], samples[3], joint(moved, moved), ALLOWANCE);
        findings.correlation("after one moves 50 d", samples[0], samples[4], joint(0, 1), ALLOWANCE);
        determinism(findings, spec(rxAcf, 1));
    }

    void reciprocal(Findings findings) {
        Positions a = Probes.around(dimensions, List.of(HERE, HERE, HERE));
        Positions b = Probes.around(dimensions, List.of(HERE, new Offset(0, D, 0), FAR.times(2)));
        double[][] samples = Probes.gather(
                FEW_SEEDS,
                seed -> provider.link(spec(Probes.ACF, seed).reciprocal()).normal(a, b));
        findings.variance("variance with the ends together", samples[0]);
        findings.variance("variance with the ends d apart", samples[1]);
        findings.variance("variance with the ends 100 d apart", samples[2]);
        LinkSpec spec = spec(Probes.ACF, 1).reciprocal();
        findings.sameBits(
                "when the ends swap",
                provider.link(spec).normal(a, b),
                provider.link(spec).normal(b, a));
        findings.sameBits(
                "when a grown bank's ends swap",
                provider.bank(spec, 2).normal(a, b)[1],
                provider.bank(spec, 5).normal(b, a)[1]);
        determinism(findings, spec);
    }

    private void determinism(Findings findings, LinkSpec spec) {
        Positions tx = Probes.scattered("tx", 207);
        Positions rx = Probes.scattered("rx", 207);
        LinkSource link = provider.link(spec);
        double[] singly = new double[tx.size()];
        Arrays.setAll(singly, i -> link.normal(tx.x(i), tx.y(i), tx.z(i), rx.x(i), rx.y(i), rx.z(i)));
        findings.sameBits(
                "in a batch of a new source", singly, provider.link(spec).normal(tx, rx));
        findings.refused(
                "bad arguments",
                IllegalArgumentException.class,
                () -> link.normal(0, 0, 0, Double.NaN, 0, 0),
                () -> link.normal(tx, Probes.scattered("rx", 3)));
    }

    private double joint(double tx, double rx) {
        return law == JointLaw.PRODUCT ? tx * rx : (tx + rx) / 2;
    }
}
