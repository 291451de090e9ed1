package io.chanfield.demo.tables;

import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads table values from CSV. Only the columns parameter and value (or c) are needed. */
public final class EntryFile {
    private static final List<String> VALUE = List.of("value", "c");
    private static final CsvLayout LAYOUT = new CsvLayout(
            "the columns parameter and value",
            CsvLayout.has(List.of("parameter")).and(CsvLayout.has(VALUE)),
            List.of());

    private record Given(Entry entry, long line) {
        boolean hasValueOf(Entry other) {
            return entry.a() == other.a() && entry.b() == other.b() && entry.c() == other.c();
        }
    }

    private EntryFile() {}

    /** If {@code sink} refuses an entry, its message gets the file and the line. */
    public static void read(String name, InputStream in, Consumer<Message> notes, Consumer<Entry> sink)
            throws IOException {
        CsvReader csv = new CsvReader(name, in, LAYOUT, notes);
        Optional<Column> version = csv.column(List.of("version", "spec"));
        Optional<Column> scenario = csv.column(List.of("scenario"));
        Optional<Column> state = csv.column(List.of("state"));
        Column parameter = csv.column(List.of("parameter")).orElseThrow();
        Optional<Column> a = csv.column(List.of("a"));
        Optional<Column> b = csv.column(List.of("b"));
        Column c = csv.column(VALUE).orElseThrow();
        Map<List<String>, Given> given = new HashMap<>();
        while (csv.next()) {
            Entry entry = new Entry(
                    csv.filled(version).map(csv::text).orElse(Entry.ALL),
                    csv.filled(scenario).map(csv::text).orElse(Entry.ALL),
                    csv.filled(state).map(csv::text).orElse(Entry.ALL),
                    csv.text(parameter),
                    csv.filled(a).map(csv::number).orElse(0.0),
                    csv.filled(b).map(csv::number).orElse(0.0),
                    csv.number(c));
            Given earlier = given.putIfAbsent(
                    Stream.of(entry.version(), entry.scenario(), entry.state(), entry.name())
                            .map(word -> word.toLowerCase(Locale.ROOT))
                            .toList(),
                    new Given(entry, csv.line()));
            if (earlier != null && !earlier.hasValueOf(entry)) {
                throw csv.refusal(entry.name() + " has another value in line " + earlier.line()
                        + " already; only the columns version, scenario and state tell rows apart");
            }
            try {
                sink.accept(entry);
            } catch (IllegalArgumentException e) {
                throw csv.refusal(e.getMessage());
            }
        }
    }
}
