package io.chanfield.demo.run;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.network.Network;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * What a run writes.
 *
 * @param tables how far the tables go
 * @param format of the clusters and rays
 * @param site whose port is part of each link's gain
 */
public record Products(
        Detail tables,
        Format format,
        Antenna site,
        Optional<CoefficientSettings> coefficients,
        Optional<LinkBudget> budget) {

    /** How far the model must go. */
    public Detail needs() {
        return coefficients.isPresent() || (tables != Detail.LSP && !site.isIsotropic()) ? Detail.RAYS : tables;
    }

    /** A link's gain with the site's port: on the direct path if the tables stop at the large scale, and else over the rays. */
    ToDoubleBiFunction<Pair, Link> gainDb() {
        AntennaArray port = site.port();
        return (pair, link) -> {
            if (site.isIsotropic()) {
                return link.gainDb();
            }
            AntennaArray turned = port.turned(pair.bearingDeg());
            return tables == Detail.LSP
                    ? link.gainDb()
                            + turned.gainDbi(
                                    link.direct().zodDeg(), link.direct().aodDeg())
                    : Network.gainDb(link, turned);
        };
    }
}
