package io.chanfield.demo.model;

import io.chanfield.demo.fields.Blockers;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Orientation;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Blocker;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What clause 7.6 adds to a link whose clusters are in place: blockage, absorption by oxygen, and the time of flight. */
final class Additions {
    private final Settings settings;
    private final double oxygenDbPerSecond;
    private final Optional<Blockers> blockers;
    private final double blockerWavelengths;

    /** The fields are those that all sites share. Outdoor LOS and NLOS have the same blockers, each floor its own, and a drone none. */
    Additions(Setup setup, Layer layer, FieldTree allSites) {
        settings = setup.settings();
        oxygenDbPerSecond = settings.oxygenDbPerMetre() * Geometry.EXACT_SPEED_OF_LIGHT;
        blockers = settings.blockage() == Blockage.NONE || layer.regime() == Regime.ALOFT
                ? Optional.empty()
                : Optional.of(new Blockers(
                        setup.table(),
                        layer.state().label(),
                        allSites.named("blockers").named("floor " + layer.floor())));
        blockerWavelengths = setup.table().find("blocker_distance").orElse(0) / settings.wavelength();
    }

    /** Changes the links in place. A link's origin is the time of flight of a path with the delay 0, in seconds. */
    void apply(Link[] links, Ends ends, Known[] known, double[] origins) {
        blockers.map(all -> all.at(
                        ends,
                        Arrays.stream(known).mapToDouble(each -> each.seconds).toArray()))
                .ifPresent(around -> Arrays.setAll(links, i -> blocked(links[i], known[i].orientation, around.get(i))));
        for (int i = 0; i < links.length; i++) {
            Link link = oxygenDbPerSecond > 0 ? absorbed(links[i], origins[i]) : links[i];
            links[i] = settings.detail() == Detail.LSP
                    ? link.with(link.largeScale(), List.of())
                    : settings.absoluteDelays() ? inFlight(link, origins[i], ends.distance(i)) : link;
        }
    }

    private Link inFlight(Link link, double origin, double distance) {
        Link delayed = link.delayed(origin);
        return settings.scenario().hasSatellites()
                ? SatelliteRays.withDirectPhase(delayed, distance / settings.wavelength())
                : delayed;
    }

    /** 7.6.4.1. A cluster is blocked by its centre, and the direct ray by its own direction. */
    private Link blocked(Link link, Orientation terminal, List<Blocker> others) {
        Blocker body = settings.blockage().body();
        ToDoubleFunction<Angles> lossDb = path -> {
            double sum = body.bodyLossDb(terminal.toLocal(Vector.towards(path.zoaDeg(), path.aoaDeg())));
            for (Blocker other : others) {
                sum += other.screenLossDb(path.aoaDeg(), path.zoaDeg(), blockerWavelengths);
            }
            return sum;
        };
        return Attenuation.byObstacles(
                link, lossDb.applyAsDouble(link.direct()), cluster -> lossDb.applyAsDouble(cluster.angles()));
    }

    /** 7.6-1. */
    private Link absorbed(Link link, double origin) {
        return Attenuation.alongThePath(
                link,
                oxygenDbPerSecond * (origin + link.directDelaySeconds()),
                cluster -> oxygenDbPerSecond * (origin + cluster.delaySeconds()));
    }
}
