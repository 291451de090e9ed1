package io.chanfield.demo.run;

import io.chanfield.demo.network.Reception;

/** What turns a terminal's gains into its SINR. */
public record LinkBudget(double powerDbm, double bandwidthHz, double noiseFigureDb) {
    public double sinrDb(Reception reception) {
        return reception.sinrDb(powerDbm, bandwidthHz, noiseFigureDb);
    }
}
