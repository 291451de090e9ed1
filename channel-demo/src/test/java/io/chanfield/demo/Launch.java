package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A process of the packaged distribution, run to its end. The output has both of its streams. */
record Launch(int status, String output) {
    static final Path HOME = Path.of("target/chanfield").toAbsolutePath();
    static final Path LIB = HOME.resolve("lib");
    static final Path JDK = Path.of(System.getProperty("java.home"));

    /** For a process of a few seconds, in which the optimising compiler would cost more time than it saves. */
    static final String BRIEF = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /** Of bin/chanfield, with JVM options. */
    static ProcessBuilder chanfield(String options, String... words) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of(HOME.resolve("bin/chanfield").toString()), Stream.of(words))
                        .toArray(String[]::new));
        process.environment().put("JAVA_HOME", JDK.toString());
        process.environment().put("CHANFIELD_OPTS", options);
        return process;
    }

    static ProcessBuilder java(Path jdk, List<String> words) {
        return new ProcessBuilder(
                Stream.concat(Stream.of(jdk.resolve("bin/java").toString()), words.stream())
                        .toList());
    }

    /** Of a brief program, with the distribution's jars and a folder of classes on the class path. */
    static ProcessBuilder program(Path classes, String mainClass) {
        List<String> words = new ArrayList<>(List.of(BRIEF.split(" ", -1)));
        words.addAll(List.of("-cp", LIB + "/*" + File.pathSeparator + classes, mainClass));
        return java(JDK, words);
    }

    static Launch of(ProcessBuilder builder) {
        try {
            Path log = Files.createTempFile("chanfield", ".log");
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> builder.command() + " hangs");
                return new Launch(process.exitValue(), Files.readString(log));
            } finally {
                process.destroyForcibly();
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The output of a process that must succeed. */
    static String succeed(ProcessBuilder builder) {
        Launch launch = of(builder);
        assertEquals(0, launch.status(), launch.output());
        return launch.output();
    }

    /** Runs javac or jar. */
    static void tool(String name, String... words) {
        StringWriter log = new StringWriter();
        assertEquals(
                0,
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(log), new PrintWriter(log), words),
                log::toString);
    }
}
