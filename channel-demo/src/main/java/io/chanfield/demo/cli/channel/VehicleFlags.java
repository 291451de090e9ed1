package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.geo.Utm;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.run.Fleet;
import io.chanfield.demo.scene.files.VehicleTypes;
import io.chanfield.demo.scene.files.VehicleTypes.Size;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.TravelDirections;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The flags that give terminals a body and a direction. */
final class VehicleFlags {
    private static final String SUMOS_SIZES = "sumo";

    static final Flag TYPES = new Flag(
            "--vehicle-types",
            "FILE",
            "SUMO's vTypes, or " + SUMOS_SIZES
                    + " for its default sizes: antennas on roofs, and in V2V vehicles in the way");
    static final Flag HEADING =
            new Flag("--heading", "SOURCE", "which way a terminal's array faces: file (SUMO's angle) or travel");
    static final List<Flag> ALL = List.of(TYPES, HEADING);

    private enum Heading {
        FILE,
        TRAVEL
    }

    final Optional<Fleet> fleet;

    /** The fleet, if the scenario lets vehicles block links. */
    final Optional<Fleet> blockers;

    private final Optional<Heading> heading;
    private final RunFlags flags;
    private final Track terminals;

    VehicleFlags(RunFlags flags, ChosenModel model, Track terminals) throws IOException {
        this.flags = flags;
        this.terminals = terminals;
        fleet = flags.has(TYPES) ? Optional.of(readFleet(flags, terminals)) : Optional.empty();
        blockers = fleet.filter(bodies -> model.vehiclesBlock);
        heading = fleet.isPresent() || flags.has(HEADING)
                ? Optional.of(flags.choice(HEADING, Heading.FILE))
                : Optional.empty();
        if (heading.equals(Optional.of(Heading.FILE)) && !terminals.hasHeadings() && !terminals.hasBearings()) {
            throw new IllegalArgumentException((flags.has(HEADING) ? HEADING.name() + " file" : TYPES.name())
                    + " needs to know which way each terminal faces, but " + terminals.name()
                    + " has no angle of SUMO's; say "
                    + HEADING.name() + " travel, or name a column with " + TrackFlags.COLUMNS.name() + " bearing=");
        }
        warn(model);
    }

    /** Comes before resampling, which would give the usual height. */
    PointSource onRoofs(PointSource positions) {
        return fleet.map(bodies -> positions.mapped(() -> bodies::onRoof)).orElse(positions);
    }

    /** Comes after resampling, which turns SUMO's angle between the rows. That angle counts from the north of a grid, whose turn a map may give. */
    PointSource turned(PointSource positions, OptionalDouble mapsTurnDeg, Optional<Projection> projection)
            throws IOException {
        if (heading.isEmpty()) {
            return positions;
        }
        double gridTurnDeg = heading.get() == Heading.TRAVEL
                ? 0
                : mapsTurnDeg.orElseGet(() -> projection.map(this::usualTurnDeg).orElse(0.0));
        PointSource headed = heading.get() == Heading.TRAVEL
                ? TravelDirections.of(positions)
                : positions.mapped(() -> row -> row.with(row.attributes().turned(gridTurnDeg)));
        return headed.mapped(() -> row -> row.with(row.attributes().facingAhead()));
    }

    /** netconvert projects OpenStreetMap into the UTM zone of its middle. */
    private double usualTurnDeg(Projection origin) {
        if (!terminals.hasHeadings()) {
            return 0;
        }
        Extent all = terminals.extent();
        Utm grid = Utm.at(all.north(), (all.west() + all.east()) / 2);
        flags.note("SUMO's angles count from grid north, which is taken to be that of " + grid + ", "
                + Decimals.rough(Math.abs(grid.turnDeg(origin)))
                + " degrees off true north; for a network in another projection, say " + HEADING.name() + " travel");
        return grid.turnDeg(origin);
    }

    private static Fleet readFleet(RunFlags flags, Track terminals) throws IOException {
        String argument = flags.arguments.required(TYPES);
        boolean byName = argument.equals(SUMOS_SIZES);
        VehicleTypes types =
                byName ? VehicleTypes.BY_NAME : flags.checksummed(TYPES, Input.of(argument), VehicleTypes::read);
        Map<String, Size> sizes = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        sizes.put("", types.of("").orElseThrow());
        for (String type : terminals.vehicleTypes()) {
            if (!type.equals(Attributes.PERSON)) {
                types.of(type).ifPresentOrElse(size -> sizes.put(type, size), () -> unknown.add(type));
            }
        }
        if (!unknown.isEmpty()) {
            String some = "'" + String.join("', '", unknown.subList(0, Math.min(unknown.size(), 5))) + "'"
                    + (unknown.size() > 5 ? " and " + (unknown.size() - 5) + " more" : "");
            if (!byName) {
                throw new IllegalArgumentException(
                        argument + " has no vType for " + some + ", which " + terminals.name()
                                + " names; copy all vTypes into one file, or say " + TYPES.name() + " " + SUMOS_SIZES);
            }
            flags.warn(
                    "SUMO has no default size for " + some + ", so each is taken for a car of 5 by 1.8 by 1.5 m; give "
                            + TYPES.name() + " the file that has their vTypes");
            unknown.forEach(type -> sizes.put(type, VehicleTypes.CAR));
        }
        sizes.values().removeIf(Size::isPerson);
        return new Fleet(Map.copyOf(sizes));
    }

    private void warn(ChosenModel model) {
        boolean blocks = blockers.isPresent();
        boolean facingCounts = flags.has(ProductFlags.COEFFICIENTS) || model.blockage != Blockage.NONE;
        boolean travels = heading.equals(Optional.of(Heading.TRAVEL));
        flags.unusedIf(!blocks && !facingCounts, HEADING, "without --coefficients, --blockage or vehicles in the way");
        flags.unusedIf(travels && !terminals.moves() && terminals.hasTimes(), HEADING, "where no terminal moves");
        flags.warnIf(
                facingCounts
                        && terminals.hasBearings()
                        && (travels || (heading.isPresent() && terminals.hasHeadings())),
                "the bearings of " + terminals.name() + " go before " + HEADING.name() + " for the terminals' arrays");
        if (fleet.isPresent()) {
            flags.noteIf(
                    terminals.vehicleTypes().isEmpty(),
                    terminals.name() + " names no vehicle types, so each terminal is SUMO's default vehicle; "
                            + TrackFlags.COLUMNS.name() + " type= names a column");
            flags.noteIf(
                    terminals.missingHeights() < terminals.size(),
                    "antennas that were given a height keep it, and are not put on their vehicles' roofs");
            flags.noteIf(
                    !blocks,
                    "vehicles block links only in the V2V scenarios; here " + TYPES.name()
                            + " gives heights and headings");
            flags.unusedIf(blocks && model.state != StateChoice.AUTO, ModelFlags.STATE, "with " + TYPES.name());
            flags.warnIf(
                    blocks && flags.isOn(ModelFlags.SOFT_LOS),
                    ModelFlags.SOFT_LOS.name() + " does not blend LOS and NLOSv with " + TYPES.name()
                            + ", so a link jumps when a vehicle comes between its ends");
        }
    }
}
