package io.chanfield.demo.host;

import io.chanfield.demo.geo.Area;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.network.Reception;
import io.chanfield.internal.Require;
import java.util.OptionalDouble;

/** A map of coverage in memory, as {@link HostModel#coverage} returns it. */
final class CoverageArrays {
    private CoverageArrays() {}

    static double[][] of(Coverage coverage, Area cells, OptionalDouble height, LinkBudget budget) {
        int size = (int) Require.between("the number of cells in memory", (double) cells.size(), 1, 1e8);
        double[] powerDbm = new double[size];
        double[] sinrDb = new double[size];
        double[] serving = new double[size];
        double[] clear = new double[size];
        for (int from = 0; from < size; from += Coverage.BATCH) {
            Coverage.Cells some = coverage.at(cells, from, Math.min(Coverage.BATCH, size - from), height);
            for (int i = 0; i < some.receptions().size(); i++) {
                Reception reception = some.receptions().get(i);
                powerDbm[from + i] = budget.powerDbm() + reception.couplingGainDb();
                sinrDb[from + i] = budget.sinrDb(reception);
                serving[from + i] = reception.serving();
                clear[from + i] = some.clear().get(i) ? 1 : 0;
            }
        }
        return new double[][] {cells.xs(), cells.ys(), powerDbm, sinrDb, serving, clear};
    }
}
