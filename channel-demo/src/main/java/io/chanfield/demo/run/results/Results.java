package io.chanfield.demo.run.results;

import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Result;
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

    public static Result.Choice of(Products products) {
        return (maxTaps, sectors) -> {
            List<Result> results = new ArrayList<>();
            for (ResultTable table : ResultTable.of(products.tables())) {
                results.add(new TableResult(table, table == ResultTable.LINKS ? Format.CSV : products.format()));
            }
            products.coefficients().ifPresent(each -> results.add(new CoefficientResult(each, maxTaps)));
            products.budget().ifPresent(each -> results.add(new ServingResult(each, sectors)));
            return results;
        };
    }
}
