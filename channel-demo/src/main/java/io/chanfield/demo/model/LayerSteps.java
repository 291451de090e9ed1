package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Draws;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.model.ClusterMethod.Basis;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.LossLine;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Steps 3 to 10 of 7.5 for the links of one site in one layer, as far as the detail asks. */
final class LayerSteps {
    private final Zone zone;
    private final Layer layer;
    private final Setup setup;
    private final StateTable column;

    /** That of the carrier whose paths the links have. */
    private final StateTable reference;

    private final FieldTree own;

    private final LargeScaleStep largeScale;
    private final Optional<ExcessDelay> excessDelay;
    private final Additions additions;

    /** Whether a user has given any state a path loss. O2I and NLOSv without one take that of their outdoor state. */
    private final boolean hasOwnLoss;

    // A bank takes long to build, and a site's links at the large scale need none.
    private final Supplier<StandardClusters> standard = new Once<>(this::newStandard);
    private final Supplier<ClusterMethod> drop = new Once<>(this::newDrop);
    private final Supplier<ClusterMethod> method = new Once<>(this::newMethod);
    private final Supplier<FieldTree.Bank> mirrorSigns = new Once<>(this::newMirrorSigns);

    private record Dropped(List<Cluster> clusters) {}

    /** Links after step 4, and what their clusters will rest on. */
    record Start(List<Link> links, List<Basis> bases) {}

    LayerSteps(Zone zone, Layer layer) {
        this.zone = zone;
        this.layer = layer;
        setup = zone.setup;
        hasOwnLoss = setup.columns().values().stream().anyMatch(each -> each.ownLoss.isPresent());
        own = zone.fields.named(layer.state().label()).named("floor " + layer.floor());
        column = setup.columns().get(layer.state());
        reference = setup.reference().columns().get(layer.state());
        largeScale = newLargeScale(column);
        excessDelay = setup.settings().absoluteDelays() && !column.has(Lsp.K) && setup.kind() != LinkKind.SATELLITE
                ? Optional.of(new ExcessDelay(setup.table(), layer.state().label(), own))
                : Optional.empty();
        additions = zone.additions.apply(layer);
    }

    Link[] links(Ends ends, Condition[] drawn, Known[] known) {
        return links(ends, drawn, known, UnaryOperator.identity());
    }

    /** Takes the clusters from another method, which is made from the layer's own. */
    Link[] links(Ends ends, Condition[] drawn, Known[] known, UnaryOperator<ClusterMethod> through) {
        Settings settings = setup.settings();
        Start start = largeScale(ends, drawn);
        Link[] links = start.links.toArray(Link[]::new);
        if (settings.detail() == Detail.LSP && !settings.attenuatesClusters()) {
            return links;
        }
        List<List<Cluster>> scattered = through.apply(method.get()).clusters(ends, start.bases);
        Arrays.setAll(links, i -> links[i].with(links[i].largeScale(), scattered.get(i)));
        if (settings.attenuatesClusters() || settings.absoluteDelays()) {
            // An excess delay is in the clusters already. Only oxygen needs to know of any other.
            boolean hidden = settings.oxygenDbPerMetre() > 0 && excessDelay.isEmpty();
            double[] origins = hidden ? firstDelays(ends, start.bases) : new double[links.length];
            Arrays.setAll(origins, i -> origins[i] + ends.distance(i) / Geometry.EXACT_SPEED_OF_LIGHT);
            additions.apply(links, ends, known, origins);
        }
        return links;
    }

    /** Steps 3 and 4. */
    Start largeScale(Ends ends, Condition[] drawn) {
        Link[] links = asFarAs(Lsp.ZSA, ends, drawn);
        List<Basis> bases = new ArrayList<>(links.length);
        for (int i = 0; i < links.length; i++) {
            bases.add(Basis.about(links[i].direct(), column, drawn[i], links[i].largeScale()));
        }
        return new Start(Arrays.asList(links), bases);
    }

    /** Step 3, and step 4 up to one of its parameters. A link that stops early has no angles, and a soft state only if a blend needs it. */
    Link[] asFarAs(Lsp last, Ends ends, Condition[] drawn) {
        boolean whole = last == Lsp.ZSA;
        Propagation propagation = setup.propagation();
        boolean anyHigh = false;
        for (Condition condition : drawn) {
            anyHigh |= propagation.drawsEnvironmentHeight(condition.valid());
        }
        double[] environment = anyHigh ? zone.environmentHeight.at(ends) : new double[drawn.length];
        LargeScale[] spreads = largeScale.at(ends, drawn, last);
        Link[] links = new Link[drawn.length];
        for (int i = 0; i < links.length; i++) {
            Condition condition = drawn[i];
            Geometry actual = setup.geometry(ends, i);
            boolean losFormula = condition.los() || condition.state() == LinkState.NLOSV;

            Optional<LossLine> line = column.ownLoss.isPresent() || !hasOwnLoss
                    ? column.ownLoss
                    : setup.columns().get(losFormula ? LinkState.LOS : LinkState.NLOS).ownLoss;
            links[i] = new Link(
                    condition.state(),
                    condition.los(),
                    whole || setup.settings().blends() ? condition.softLos().getAsDouble() : 0,
                    line.isPresent() || condition.valid().equals(actual),
                    line.isPresent()
                            ? line.get().lossDb(actual.d3D())
                            : propagation.pathLossDb(
                                    propagation.asFarAs(actual, condition.valid()),
                                    losFormula,
                                    StandardNormal.toUniform(environment[i])),
                    condition.penetration(),
                    spreads[i],
                    whole ? Angles.direct(ends, i) : Angles.ZERO,
                    List.of());
        }
        return links;
    }

