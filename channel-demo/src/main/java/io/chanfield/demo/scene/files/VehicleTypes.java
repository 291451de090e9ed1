package io.chanfield.demo.scene.files;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.input.Xml;
import io.chanfield.demo.output.TextColumns;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** The sizes of SUMO's vehicle types, which its floating-car data names but does not describe. */
public final class VehicleTypes {
    /** In metres. A person is not in the way of any link. */
    public record Size(double length, double width, double height, boolean isPerson) {}

    public static final Size CAR = new Size(5, 1.8, 1.5, false);

    /** Knows SUMO's own types, and takes any other by the class that its name ends in. */
    public static final VehicleTypes BY_NAME = new VehicleTypes(Map.of(), true);

    private static final Map<String, String> BUILT_IN_CLASSES = Map.of(
            "DEFAULT_VEHTYPE", "passenger",
            "DEFAULT_TAXITYPE", "taxi",
            "DEFAULT_BIKETYPE", "bicycle",
            "DEFAULT_PEDTYPE", "pedestrian",
            "DEFAULT_RAILTYPE", "rail");

    /** A type whose size cannot be told has the reason, which matters only if a vehicle is of that type. */
    private record Type(Optional<Size> size, String lack) {}

    private final Map<String, Type> sizes;
    private final boolean byName;

    private VehicleTypes(Map<String, Type> sizes, boolean byName) {
        this.sizes = sizes;
        this.byName = byName;
    }

    /** Reads each {@code <vType>} of a route or additional file, gzipped or not. */
    public static VehicleTypes read(Input input) throws IOException {
        try (InputStream bytes = input.opener().get()) {
            BufferedReader text = TextDecoder.open(input.name(), bytes, Optional.empty(), note -> {});
            Xml.skipBlanks(text);
            return Xml.read(input.name(), text, VehicleTypes::read);
        }
    }

    /** Whether the start of a file shows it to have vehicle types, and no map. */
    public static boolean looksLikeOne(String start) {
        return start.contains("<vType") && !start.contains("<poly");
    }

    /** The lines of {@code chanfield inspect}. */
    public List<String> inspection(String name) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("type", "length x width x height")));
        sizes.forEach((id, type) -> rows.add(List.of(
                Column.shortened(id),
                type.size
                        .map(size -> Decimals.exact(size.length) + " x " + Decimals.exact(size.width) + " x "
                                + Decimals.exact(size.height) + " m" + (size.isPerson ? ", a person" : ""))
                        .orElse(type.lack))));
        return Stream.concat(
                        Stream.of(name + ": SUMO's vehicle types, " + sizes.size() + " in all", ""),
                        TextColumns.aligned(rows, column -> false).stream())
                .toList();
    }

    /** Empty for an unknown type. A vehicle without one is a car, as in SUMO. */
    public Optional<Size> of(String type) {
        // SUMO names a vehicle's own copy of a type 'type@vehicle'.
        String shared = sizes.containsKey(type) ? type : type.replaceFirst("@.*", "");
        String id = shared.isEmpty() ? "DEFAULT_VEHTYPE" : shared;
        return Optional.ofNullable(sizes.get(id))
                .map(known -> known.size.orElseThrow(
                        () -> new IllegalArgumentException("the vehicle type '" + id + "' " + known.lack)))
                .or(() -> ofClass(BUILT_IN_CLASSES.getOrDefault(id, "")))
                .or(() -> byName ? ofClass(id).or(() -> ofClass(id.substring(id.indexOf('_') + 1))) : Optional.empty());
    }

    private static VehicleTypes read(Xml xml) throws XMLStreamException {
        if (Stream.of("routes", "additional", "additionals", "add").noneMatch(xml::is)) {
            throw new IllegalArgumentException(
                    "expected SUMO's <routes> or <additional> with vehicle types, but found <" + xml.element() + ">");
        }
        VehicleTypes types = new VehicleTypes(new LinkedHashMap<>(), false);
        while (xml.nextWithin(1)) {
            // In a distribution, a reference without an id only names a type that stands elsewhere.
            if (xml.is("vType")
                    && (xml.find("id").isPresent() || xml.find("refId").isEmpty())) {
                Type type = types.readType(xml);
                if (!type.equals(types.sizes.computeIfAbsent(xml.attribute("id"), id -> type))) {
                    throw new IllegalArgumentException("the type '" + xml.attribute("id") + "' has two sizes");
                }
            }
        }
        return types;
    }

    /** What a type does not state comes from its class, or else from the earlier type that it refers to. */
    private Type readType(Xml xml) {
        Optional<String> reference =
                xml.find("refId").filter(id -> xml.find("vClass").isEmpty());
        String vehicleClass = xml.find("vClass").orElse("passenger");
        Optional<Size> usual = reference.isEmpty()
                ? ofClass(vehicleClass)
                : sizes.containsKey(reference.get()) ? sizes.get(reference.get()).size : of(reference.get());
        Optional<Double> length = stated(xml, "length", 1000).or(() -> usual.map(Size::length));
        Optional<Double> width = stated(xml, "width", 100).or(() -> usual.map(Size::width));
        Optional<Double> height = stated(xml, "height", 100).or(() -> usual.map(Size::height));
        if (length.isEmpty() || width.isEmpty() || height.isEmpty()) {
            return new Type(
                    Optional.empty(),
                    "needs a length, a width and a height, since none is known for "
                            + reference
                                    .map(id -> "the type '" + id + "' that it refers to")
                                    .orElse("the class '" + vehicleClass + "'"));
        }
        return new Type(
                Optional.of(new Size(
                        length.get(),
                        width.get(),
                        height.get(),
                        usual.filter(Size::isPerson).isPresent())),
                "");
    }

    private static Optional<Double> stated(Xml xml, String key, double most) {
        return xml.find(key).map(text -> Require.between("the " + key + " in metres", xml.number(key), 0.01, most));
    }

    /** The defaults of SUMO 1.15. */
    private static Optional<Size> ofClass(String vehicleClass) {
        return Optional.ofNullable(
                switch (vehicleClass) {
                    case "passenger", "private", "taxi", "hov", "vip", "evehicle" -> CAR;
                    case "authority", "army", "ignoring", "custom1", "custom2" -> CAR;
                    case "delivery", "emergency" -> new Size(6.5, 2.16, 2.86, false);
                    case "truck" -> new Size(7.1, 2.4, 2.4, false);
                    case "trailer" -> new Size(16.5, 2.55, 4, false);
                    case "bus" -> new Size(12, 2.5, 3.4, false);
                    case "coach" -> new Size(14, 2.6, 4, false);
                    case "motorcycle" -> new Size(2.2, 0.9, 1.5, false);
                    case "moped" -> new Size(2.1, 0.78, 1.7, false);
                    case "bicycle" -> new Size(1.6, 0.65, 1.7, false);
                    case "tram" -> new Size(22, 2.4, 3.2, false);
                    case "rail_urban" -> new Size(109.5, 3, 3.6, false);
                    case "rail" -> new Size(135, 2.84, 3.75, false);
                    case "rail_electric", "rail_fast" -> new Size(200, 2.95, 3.89, false);
                    case "ship" -> new Size(17, 4, 4, false);
                    case "pedestrian" -> new Size(0.215, 0.478, 1.719, true);
                    default -> null;
                });
    }
}
