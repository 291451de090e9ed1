package io.chanfield.demo.cli;

import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.ChannelRun;
import io.chanfield.demo.run.Forecast;
import io.chanfield.demo.run.Products;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code chanfield channel} says of a run's size before it writes, and of its results after. */
record RunMessages(ChannelRun run, ModelFlags settings, Path out, PrintWriter err) {
    /** Refuses a run that cannot fit the free bytes of the disk. */
    Forecast announce(long freeBytes) throws IOException {
        Forecast forecast = run.forecast(freeBytes);
        double needed = forecast.bytes() + forecast.temporaryBytes();
        if (needed > (double) freeBytes) {
            throw new IllegalArgumentException("this run needs "
                    + (settings.linksPairs ? "at least " : "about ") + Forecast.size(needed) + " for "
                    + forecast.links() + " links, but the disk of " + out + " has " + Forecast.size((double) freeBytes)
                    + " free; use a longer --interval, smaller arrays, fewer --subcarriers or less --detail");
        }
        err.println("the results will take about " + Forecast.size(forecast.bytes()) + ", for " + forecast.links()
                + " links");
        err.flush();
        return forecast;
    }

    void summarise() {
        if (run.outOfRange() > 0) {
            err.println(
                    "warning: " + run.outOfRange() + " of " + run.links()
                            + " links are outside the distances or heights of "
                            + settings.scenario.label()
                            + "'s formulas (in_range = 0); they take the nearest valid ones, except that path loss keeps growing with distance");
        }
        if (run.alone() > 0) {
            err.println(
                    "warning: " + run.alone() + " positions have no link, because no other vehicle has the same time");
        }
        if (run.links() == 0) {
            err.println(
                    "warning: no two vehicles are within " + Decimals.exact(settings.range) + " m at the same time");
        }
        Products.ALL_FILES.stream()
                .filter(name -> !run.fileNames().contains(name) && Files.exists(out.resolve(name)))
                .forEach(name -> err.println("warning: " + out.resolve(name) + " is left from an earlier run"));
        err.println(run.links() + " links are in " + out.toAbsolutePath().normalize() + ": "
                + String.join(", ", run.fileNames()) + ", " + Page.FILE_NAME + ", " + Manifest.FILE_NAME);
    }
}
