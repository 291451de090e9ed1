package io.chanfield.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs whose inputs or results are far larger than the heap. */
class SmallHeapIT extends ChannelLaunches {
    @Test
    void aMillionPositionsStreamThroughA64MegabyteHeap() throws IOException {
        Launch.succeed(channel(
                "-Xmx64m", "out", "--terminals", manyPositions(1_000_000), "--sites", oneSite(), "--detail", "lsp"));
        try (Stream<String> rows = Files.lines(folder.resolve("out/links.csv"))) {
            assertEquals(1_000_001, rows.count());
        }
        assertTrue(Files.size(folder.resolve("out/report.html")) < 300_000);
    }

    /** 20 cars are on the road at a time. The followers of all 4,000 would take twice the heap. */
    @Test
    void procedureAHoldsOnlyTheLinksThatItIsFollowing() throws IOException {
        Stream<String> rows = IntStream.range(0, 8000)
                .mapToObj(i -> "car " + (i / 40 * 20 + i % 20) + "," + i / 20 + "," + (i % 20 + 0.0005 * i) + ",7");
        Path cars = Files.write(
                folder.resolve("cars.csv"),
                Stream.concat(Stream.of("id,time,x,y"), rows).toList());
        Launch.succeed(channel(
                "-Xmx64m", "out", "--terminals=" + cars, "--sites", oneSite(), "--procedure=a", "--coefficients=taps"));
        assertEquals(8001, Files.readAllLines(folder.resolve("out/links.csv")).size());
    }

    /** The fields of all 600 sites would take nearly three times the heap. */
    @Test
    @Tag("slow")
    void procedureAKeepsNoSiteWhoseLinksHaveEnded() throws IOException {
        Stream<String> rows =
                IntStream.range(0, 600).mapToObj(i -> "site " + i + "," + 100 * (i % 30) + "," + 100 * (i / 30));
        Path sites = Files.write(
                folder.resolve("sites.csv"),
                Stream.concat(Stream.of("id,x,y"), rows).toList());
        Path one = Files.writeString(folder.resolve("one.csv"), "id,x,y\nphone,50,50\n");
        Launch.succeed(channel(
                "-Xmx64m", "out", "--terminals=" + one, "--sites=" + sites, "--procedure=a", "--coefficients=taps"));
        assertEquals(601, Files.readAllLines(folder.resolve("out/links.csv")).size());
    }

    /** The coefficients are ten times the heap. */
    @Test
    void coefficientsStreamThroughA64MegabyteHeap() throws IOException {
        Path car = Files.writeString(folder.resolve("car.csv"), "id,time,x,y\ncar,0,600,520\ncar,1.25,610,520\n");
        Launch.succeed(channel(
                "-Xmx64m",
                "out",
                "--terminals=" + car,
                "--sites",
                oneSite(),
                "--procedure=anchored",
                "--interval=1ms",
                "--coefficients=response",
                "--site-array=4x8x2",
                "--terminal-array=1x2x2"));
        assertEquals(512 + 1251L * 4 * 64 * 256 * 8, Files.size(folder.resolve("out/response.npy")));
    }

    @Test
    @Tag("slow")
    void theFilterProviderMakesRaysInA512MegabyteHeap() throws IOException {
        Launch.succeed(channel("-Xmx512m", "out", "--provider", "filter", "--detail", "rays"));
        assertTrue(Files.size(folder.resolve("out/rays.csv")) > 1016 * 10 * 20 * 50);
    }
}
