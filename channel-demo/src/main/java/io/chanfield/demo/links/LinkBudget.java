package io.chanfield.demo.links;

import io.chanfield.demo.network.Reception;

/** What turns a terminal's gains into its SINR. */
public record LinkBudget(double powerDbm, double bandwidthHz, double noiseFigureDb) {
    /** Of one link, without interference. */
    public double snrDb(double gainDb) {
        return sinrDb(Reception.of(gainDb));
    }

    public double sinrDb(Reception reception) {
        return reception.sinrDb(powerDbm, bandwidthHz, noiseFigureDb);
    }
}
