package io.chanfield.demo.cli;

import io.chanfield.demo.antenna.files.PatternFile;
import io.chanfield.demo.cli.channel.SiteFlags;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.demo.scene.files.MapFormats;
import io.chanfield.demo.scene.files.VehicleTypes;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Inspection;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code chanfield inspect}. */
final class InspectCommand extends Command {
    private static final Flag FILE = new Flag(
            "",
            "FILE",
            "a track, a map, vehicle types or an antenna pattern; with --site-columns or --site-height, sites");
    private static final Flag TERMINALS = new Flag(TrackFlags.TERMINALS.name(), "FILE", "read the file as a track");
    private static final Flag SITES = new Flag(SiteFlags.SITES.name(), "FILE", "read the file as sites");

    private static final Flag MAP = new Flag(MapFlags.MAP.name(), "FILE", "read the file as a map");

    private static final List<Flag> OF_MAPS = List.of(MAP, MapFlags.BUILDING_HEIGHT, MapFlags.HEIGHT_KEY);
    private static final List<Flag> OF_TERMINALS = List.of(TERMINALS, TrackFlags.COLUMNS, TrackFlags.HEIGHT);
    private static final List<Flag> OF_SITES = List.of(SITES, TrackFlags.SITE_COLUMNS, TrackFlags.SITE_HEIGHT);

    InspectCommand() {
        super(
                "inspect",
                "show how a track, site, map, pattern or vehicle-type file is read",
                "flight.csv --columns time=timestamp:us,z=z:down",
                Flags.all(
                        TrackFlags.HINTS,
                        FILE,
                        TERMINALS,
                        SITES,
                        TrackFlags.SITE_COLUMNS,
                        TrackFlags.SITE_HEIGHT,
                        MAP,
                        MapFlags.BUILDING_HEIGHT,
                        MapFlags.HEIGHT_KEY,
                        ModelFlags.AERIAL));
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        List<String> files = Stream.concat(
                        arguments.operands().stream(),
                        Stream.of(TERMINALS, SITES, MAP).flatMap(flag -> arguments.optional(flag).stream()))
                .toList();
        if (files.size() != 1) {
            throw new IllegalArgumentException("name one file, as in chanfield inspect log.csv");
        }
        List<Flag> kinds = Stream.of(OF_TERMINALS, OF_SITES, OF_MAPS)
                .flatMap(flags -> flags.stream()
                        .filter(flag -> arguments.optional(flag).isPresent())
                        .limit(1))
                .toList();
        if (kinds.size() > 1) {
            throw new IllegalArgumentException(kinds.get(0).name() + " and "
                    + kinds.get(1).name() + " are for different kinds of file; leave out one");
        }
        // A pipe can be read only once.
        Input input = Input.of(files.get(0));
        Optional<Path> unnamed = input.file().filter(file -> kinds.isEmpty() && Files.isRegularFile(file));
        if (unnamed.isPresent() && PatternFile.looksLikeOne(unnamed.get())) {
            showPatterns(PatternFile.read(unnamed.get()), out, err);
            return DONE;
        }
        String start = unnamed.isPresent() ? input.start() : "";
        if (VehicleTypes.looksLikeOne(start)) {
            VehicleTypes.read(input).inspection(input.name()).forEach(out::println);
            return DONE;
        }
        if (kinds.isEmpty() ? MapFormats.looksLikeOne(start) : OF_MAPS.contains(kinds.get(0))) {
            MapFile.read(MapFlags.input(files.get(0)), MapFlags.heights(arguments))
                    .inspection()
                    .forEach(out::println);
            return DONE;
        }
        Role role = kinds.stream().anyMatch(OF_SITES::contains) ? Role.SITES : Role.TERMINALS;
        showTrack(arguments, input, role, out, err);
        return DONE;
    }

    private static void showPatterns(PatternFile file, PrintWriter out, PrintWriter err) {
        file.inspection().forEach(out::println);
        out.flush();
        file.patterns().forEach(pattern -> pattern.doubt().map(Message::warning).ifPresent(err::println));
    }

    /** The doubts come last, where they are seen. The first note is the summary, of which the tables say more. */
    private static void showTrack(Arguments arguments, Input input, Role role, PrintWriter out, PrintWriter err)
            throws IOException {
        List<Message> notes = new ArrayList<>();
        try (Track track = Track.read(input, role, TrackFlags.hints(arguments, role), notes::add)) {
            Inspection.of(track, track.projection(arguments.optional(TrackFlags.ORIGIN)))
                    .forEach(out::println);
            out.flush();
            notes.stream().skip(1).forEach(err::println);
            track.columnsForTimes()
                    .ifPresent(flag -> err.println(
                            Message.warning(track.name() + " looks like a track; if its sites move, say " + flag)));
        }
    }
}
