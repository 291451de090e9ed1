package io.chanfield.demo.run.results;

import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.RunModels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A last column of links.csv, which only some runs have. */
record ExtraColumn(String name, ToDoubleFunction<Row> value) {
    static List<ExtraColumn> of(Products products, RunModels models, double frequencyHz) {
        List<ExtraColumn> columns = new ArrayList<>(
                List.of(new ExtraColumn("distance_m", row -> row.pair().distance())));
        if (models.full().model().scenario().hasSatellites()) {
            columns.add(new ExtraColumn(
                    "elevation_deg", row -> row.pair().look().orElseThrow().elevationDeg()));
            columns.add(new ExtraColumn(
                    "doppler_hz", row -> row.pair().look().orElseThrow().dopplerHz(frequencyHz)));
        }
        products.fadingBandHz().ifPresent(band -> columns.add(new ExtraColumn("faded_gain_db", Row::fadedGainDb)));
        products.budget().ifPresent(budget -> columns.add(new ExtraColumn("snr_db", products::snrDb)));
        return columns;
    }
}
