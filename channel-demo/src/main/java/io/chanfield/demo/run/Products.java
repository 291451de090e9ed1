package io.chanfield.demo.run;

import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.network.Network;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/**
 * What a run writes.
 *
 * @param tables how far the tables go
 * @param format of the clusters and rays
 * @param site whose port is part of each link's gain
 * @param terminal whose gain is part of that too, if it is a dish that follows its satellite
 * @param fadingBandHz present if the gains are also given with the fading of a packet
 * @param minSnrDb from which the report counts a packet as received
 */
public record Products(
        Detail tables,
        Format format,
        Antenna site,
        Antenna terminal,
        Optional<CoefficientSettings> coefficients,
        Optional<LinkBudget> budget,
        OptionalDouble fadingBandHz,
        double minSnrDb) {
    /** How far the links of the tables must go. */
    public Detail needs(boolean satellites) {
        return coefficients.filter(each -> !each.fast()).isPresent()
                        || (tables != Detail.LSP && !site.isIsotropic() && !satellites)
                ? Detail.RAYS
                : tables;
    }

    /** With the faded gain if there is one; NaN without a power. */
    public double snrDb(Row row) {
        return budget.isEmpty()
                ? Double.NaN
                : budget.get().snrDb(fadingBandHz.isPresent() ? row.fadedGainDb() : row.gainDb());
    }

    /** A link's gain with the site's port: over the rays if the tables have clusters, and else on the direct path, as all rays of a satellite are. */
    ToDoubleBiFunction<Pair, Link> gainDb() {
        Mounts ports = new Mounts(site.port(), terminal.port(), terminal.isDish());
        double dishDbi = terminal.isDish() ? ports.terminal().gainDbi(90, 0) : 0;
        return (pair, link) -> {
            double atTerminal = pair.look().isPresent() ? dishDbi : 0;
            if (site.isIsotropic()) {
                return link.gainDb() + atTerminal;
            }
            return tables == Detail.LSP || pair.look().isPresent()
                    ? link.gainDb()
                            + pair.atSite(ports)
                                    .gainDbi(
                                            link.direct().zodDeg(),
                                            link.direct().aodDeg())
                            + atTerminal
                    : Network.gainDb(link, pair.atSite(ports));
        };
    }
}