    /** Draws one link as a drop does, for Procedure A to move. */
    ProcedureA startTrack(Ends link, Basis basis) {
        Draws signs = mirrorSigns.get().at(link);
        return new ProcedureA(
                link,
                basis.spreads(),
                drop.get().clusters(link, List.of(basis)).get(0),
                firstDelays(link, List.of(basis))[0],
                n -> Math.copySign(1, signs.shared(0, n, 0)),
                standard.get(),
                setup.settings().wavelength());
    }

    Additions additions() {
        return additions;
    }

    /** τΔ of 7.6-1 and 7.6-9, in seconds: how much later than the straight line's the first cluster arrives. */
    private double[] firstDelays(Ends ends, List<Basis> bases) {
        if (column.has(Lsp.K)) {
            return new double[bases.size()];
        }
        return excessDelay
                .map(delay -> delay.at(ends))
                .orElseGet(() -> standard.get().firstDelays(ends, bases));
    }

    private LargeScaleStep newLargeScale(StateTable table) {
        List<StateTable> bands = setup.bands().stream()
                .filter(band -> setup.settings().interpolatesElevation())
                .map(band -> band.columns().get(layer.state()))
                .toList();
        return new LargeScaleStep(table, bands, own, zone.shadowing(table, own));
    }

    /** Draws each anchor in its own regime. */
    private List<List<Cluster>> atAnchors(Ends anchors, Condition[] ofUsers) {
        Known[] nothing = Known.nothingOf(anchors.arrival()).toArray(Known[]::new);
        Dropped[] drawn = new Batch(anchors, nothing)
                .inGroups(
                        i -> setup.kind().regimeOfAnchor(layer.regime(), anchors, i),
                        Dropped[]::new,
                        (regime, some, places) ->
                                zone.allZones.apply(layer.in(regime)).dropAt(some.ends(), Batch.pick(ofUsers, places)));
        return Stream.of(drawn).map(Dropped::clusters).toList();
    }

    /** Steps 4 to 10 of a drop at each anchor, in the condition of a link that uses it. */
    private Dropped[] dropAt(Ends anchors, Condition[] ofUsers) {
        Condition[] conditions = new Condition[anchors.size()];
        Arrays.setAll(conditions, i -> ofUsers[i].movedTo(setup.geometry(anchors, i), setup.propagation()));
        LargeScale[] spreads = largeScale.at(anchors, conditions);
        List<Basis> bases = IntStream.range(0, anchors.size())
                .mapToObj(i -> Basis.about(Angles.direct(anchors, i), column, conditions[i], spreads[i]))
                .toList();
        return delayed(drop.get()).clusters(anchors, bases).stream()
                .map(Dropped::new)
                .toArray(Dropped[]::new);
    }

    private StandardClusters newStandard() {
        return new StandardClusters(reference, false, own);
    }

    private ClusterMethod newDrop() {
        Settings settings = setup.settings();
        if (!settings.sharesPaths()) {
            return withRays(standard.get(), false);
        }
        FieldTree ofCarrier = own.named("carrier " + Math.round(settings.frequencyHz()));
        boolean inBand = settings.isInReferenceBand();
        ClusterMethod shared = new SharedClusters(
                standard.get(),
                reference,
                newLargeScale(reference),
                inBand ? Optional.empty() : Optional.of(ofCarrier));
        return settings.detail() == Detail.RAYS
                ? new RayStep(shared, inBand ? reference : column, false, inBand ? own : ofCarrier, ofCarrier)
                : shared;
    }

    private FieldTree.Bank newMirrorSigns() {
        return own.named("mirror signs")
                .bank(setup.table().get("dcor_mirror_sign"), new FieldTree.Layout(column.clusters, 1, 0));
    }

    @SuppressWarnings("deprecation") // Its values are kept.
    private ClusterMethod newMethod() {
        return switch (setup.settings().procedure()) {
            case DROP -> delayed(drop.get());
            case CONTINUOUS -> delayed(withRays(new StandardClusters(column, true, own), true));
            case B -> delayed(withRays(new ProcedureB(column, own), true));
            case ANCHORED -> new AnchoredClusters(setup, layer.state(), this::atAnchors, own);
        };
    }

    private ClusterMethod delayed(ClusterMethod clusters) {
        return excessDelay.map(delay -> delay.addedTo(clusters)).orElse(clusters);
    }

    private ClusterMethod withRays(ClusterMethod bare, boolean splitAll) {
        return setup.settings().detail() == Detail.RAYS ? new RayStep(bare, column, splitAll, own, own) : bare;
    }
}
