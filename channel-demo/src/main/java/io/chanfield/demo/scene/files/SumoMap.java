package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Frame;
import io.chanfield.demo.input.Xml;
import io.chanfield.internal.Require;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamException;

/** Reads SUMO's polygons. They have no holes, so polyconvert's courtyards are solid. */
final class SumoMap {
    private static final String BUILDING = "building";
    private static final int MAX_TYPES = 20;
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern ON = Pattern.compile("(?i)true|1|yes|on|x|t");

    private final Xml xml;
    private final Inventory inventory;
    private final Set<Coordinates> units = EnumSet.noneOf(Coordinates.class);
    private final Set<String> otherTypes = new TreeSet<>();

    SumoMap(Xml xml, Inventory inventory) {
        this.xml = xml;
        this.inventory = inventory;
    }

    Frame read() throws XMLStreamException {
        Frame metres = Frame.METRES;
        while (xml.nextWithin(1)) {
            if (xml.is("location")) {
                double[] offset = corners(xml.find("netOffset").orElse("0,0"), Coordinates.METRES);
                Require.length("netOffset", offset.length, 2, "axis");
                metres = Frame.ofProj(xml.find("projParameter").orElse("!"), offset[0], offset[1]);
            } else if (xml.is("poly")) {
                readPolygon();
            }
        }
        if (units.isEmpty() && !otherTypes.isEmpty()) {
            throw new IllegalArgumentException("expected polygons of the type 'building', but found only "
                    + Inventory.listed(List.copyOf(otherTypes))
                    + "; give polyconvert --type-file $SUMO_HOME/data/typemap/osmPolyconvert.typ.xml");
        }
        return units.contains(Coordinates.DEGREES) ? Frame.DEGREES : metres;
    }

    /** The type decides what a polygon is: a way with two known tags comes twice, with all its parameters both times. */
    private void readPolygon() throws XMLStreamException {
        String type = xml.find("type").orElse("").toLowerCase(Locale.ROOT);
        boolean isPart = type.startsWith(BUILDING + ":part");
        if (!isPart && !type.isEmpty() && !type.equals(BUILDING) && !type.startsWith(BUILDING + ".")) {
            inventory.skip(Inventory.Skip.OTHER);
            if (otherTypes.size() < MAX_TYPES) {
                otherTypes.add(type);
            }
            return;
        }
        Coordinates unit =
                xml.find("geo").filter(ON.asMatchPredicate()).isPresent() ? Coordinates.DEGREES : Coordinates.METRES;
        units.add(unit);
        if (units.size() > 1) {
            throw new IllegalArgumentException(
                    "expected all buildings in metres or all with geo=\"1\", but found both");
        }
        double[] ring = corners(xml.attribute("shape"), unit);
        Tags tags = new Tags();
        if (!isPart && !type.isEmpty()) {
            tags.put(BUILDING, type.equals(BUILDING) ? "yes" : type.substring(BUILDING.length() + 1));
        }
        String height = xml.find("height").orElse("");
        for (int level = xml.depth(); xml.nextChild(level); ) {
            if (xml.is("param")) {
                tags.put(xml.attribute("key"), xml.find("value").orElse(""));
            }
        }
        if (!height.matches("[0.]*")) {
            tags.put("height", height);
        }
        if (isPart) {
            tags.put(BUILDING, "no");
            tags.put(BUILDING + ":part", "yes");
        }
        inventory.admit(tags).ifPresent(heights -> inventory.add(heights, List.of(List.of(ring))));
    }

    /** A third number is the elevation of the ground, which is taken to be flat. */
    private static double[] corners(String shape, Coordinates unit) {
        return BLANKS.splitAsStream(shape)
                .filter(corner -> !corner.isEmpty())
                .flatMapToDouble(corner -> {
                    String[] numbers = corner.split(",", -1);
                    if (numbers.length != 2 && numbers.length != 3) {
                        throw new IllegalArgumentException(
                                "expected a corner such as 12.5,40, but found " + Inventory.listed(List.of(corner)));
                    }
                    return DoubleStream.of(
                            unit.checkX(Require.decimal("a corner's x", numbers[0])),
                            unit.checkY(Require.decimal("a corner's y", numbers[1])));
                })
                .toArray();
    }
}
