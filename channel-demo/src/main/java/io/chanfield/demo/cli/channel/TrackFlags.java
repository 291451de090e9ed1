package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The flags by which every command reads tracks and sites. */
public final class TrackFlags {
    public static final Flag TERMINALS = new Flag(
            "--terminals",
            "FILE",
            "CSV, GeoJSON, GPX or SUMO XML, gzipped or not; - for standard input (default: bundled cars)");
    public static final Flag COORDINATES =
            new Flag("--coordinates", "UNIT", "metres or degrees: what columns x and y hold, where that is in doubt");
    public static final Flag ENCODING = new Flag(
            "--encoding", "NAME", "the code page of track and site files that are not Unicode, such as windows-1251");
    public static final Flag ORIGIN = MapFlags.ORIGIN;
    public static final Flag COLUMNS = new Flag(
            Role.TERMINALS.columnsFlag(),
            "KEY=COLUMN,...",
            "as in id=uid,time=3:ms,z=4:ft:down; also date, x, y, lat, lon, indoor, indoor_distance, los, bearing, type");
    public static final Flag HEIGHT =
            new Flag(Role.TERMINALS.heightFlag(), "METRES", "of every terminal's antenna above the ground");
    public static final Flag SITE_COLUMNS = new Flag(
            Role.SITES.columnsFlag(), "KEY=COLUMN,...", "as in id=5,lon=7,lat=8,bearing=9:compass; also x, y, z, time");
    public static final Flag SITE_HEIGHT =
            new Flag(Role.SITES.heightFlag(), "METRES", "of every site's antenna above the ground");

    /** Those that say how to read the terminals' file. */
    public static final List<Flag> HINTS = List.of(COLUMNS, HEIGHT, COORDINATES, ORIGIN, ENCODING);

    private TrackFlags() {}

    /** The file of a flag, or else a bundled one, which the user is told of. */
    public static Input input(Arguments arguments, Flag flag, Input bundled, Consumer<Message> user) {
        if (arguments.optional(flag).isEmpty()) {
            user.accept(Message.info("no " + flag.name() + " given: using " + bundled.name()));
        }
        return arguments.optional(flag).map(Input::of).orElse(bundled);
    }

    /** Refuses a bundled file that stands in for a missing flag, and does not fit a file of the user's own. */
    static IllegalArgumentException bundledBeside(Track bundled, String own) {
        Flag missing = bundled.role() == Role.SITES ? SiteFlags.SITES : TERMINALS;
        return new IllegalArgumentException("no " + missing.name() + " was given, so the run fell back on "
                + bundled.name() + ", which lies in an invented town and does not fit " + own + "; give "
                + missing.name() + " a file of your own");
    }

    public static Track track(Arguments arguments, Input input, Role role, Consumer<Message> user) throws IOException {
        return Track.read(input, role, hints(arguments, role), user);
    }

    /** If they have dates, those count from the same moment as the terminals'. */
    public static Track sites(Arguments arguments, Input input, Track terminals, Consumer<Message> user)
            throws IOException {
        return Track.read(input, Role.SITES, hints(arguments, Role.SITES), Optional.of(terminals), user);
    }

    public static Hints hints(Arguments arguments, Role role) {
        boolean sites = role == Role.SITES;
        return new Hints(
                arguments.optional(COORDINATES).map(unused -> Flags.choice(arguments, COORDINATES, Coordinates.METRES)),
                arguments.optional(ENCODING).map(TrackFlags::charset),
                new Columns(role, arguments.optional(sites ? SITE_COLUMNS : COLUMNS)),
                Flags.optionalNumber(arguments, sites ? SITE_HEIGHT : HEIGHT, 0, 10_000),
                arguments.isOn(ModelFlags.AERIAL));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    ENCODING.name() + " must be a name such as windows-1251 or GBK, but is '" + name + "'", e);
        }
    }

    /** The projection of the terminals' file, if it is in degrees, which the user is told of. */
    public static Optional<Projection> projection(Arguments arguments, Track terminals, Consumer<Message> user) {
        Optional<Projection> projection = terminals.projection(arguments.optional(ORIGIN));
        projection.ifPresent(origin ->
                user.accept(Message.info("x and y are metres east and north of " + ORIGIN.name() + " " + origin)));
        return projection;
    }

    /** The exception is any further words about the usual height. */
    public static void noteHeights(Track track, double usual, String exception, Consumer<Message> user) {
        if (track.missingHeights() > 0) {
            user.accept(Message.info(track.name() + ": no height for " + track.missingHeights() + " of " + track.size()
                    + " positions; using " + Decimals.exact(usual) + " m" + exception));
        }
    }
}
