package io.chanfield.demo.run;

import io.chanfield.demo.model.Detail;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a run writes.
 *
 * @param tables how far the tables go
 * @param format of the clusters and rays
 */
public record Products(Detail tables, Format format, Optional<Radio> radio) {
    /** Every file of results that any run writes. */
    public static final List<String> ALL_FILES = List.of(
            "links.csv",
            "clusters.csv",
            "rays.csv",
            "clusters.npy",
            "rays.npy",
            "taps.npy",
            "delays.npy",
            "response.npy");

    /** How far the model must go. */
    public Detail needs() {
        return radio.isPresent() ? Detail.RAYS : tables;
    }

    List<Result> results(int maxTaps) {
        return Stream.<Result>concat(
                        ResultFile.of(tables).stream()
                                .map(table -> new TableResult(table, table == ResultFile.LINKS ? Format.CSV : format)),
                        radio.stream().map(each -> new CoefficientResult(each, maxTaps)))
                .toList();
    }
}
