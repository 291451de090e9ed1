package io.chanfield.demo.cli.channel;

import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.propagation.ScenarioFacts.Trait;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.ChannelRun;
import io.chanfield.demo.run.Forecast;
import io.chanfield.demo.run.Sampling;
import io.chanfield.demo.run.Unlinked;
import io.chanfield.demo.run.results.Results;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Manifest;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code chanfield channel} says of a run's size before it writes, and of its results after. */
record RunMessages(ChannelRun run, ChosenModel settings, boolean hasSites, Path out, RunFlags flags) {
    /** A run of so many links, along dense tracks, gains from held anchors. */
    private static final int LONG_RUN = 20_000;

    /** Refuses a run that cannot fit the free bytes of the disk. */
    Forecast announce(long freeBytes) throws IOException {
        Forecast forecast = run.forecast(freeBytes);
        double needed = forecast.bytes() + forecast.temporaryBytes();
        if (needed > (double) freeBytes) {
            throw new IllegalArgumentException("this run needs "
                    + (settings.linksPairs ? "at least " : "about ") + Words.size(needed) + " for "
                    + forecast.links() + " links, but the disk of " + out + " has " + Words.size((double) freeBytes)
                    + " free; use a longer --interval, smaller arrays, fewer --subcarriers or less --detail");
        }
        flags.inform("the results will take about " + Words.size(forecast.bytes()) + ", for "
                + Words.count(forecast.links(), "link"));
        flags.noteIf(
                settings.procedure == Procedure.ANCHORED
                        && flags.has(ProductFlags.COEFFICIENTS)
                        && !flags.isOn(ProductFlags.FAST)
                        && forecast.links() >= LONG_RUN
                        && forecast.isDense(),
                "along these tracks --fast would compute the coefficients sooner, within 1e-3 of these");

        return forecast;
    }

    /** Of what came out. */
    void warn() {
        boolean satellites = settings.scenario.hasSatellites();
        flags.warnIf(
                run.outOfRange() > 0 && satellites,
                run.outOfRange() + " of " + Words.count(run.links(), "link")
                        + " are below 10 degrees (in_range = 0), and take the tables of 10 degrees");
        flags.noteIf(
                satellites && run.unlinked().positions() > 0,
                "no satellite is high enough for " + Words.count(run.unlinked().positions(), "position")
                        + ", which the files leave out");
        flags.warnIf(
                run.outOfRange() > 0 && !satellites,
                run.outOfRange() + " of " + Words.count(run.links(), "link") + (run.outOfRange() == 1 ? " is" : " are")
                        + " outside the distances or heights of "
                        + settings.scenario.label()
                        + "'s formulas (in_range = 0); they take the nearest valid ones, except that path loss keeps growing with distance");
        warnOfHeights();
        if (settings.linksPairs) {
            warnOfUnlinked();
        }
        run.sampling()
                .filter(steps -> settings.hasFading() && steps.isTooCoarse())
                .ifPresent(this::warnOfCoarse);
        for (String name : Results.ALL_FILES) {
            flags.warnIf(
                    !run.fileNames().contains(name) && Files.exists(out.resolve(name)),
                    out.resolve(name) + " is left from an earlier run");
        }
    }

    void summarise() {
        flags.inform(Words.count(run.links(), "link") + (run.links() == 1 ? " is in " : " are in ")
                + out.toAbsolutePath().normalize() + ": " + String.join(", ", run.fileNames()) + ", " + Page.FILE_NAME
                + ", " + Manifest.FILE_NAME);
    }

    private void warnOfCoarse(Sampling steps) {
        BigDecimal milliseconds = new BigDecimal(1000 * steps.longestInterval(), new MathContext(2, RoundingMode.DOWN));
        flags.warn((flags.has(Timeline.INTERVAL) ? "--interval is too long" : "the positions are too far apart")
                + " for the fading in the coefficients: " + Math.round(100 * steps.coarseShare())
                + " % of the steps are over half a wavelength, so a Doppler spectrum taken from the files is aliased; --interval "
                + milliseconds.stripTrailingZeros().toPlainString() + "ms resolves it");
    }

    private void warnOfHeights() {
        boolean aerial = flags.isOn(ModelFlags.AERIAL);
        if (run.highest() <= settings.aerialHeight()) {
            if (aerial && run.links() > 0) {
                flags.warn("--aerial has no effect, since no terminal is above "
                        + Decimals.exact(settings.aerialHeight()) + " m");
            }
            return;
        }
        String threshold = Decimals.exact(settings.aerialHeight()) + " m";
        String limit = settings.linksPairs && settings.facts.has(Trait.HIGHER_END_IS_MAST)
                ? settings.scenario.label() + " takes an end above " + threshold + " for a mast"
                : "the formulas of " + settings.scenario.label() + " are for terminals up to " + threshold;
        flags.warnIf(
                !aerial,
                "links reach a height of " + Decimals.rough(run.highest()) + " m, but " + limit
                        + "; for drones, add --aerial");
        flags.unusedIf(
                aerial && settings.blockage != Blockage.NONE, ModelFlags.BLOCKAGE, "on drones, above " + threshold);
    }

    private void warnOfUnlinked() {
        Unlinked unlinked = run.unlinked();
        String range = "--range " + Decimals.exact(settings.range) + " m";
        if (hasSites) {
            flags.warnIf(
                    unlinked.positions() > 0,
                    Words.have(unlinked.positions(), "position") + " no link, because no site is within " + range
                            + " at their time");
            flags.warnIf(
                    unlinked.partlyHeard() > 0 && flags.has(ProductFlags.POWER),
                    "at " + Words.count(unlinked.partlyHeard(), "position") + ", " + range
                            + " leaves out sites that would interfere, so the SINR in serving.csv is too high; give a --range that reaches them all");
            if (!unlinked.movingSites().isEmpty()) {
                flags.warn(Words.have(unlinked.movingSites().size(), "moving site")
                        + " no link, because no terminal is within "
                        + range + " during their times; the first is '"
                        + unlinked.movingSites().get(0) + "'");
            }
            return;
        }
        // In any traffic, the first vehicle and the last are alone for a while.
        flags.noteIf(
                unlinked.positions() > 0,
                Words.have(unlinked.positions(), "position") + " no link, because no other terminal has the same time");
        flags.warnIf(
                !flags.has(Timeline.INTERVAL)
                        && (unlinked.skips() > 0 || (run.links() == 0 && unlinked.positions() > 1)),
                "the terminals' times differ, and only rows with the same time are linked; --interval, as in 100ms, gives all the same times");
        flags.warnIf(run.links() == 0, "no two terminals are within " + range + " at the same time");
    }
}
