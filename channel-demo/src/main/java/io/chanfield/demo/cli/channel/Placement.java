package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.formats.Track;
import java.io.IOException;
import java.util.Optional;

/**
 * Where a run is: the projection of its positions, and its map in their metres.
 *
 * @param projection present if the positions are in degrees
 * @param onEarth the same, or else the user's origin
 */
public record Placement(Optional<Projection> projection, Optional<Projection> onEarth, Optional<RunMap> map) {
    /** Takes the file that the others must fit, which is that of the terminals or else of the sites. It gives the model its map. */
    public static Placement of(RunFlags flags, ChosenModel model, Track positions, boolean wantsPlace)
            throws IOException {
        boolean inMetres = positions.coordinates() == Coordinates.METRES;
        // Beside positions in metres, an origin places the map, or the run on the Earth.
        Optional<Projection> projection = inMetres && (wantsPlace || flags.has(MapFlags.MAP))
                ? Optional.empty()
                : TrackFlags.projection(flags.arguments, positions, flags.messages);
        projection.ifPresent(origin -> flags.manifest.setting(MapFlags.ORIGIN, origin.toString()));
        Optional<Projection> onEarth =
                projection.or(() -> flags.arguments.optional(MapFlags.ORIGIN).map(Projection::parse));
        flags.refuseIf(
                flags.has(MapFlags.MAP) && flags.isOn(SiteFlags.WRAP_AROUND),
                SiteFlags.WRAP_AROUND,
                "cannot go with --map, which does not repeat");
        Optional<RunMap> map = MapFlags.read(flags, model)
                .map(file -> new RunMap(
                        flags,
                        file,
                        positions,
                        wantsPlace && inMetres && file.coordinates() == Coordinates.METRES
                                ? Optional.empty()
                                : onEarth));
        map.ifPresent(streets -> model.builder.surroundings(streets.buildings));
        onEarth.ifPresent(origin -> model.builder.origin(origin.latitudeDeg(), origin.longitudeDeg()));
        return new Placement(projection, onEarth, map);
    }

    public Optional<BuildingMap> buildings() {
        return map.map(streets -> streets.buildings);
    }
}
