package io.chanfield.demo.run.results;

import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Result;
import io.chanfield.demo.run.RunModels;
import java.util.ArrayList;
import java.util.List;

/** Says which files a run writes. */
public final class Results {
    /** Every file of results that any run writes. */
    public static final List<String> ALL_FILES = List.of(
            "links.csv",
            "clusters.csv",
            "rays.csv",
            "clusters.npy",
            "rays.npy",
            "taps.npy",
            "delays.npy",
            "response.npy",
            "serving.csv");

    private Results() {}

    /** Terminals have servers if they are linked to sites or satellites, and not to each other. */
    public static Result.Choice of(Products products, RunModels models, double frequencyHz, boolean hasServers) {
        return (maxTaps, sectors) -> {
            List<Result> results = new ArrayList<>();
            for (ResultTable table : ResultTable.of(products.tables())) {
                results.add(
                        table == ResultTable.LINKS
                                ? new TableResult(table, Format.CSV, ExtraColumn.of(products, models, frequencyHz))
                                : new TableResult(table, products.format(), List.of()));
            }
            products.coefficients()
                    .ifPresent(each -> results.add(new CoefficientResult(each, models.withRays(), maxTaps)));
            products.budget()
                    .filter(each -> hasServers)
                    .ifPresent(each -> results.add(new ServingResult(each, sectors)));
            return results;
        };
    }
}
