package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.geo.Utm;
import io.chanfield.demo.input.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The buildings of a map file, read as a stream. Its content says which format it has. */
public final class MapFile {

    private final String name;
    private final List<Outline> outlines;
    private final Frame frame;
    private final String summary;
    private final long guessed;

    private MapFile(String name, List<Outline> outlines, Frame frame, String summary, long guessed) {
        this.name = name;
        this.outlines = outlines;
        this.frame = frame;
        this.summary = summary;
        this.guessed = guessed;
    }

    /** A mistake is refused with the file's name and the place. */
    public static MapFile read(Input input, HeightRule heights) throws IOException {
        String name = input.name();
        Inventory inventory = new Inventory(heights);
        Frame frame = MapFormats.read(input, inventory);
        MapFile map = new MapFile(
                name, inventory.outlines(name), frame, inventory.summary() + "; in " + frame, inventory.guessed());
        Extent all = map.extent();
        if (frame.coordinates() == Coordinates.DEGREES
                && !(all.west() >= -180 && all.east() <= 180 && all.south() >= -90 && all.north() <= 90)) {
            throw new IllegalArgumentException(name + ": expected degrees, with the longitude first, but found "
                    + all.inWords(Coordinates.DEGREES));
        }
        return map;
    }

    public String name() {
        return name;
    }

    /** In one line: the buildings, where their heights came from, what was skipped, and the coordinates. */
    public String summary() {
        return summary;
    }

    /** The lines of {@code chanfield inspect}. */
    public List<String> inspection() {
        double[] heights =
                outlines.stream().mapToDouble(Outline::heightMetres).sorted().toArray();
        List<String> lines =
                new ArrayList<>(List.of(name + ": " + summary, "  extent    " + extent().inWords(coordinates())));
        if (frame.utm().isPresent()) {
            lines.add("            " + inDegrees().extent().inWords(Coordinates.DEGREES));
        }
        lines.add(String.format(
                Locale.ROOT,
                "  heights   %.1f to %.1f m, median %.1f m",
                heights[0],
                heights[heights.length - 1],
                heights[heights.length / 2]));
        return lines;
    }

    /** How many buildings have neither a height nor levels. */
    public long guessedHeights() {
        return guessed;
    }

    public Coordinates coordinates() {
        return frame.coordinates();
    }

    public Optional<Utm> utm() {
        return frame.utm();
    }

    /** Makes a building, which is a type of the package above. */
    @FunctionalInterface
    public interface Maker<T> {
        T make(double heightMetres, double undersideMetres, double[][] rings);
    }

    /** In the map's own coordinates. */
    public <T> List<T> buildings(Maker<T> maker) {
        return outlines.stream()
                .map(each -> maker.make(
                        each.heightMetres(),
                        each.undersideMetres(),
                        each.rings().toArray(double[][]::new)))
                .toList();
    }

    /** In the map's own coordinates. */
    public Extent extent() {
        return outlines.stream().map(Outline::extent).reduce(Extent::and).orElseThrow();
    }

    /** Refuses metres that cannot be placed on the earth. */
    public MapFile inDegrees() {
        if (!frame.isOnEarth()) {
            throw new IllegalArgumentException(name + " is in " + frame
                    + (frame.projection().isEmpty() ? ", and names no projection" : ", which is not UTM")
                    + ", so it cannot meet positions or an origin in degrees. Give the positions in the map's metres, or the map in"
                    + " degrees, as polyconvert does with --proj.plain-geo");
        }
        try {
            return frame.coordinates() == Coordinates.DEGREES
                    ? this
                    : moved(outlines, frame::toDegrees, Frame.DEGREES, summary);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    /** Where the x axis of a map in UTM points in the metres about an origin, from +x towards +y in degrees. */
    public OptionalDouble gridTurnDeg(Projection origin) {
        if (frame.utm().isEmpty()) {
            return OptionalDouble.empty();
        }
        Extent near = outlines.stream()
                .map(Outline::extent)
                .filter(each -> origin.reaches(frame.toDegrees(each.west(), each.south())))
                .reduce(Extent::and)
                .orElseThrow();
        double x = (near.west() + near.east()) / 2;
        double y = (near.south() + near.north()) / 2;
        Place from = origin.toMetres(frame.toDegrees(x - 50, y));
        Place to = origin.toMetres(frame.toDegrees(x + 50, y));
        return OptionalDouble.of(Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x())));
    }

    /** In metres from an origin. Buildings too far from it are left out and counted in the summary, and if all are, it is empty. */
    public Optional<MapFile> about(Projection origin) {
        List<Outline> near = inDegrees().outlines.stream()
                .filter(outline -> reaches(origin, outline.extent()))
                .toList();
        int far = outlines.size() - near.size();
        String counted = summary + (far > 0 ? "; " + far + " left out as too far from the origin" : "");
        return near.isEmpty()
                ? Optional.empty()
                : Optional.of(moved(near, (x, y) -> origin.toMetres(Frame.corner(x, y)), Frame.METRES, counted));
    }

    @FunctionalInterface
    private interface Move {
        Place of(double x, double y);
    }

    private MapFile moved(List<Outline> from, Move move, Frame to, String newSummary) {
        List<Outline> moved = new ArrayList<>();
        for (Outline outline : from) {
            List<double[]> rings =
                    outline.rings().stream().map(ring -> moved(ring, move)).toList();
            if (Rings.enclosesAnArea(rings.get(0))) {
                moved.add(new Outline(
                        rings.stream().filter(Rings::enclosesAnArea).toList(),
                        outline.undersideMetres(),
                        outline.heightMetres()));
            }
        }
        if (moved.isEmpty()) {
            throw new IllegalArgumentException(name + ": expected buildings, but all are thinner than a micrometre");
        }
        return new MapFile(name, moved, to, newSummary, guessed);
    }

    private static double[] moved(double[] ring, Move move) {
        double[] moved = new double[ring.length];
        for (int i = 0; i < ring.length; i += 2) {
            Place corner = move.of(ring[i], ring[i + 1]);
            moved[i] = corner.x();
            moved[i + 1] = corner.y();
        }
        return moved;
    }

    private static boolean reaches(Projection origin, Extent extent) {
        return origin.reaches(Frame.corner(extent.west(), extent.south()))
                && origin.reaches(Frame.corner(extent.west(), extent.north()))
                && origin.reaches(Frame.corner(extent.east(), extent.south()))
                && origin.reaches(Frame.corner(extent.east(), extent.north()));
    }
}
