package io.chanfield.demo.orbit.elements;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.input.Json;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Reads TLE, or OMM as CSV or JSON, gzipped or not. A file may have {@value #MOST} sets of elements, and a line a million characters. */
public final class ElementFile {
    private static final int MOST = 200_000;
    private static final List<String> KEYS = List.of(
            "objectname",
            "noradcatid",
            "epoch",
            "meanmotion",
            "eccentricity",
            "inclination",
            "raofascnode",
            "argofpericenter",
            "meananomaly",
            "bstar",
            "meanelementtheory");

    private final List<Elements> all = new ArrayList<>();

    private ElementFile() {}

    public static List<Elements> read(Input input) throws IOException {
        ElementFile file = new ElementFile();
        String name = input.name();
        try (InputStream bytes = input.opener().get()) {
            BufferedReader text = TextDecoder.open(name, bytes, Optional.empty(), note -> {});
            String start = Input.peek(text, 4096).strip();
            if (start.startsWith("<") || start.startsWith("CCSDS_")) {
                throw new IllegalArgumentException(name
                        + ": this is a CCSDS message in XML or KVN; get the elements as TLE, or as OMM in CSV or JSON");
            } else if (start.startsWith("[") || start.startsWith("{")) {
                Json.read(name, text, file::readJson);
            } else if (start.replaceAll("[_ -]", "").toLowerCase(Locale.ROOT).contains("meanmotion")) {
                file.readCsv(new CsvReader(
                        name,
                        text,
                        new CsvLayout("the column MEAN_MOTION", CsvLayout.has(List.of("meanmotion")), List.of()),
                        note -> {}));
            } else {
                TwoLines.read(name, text, file::add);
            }
        }
        if (file.all.isEmpty()) {
            throw new IllegalArgumentException(name + ": expected satellites as TLE or OMM, but found none");
        }
        return file.all;
    }

    /** Reads a UTC time, with or without its Z, or a time with an offset. */
    public static Instant instant(String what, String text) {
        String time = text.strip().replace(' ', 'T').toUpperCase(Locale.ROOT);
        try {
            return OffsetDateTime.parse(
                            time.matches(".*T.*(Z|[-+]\\d\\d:\\d\\d)")
                                    ? time
                                    : time + (time.contains("T") ? "Z" : "T00:00Z"))
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    what + " must be a time in UTC such as 2026-01-01T22:32:20Z, but is '" + Column.shortened(text)
                            + "'",
                    e);
        }
    }

    private void readJson(Json json) throws IOException {
        if (json.peek() == Json.Kind.ARRAY) {
            json.forEachElement(() -> readJson(json));
            return;
        }
        Map<String, String> members = new HashMap<>();
        json.open(Json.Kind.OBJECT);
        while (json.nextMember()) {
            String key = Column.of(0, json.key()).name();
            if (KEYS.contains(key)) {
                members.put(key, json.scalar().strip());
            } else {
                json.skip();
            }
        }
        add(message(key -> members.getOrDefault(key, "")));
    }

    private void readCsv(CsvReader csv) throws IOException {
        while (csv.next()) {
            try {
                add(message(key -> csv.column(List.of(key)).map(csv::text).orElse("")));
            } catch (IllegalArgumentException e) {
                throw csv.refusal(e.getMessage());
            }
        }
    }

    /** The function gives the text of each of the keys. */
    private static Elements message(UnaryOperator<String> texts) {
        UnaryOperator<String> text = key -> texts.apply(Column.of(0, key).name());
        ToDoubleFunction<String> number =
                key -> Require.decimal(key, text.apply(key).replace(',', '.'));
        String theory = text.apply("MEAN_ELEMENT_THEORY");
        if (!theory.matches("(?i)|SGP4|SGP/SGP4|TLE")) {
            throw new IllegalArgumentException(
                    "expected the elements of SGP4, but these are of '" + Column.shortened(theory) + "'");
        }
        return new Elements(
                text.apply("NORAD_CAT_ID"),
                text.apply("OBJECT_NAME"),
                instant("EPOCH", text.apply("EPOCH")),
                number.applyAsDouble("MEAN_MOTION"),
                number.applyAsDouble("ECCENTRICITY"),
                number.applyAsDouble("INCLINATION"),
                number.applyAsDouble("RA_OF_ASC_NODE"),
                number.applyAsDouble("ARG_OF_PERICENTER"),
                number.applyAsDouble("MEAN_ANOMALY"),
                number.applyAsDouble("BSTAR"));
    }

    private void add(Elements elements) {
        all.add(elements);
        Require.between("the number of satellites", all.size(), 1, MOST);
    }
}
