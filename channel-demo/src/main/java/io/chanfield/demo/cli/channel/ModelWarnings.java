package io.chanfield.demo.cli.channel;

import io.chanfield.demo.model.BuildingLoss;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;

/** What the model's flags do not do in a run, given its terminals and what it writes. */
record ModelWarnings(RunFlags flags, ChosenModel model, Track terminals, RunSites deployment, Products products) {
    void say() {
        ofPairsAndDrones();
        ofSight();
        ofBuildings();
        ofClusters();
    }

    private void ofPairsAndDrones() {
        boolean aerial = flags.isOn(ModelFlags.AERIAL);

        deployment.sites().stream()
                .filter(site -> model.linksPairs && aerial && site.z() > model.aerialHeight())
                .filter(site -> !deployment.tracks().containsKey(site.id()))
                .findFirst()
                .ifPresent(site -> flags.note("with --pairs, a site above " + Decimals.exact(model.aerialHeight())
                        + " m, such as '" + site.id()
                        + "', has the channel of a hovering drone; for that of a mast, leave out --pairs"));
    }

    private void ofSight() {
        if (!terminals.hasSight()) {
            model.noteIfNeverNlos();
        }
        flags.unusedIf(
                terminals.hasSight(), MapFlags.MAP, "on the sight of rows that say whether they are in line of sight");
        if (model.state != StateChoice.AUTO) {
            ofSight(ModelFlags.STATE);
        }
        if (flags.isOn(ModelFlags.SOFT_LOS)) {
            ofSight(ModelFlags.SOFT_LOS);
        }
    }

    private void ofSight(Flag flag) {

        flags.unusedIf(terminals.hasSight(), flag, "on the rows that say whether they are in line of sight");
    }

    private void ofBuildings() {
        boolean drawsIndoors = model.indoorShare > 0 && terminals.leavesIndoorsOpen();
        flags.unusedIf(
                model.indoorShare > 0 && !drawsIndoors,
                ModelFlags.INDOOR_SHARE,
                "where every row says whether it is indoors");
        flags.unusedIf(
                model.building != BuildingLoss.STANDARD
                        && !drawsIndoors
                        && !terminals.hasIndoorRows()
                        && !flags.has(MapFlags.MAP),
                ModelFlags.BUILDING,
                "without --indoor-share or a terminal that is indoors");
        flags.warnIf(
                model.wallsDifferFromReference()
                        && (drawsIndoors || terminals.hasIndoorRows() || flags.has(MapFlags.MAP)),
                "the two carriers lie on both sides of 6 GHz, and so get different models of the loss into buildings; give both runs the same --building, such as mixed");
        flags.warnIf(
                drawsIndoors && terminals.hasTimes(),
                "--indoor-share is meant for drops; along a track, a terminal goes in and out of buildings unless --columns indoor= tells it");
        flags.warnIf(
                !model.scenario.hasSatellites()
                        && terminals.hasIndoorRows()
                        && terminals.moves()
                        && terminals.missingHeights() > 0,
                "an indoor terminal without a height gets a floor drawn at each position, and its channel jumps with it; give it a z, or say --height");
    }

    private void ofClusters() {
        Procedure procedure = model.procedure;
        boolean hasClusters =
                products.tables() != Detail.LSP || products.coefficients().isPresent();
        if (!hasClusters) {
            model.warnOfClusterFlags("at --detail lsp without --coefficients");
        }
        flags.warnIf(
                hasClusters && procedure == Procedure.B,
                "the clusters of procedure B have well under the spreads of links.csv; --procedure anchored keeps them");

        flags.noteIf(
                hasClusters
                        && procedure == Procedure.DROP
                        && !model.follows
                        && (terminals.moves() || !deployment.tracks().isEmpty()),
                (terminals.moves() ? "these terminals" : "these sites")
                        + " move, and under --procedure drop their clusters jump, their delays move faster than real paths can, and their rays have no fast fading; use --procedure anchored");
        flags.noteIf(
                hasClusters
                        && procedure == Procedure.ANCHORED
                        && flags.isOn(ModelFlags.ABSOLUTE_DELAYS)
                        && !model.scenario.hasSatellites(),
                "--procedure anchored brings the first arrival in NLOS forward; --procedure drop has the standard's excess delays");
    }
}
