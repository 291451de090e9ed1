package io.chanfield.bench;

import io.chanfield.demo.cli.Main;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The whole cost of {@code chanfield channel} and {@code coverage}, as the CPU time of a process of its own: starting Java, compiling, reading,
 * computing, writing and the report. All runs are in UMa at 3.5 GHz under one site, with the default provider.
 */
public final class CommandBenchmark {
    /** The launcher gives these, and the serial collector. The benchmarks run in the folder of the module. */
    private static final Path OPTIONS = Path.of("src/main/dist/bin/channel.options");

    private static final int REPEATS = 3;
    private static final int CARS = 1000;
    private static final int SECONDS = 1000;
    private static final int RESPONSES = 10_000;
    private static final int TRACK = 200_000;
    private static final int CELLS = 2000 * 2000;
    private static final int LARGE_CELLS = 5000 * 5000;
    private static final String ANCHORED = " --detail lsp --procedure anchored --coefficients response";
    private static final String ARRAYS =
            "channel --terminals track.csv --interval 1ms --site-array 4x8x2 --terminal-array 1x2x2 --subcarriers 64"
                    + ANCHORED;
    private static final String SINGLE = "channel --terminals road.csv --subcarriers 16" + ANCHORED;

    private CommandBenchmark() {}

    /** The process that is measured: it runs a command, and prints its own CPU time in nanoseconds. */
    public static void main(String[] args) {
        StringWriter messages = new StringWriter();
        if (Main.run(new PrintWriter(messages), new PrintWriter(messages), args) != 0) {
            throw new IllegalStateException(messages.toString());
        }
        System.out.println(
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos());
    }

    /** Prints the cost of a link in each run, which needs 1.4 GB in the temporary folder. */
    static void print() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("chanfield-bench");
        try {
            Files.writeString(folder.resolve("site.csv"), "id,x,y,z\nmast,0,0,25\n");
            writeCars(folder.resolve("cars.csv"));
            Files.writeString(
                    folder.resolve("track.csv"), "time,x,y,z\n0,100,50,1.5\n" + (RESPONSES - 1) + "e-3,200,50,1.5\n");
            Files.writeString(
                    folder.resolve("road.csv"), "time,x,y,z\n0,100,-1000,1.5\n" + (TRACK - 1) + "e-3,100,1000,1.5\n");
            print("commandLsp", folder, "channel --terminals cars.csv --detail lsp", CARS * SECONDS);
            printMaps(folder);
            print("commandResponses", folder, ARRAYS, RESPONSES);
            print("commandResponsesFast", folder, ARRAYS + " --fast", RESPONSES);
            print("commandTrack", folder, SINGLE + " --interval 1ms", TRACK);
            print("commandTrackFast", folder, SINGLE + " --interval 1ms --fast", TRACK);
            print("commandCoverage", folder, "coverage --power 46dBm --area -1000,-1000,1000,1000 --cell 1", CELLS);
            print(
                    "commandCoverageLarge",
                    folder,
                    "coverage --power 46dBm --area -2500,-2500,2500,2500 --cell 1",
                    LARGE_CELLS,
                    "-Xmx512m");
            printThreads("commandTrack", folder, SINGLE + " --interval 0.5ms");
            printThreads("commandTrackFast", folder, SINGLE + " --interval 0.08ms --fast");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The cars are the same, among 20,000 buildings; then one terminal is among 200,000. */
    private static void printMaps(Path folder) throws IOException, InterruptedException {
        String map = " --detail lsp --map town.osm --origin 50,10";
        new Town(20_000).writeOsm(folder.resolve("town.osm"));
        print("commandMap", folder, "channel --terminals cars.csv" + map, CARS * SECONDS);
        new Town(200_000).writeOsm(folder.resolve("town.osm"));
        System.out.printf(
                Locale.ROOT,
                "A run among 200,000 buildings takes %.1f s of CPU time in a heap of 512 MB.%n",
                cpuNanos(folder, "channel --terminals track.csv" + map, "-Xmx512m") / 1e9);
    }

    private static void print(String name, Path folder, String flags, int links, String... javaOptions)
            throws IOException, InterruptedException {
        double[] baselines = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            double before = baselineNanos();
            baselines[i] = cpuNanos(folder, flags, javaOptions) / links / Math.min(before, baselineNanos());
        }
        Arrays.sort(baselines);
        System.out.printf(
                Locale.ROOT,
                "%s takes %.2f baselines of CPU time a link, and at most took %.2f.%n",
                name,
                baselines[0],
                baselines[REPEATS - 1]);
    }

    /** The machine's speed drifts within minutes, so each run has the baseline from just before or after it, whichever is faster. */
    private static double baselineNanos() {
        FieldBenchmark fields = new FieldBenchmark();
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 100; round++) {
            long start = System.nanoTime();
            fields.baseline();
            best = Math.min(best, (double) (System.nanoTime() - start) / FieldBenchmark.POSITIONS);
        }
        return best;
    }

    /** By the clock, for a run of about half a minute. */
    private static void printThreads(String name, Path folder, String flags) throws IOException, InterruptedException {
        double[] seconds = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int i = 0; i < 4; i++) {
            long start = System.nanoTime();
            cpuNanos(folder, flags + " --threads " + (i % 2 + 1));
            seconds[i % 2] = Math.min(seconds[i % 2], (double) (System.nanoTime() - start) / 1e9);
        }
        System.out.printf(
                Locale.ROOT,
                "%s takes %.1f s on two threads, which is %.2f times as fast as on one.%n",
                name,
                seconds[1],
                seconds[0] / seconds[1]);
    }

    private static double cpuNanos(Path folder, String flags, String... javaOptions)
            throws IOException, InterruptedException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of("@" + OPTIONS.toAbsolutePath(), "-XX:+UseSerialGC"));
        command.addAll(List.of(javaOptions));
        command.add(CommandBenchmark.class.getName());
        command.addAll(
                List.of((flags + " --scenario UMa --frequency 3.5GHz --sites site.csv --out out").split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String nanos = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the run with " + flags + " failed");
        }
        return Double.parseDouble(nanos);
    }

    /** As a traffic simulator writes them: time by time, to a centimetre. Each drives round a circle of its own at 10 m/s. */
    private static void writeCars(Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("id,time,x,y,z\n");
            for (int second = 0; second < SECONDS; second++) {
                for (int car = 0; car < CARS; car++) {
                    double radius = 50 + car;
                    double angle = car + 10 * second / radius;
                    out.write("car" + car + "," + second + "," + Math.rint(100 * radius * Math.cos(angle)) / 100 + ","
                            + Math.rint(100 * radius * Math.sin(angle)) / 100 + ",1.5\n");
                }
            }
        }
    }
}
