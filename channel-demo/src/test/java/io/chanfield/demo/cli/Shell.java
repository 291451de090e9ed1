package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands in this JVM. In a command line, @ stands for the folder that holds the test's files. */
record Shell(Path folder) {
    record Outcome(int status, String out, String err) {}

    /** Further words may have spaces. */
    Outcome run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        return new Outcome(Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    Outcome succeed(String line) {
        Outcome outcome = run(line);
        assertEquals(0, outcome.status(), outcome.err());
        return outcome;
    }

    void refuse(String line, String... causes) {
        Outcome outcome = run(line);
        assertEquals(2, outcome.status(), outcome.err());
        Expect.mentions(outcome.err(), causes);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> column(String file, String name) throws IOException {
        int place = List.of(read(file).lines().findFirst().orElseThrow().split(",", -1))
                .indexOf(name);
        return rows(file).stream().map(row -> row.get(place)).toList();
    }

    double[] numbers(String file, String name) throws IOException {
        return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** The cells of a file's rows, where no cell is quoted. */
    List<List<String>> rows(String name) throws IOException {
        return read(name)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
