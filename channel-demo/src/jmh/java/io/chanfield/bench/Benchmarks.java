package io.chanfield.bench;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.study.measure.Meter;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks with any of JMH's own arguments, and prints each against the baseline of the same run. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args)
            throws RunnerException, CommandLineOptionException, IOException, InterruptedException {
        CommandLineOptions given = new CommandLineOptions(args);
        OptionsBuilder options = new OptionsBuilder();
        options.parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(given.getForkCount().orElse(3))
                .warmupIterations(given.getWarmupIterations().orElse(3))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(500)))
                .measurementIterations(given.getMeasurementIterations().orElse(3))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(400)))
                // The first touch of a page is slow in a virtual machine, and would go on into the measurements.
                .jvmArgsPrepend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class);
        if (!given.getIncludes().isEmpty()) {
            options.include("baseline");
        }
        double baseline = print(new Runner(options.build()).run());
        String ns3 = System.getenv("CHANFIELD_NS3_BENCHMARK");
        if (ns3 != null) {
            printNs3(ns3, baseline);
        }
        if (given.getIncludes().isEmpty() || given.getIncludes().contains("command")) {
            CommandBenchmark.print();
        }
        SpatialConsistencyProvider sos = SpatialConsistency.provider(FieldBenchmark.SOS);
        sos.source(FieldBenchmark.SPEC);
        double bytes = Meter.retainedBytes(100, i -> sos.bank(FieldBenchmark.SPEC.derive(i), FieldBenchmark.VARIABLES));
        System.out.printf(
                Locale.ROOT, "A bank of %d variables holds %.0f kB.%n", FieldBenchmark.VARIABLES, bytes / 1000);
        SlotBenchmark.printMemory();
    }

    /** Runs the program that was built from packets.cc, whose lines are a name and nanoseconds. */
    private static void printNs3(String program, double baseline) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(program)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader lines = process.inputReader()) {
            lines.lines()
                    .map(line -> line.split(" ", -1))
                    .forEach(words -> System.out.printf(
                            Locale.ROOT,
                            "In ns-3, %s takes %.2f baselines.%n",
                            words[0],
                            Double.parseDouble(words[1]) / baseline));
        }
        if (process.waitFor() != 0) {
            throw new IOException(program + " failed");
        }
    }

    /** Returns the baseline, in nanoseconds. */
    private static double print(Collection<RunResult> results) {
        double baseline = results.stream()
                .filter(result -> result.getPrimaryResult().getLabel().equals("baseline"))
                .mapToDouble(Benchmarks::best)
                .findFirst()
                .orElseThrow();
        System.out.printf(
                "%n%-28s %12s %12s %12s %12s %12s %12s%n",
                "benchmark", "best ns", "median ns", "x baseline", "baselines", "a second", "bytes");
        for (RunResult result : results) {
            System.out.printf(
                    Locale.ROOT,
                    "%-28s %12.2f %12.2f %12.1f %12.2f %12.0f %12.2f%n",
                    result.getPrimaryResult().getLabel()
                            + result.getParams().getParamsKeys().stream()
                                    .map(key -> " " + result.getParams().getParam(key))
                                    .collect(Collectors.joining()),
                    best(result),
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    baseline / best(result),
                    best(result) / baseline,
                    1e9 / best(result),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
        return baseline;
    }

    /** Other tenants of a machine slow it down for minutes at a time, so ratios are taken between fastest iterations. */
    private static double best(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }
}
