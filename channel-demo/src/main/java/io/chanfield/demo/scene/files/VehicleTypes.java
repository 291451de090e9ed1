package io.chanfield.demo.scene.files;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.input.Xml;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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

    private final Map<String, Size> sizes;
    private final boolean byName;

    private VehicleTypes(Map<String, Size> sizes, boolean byName) {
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

    /** Empty for an unknown type. A vehicle without one is a car, as in SUMO. */
    public Optional<Size> of(String type) {
        // SUMO names a vehicle's own copy of a type 'type@vehicle'.
        String shared = sizes.containsKey(type) ? type : type.replaceFirst("@.*", "");
        String id = shared.isEmpty() ? "DEFAULT_VEHTYPE" : shared;
        return Optional.ofNullable(sizes.get(id))
                .or(() -> ofClass(BUILT_IN_CLASSES.getOrDefault(id, "")))
                .or(() -> byName ? ofClass(id).or(() -> ofClass(id.substring(id.indexOf('_') + 1))) : Optional.empty());
    }

    private static VehicleTypes read(Xml xml) throws XMLStreamException {
        if (!xml.is("routes") && !xml.is("additional") && !xml.is("additionals")) {
            throw new IllegalArgumentException(
                    "expected SUMO's <routes> or <additional> with vehicle types, but found <" + xml.element() + ">");
        }
        Map<String, Size> sizes = new HashMap<>();
        while (xml.nextWithin(1)) {
            if (xml.is("vType")) {
                Size size = readType(xml);
                if (!size.equals(sizes.computeIfAbsent(xml.attribute("id"), id -> size))) {
                    throw new IllegalArgumentException("the type '" + xml.attribute("id") + "' has two sizes");
                }
            }
        }
        return new VehicleTypes(sizes, false);
    }

    private static Size readType(Xml xml) {
        String vehicleClass = xml.find("vClass").orElse("passenger");
        Optional<Size> usual = ofClass(vehicleClass);
        return new Size(
                dimension(xml, "length", 1000, usual.map(Size::length)),
                dimension(xml, "width", 100, usual.map(Size::width)),
                dimension(xml, "height", 100, usual.map(Size::height)),
                usual.filter(Size::isPerson).isPresent());
    }

    private static double dimension(Xml xml, String key, double most, Optional<Double> usual) {
        if (xml.find(key).isPresent()) {
            return Require.between("the " + key + " in metres", xml.number(key), 0.01, most);
        }
        return usual.orElseThrow(() -> new IllegalArgumentException("the type '" + xml.attribute("id") + "' needs a "
                + key + ", since none is known for the class '" + xml.attribute("vClass") + "'"));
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
