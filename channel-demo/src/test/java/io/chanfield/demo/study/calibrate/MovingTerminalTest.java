package io.chanfield.demo.study.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.report.Periodogram;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The anchored procedure as its user consumes it: rays summed along a track. Physics is the reference. */
class MovingTerminalTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos");

    static List<TrackKind> kinds() {
        return FadingSection.TRACK_KINDS;
    }

    static List<TrackKind> envelopes() {
        return FadingSection.ENVELOPES;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noPowerIsShiftedFurtherThanTheSpeedAllows(TrackKind kind) {
        List<DopplerSpectrum> tracks =
                spectra(kind, kind.builder(SOS, Procedure.ANCHORED).build(), 2);
        for (DopplerSpectrum track : tracks) {
            assertEquals(0, 100 * track.fading.beyond(1.1), kind.aimPercent());
        }
        assertEquals(
                0,
                tracks.stream()
                        .mapToDouble(track -> 100 * track.received.beyond(1.1))
                        .average()
                        .orElseThrow(),
                kind.aimPercent());
    }

    @Test
    void theFilterProviderGivesTheSameDopplerLimit() {
        TrackKind kind = new TrackKind(Scenario.UMA, StateChoice.LOS, 100, 0);
        DopplerSpectrum track = spectra(
                        kind,
                        kind.builder(SpatialConsistency.provider("filter"), Procedure.ANCHORED)
                                .build(),
                        1)
                .get(0);
        assertEquals(0, 100 * track.fading.beyond(1.1), 0.1);
    }

    /**
     * Tracks head every way, so on average any spectrum is symmetric. Each is therefore taken with the sign of its predicted
     * mean shift, which a wrong sign or size of the shift then fails. The allowance is the window's width of two bins.
     */
    @ParameterizedTest
    @CsvSource({"UMI, NLOS", "V2V_URBAN, LOS"})
    void theSpectrumHasTheShapeThatTheRaysDirectionsGive(Scenario scenario, StateChoice state) {
        TrackKind kind = new TrackKind(scenario, state, 100, 0);
        List<DopplerSpectrum> tracks =
                spectra(kind, kind.builder(SOS, Procedure.ANCHORED).build(), 10);
        for (int order = 1; order <= 4; order++) {
            int n = order;
            Expect.mean(
                    0,
                    n * Math.pow(2.0 / 64, 2),
                    tracks.stream()
                            .mapToDouble(track -> Math.pow(Math.signum(moment(track.predicted, 1)), n)
                                    * (moment(track.fading.shares(), n) - moment(track.predicted, n)))
                            .toArray());
        }
    }

    /** The comparison above must be able to fail: the rays of a drop have no fading. */
    @Test
    void aDropsSpectrumLiesFarFromThatShape() {
        TrackKind kind = FadingSection.STREET;
        DopplerSpectrum drop =
                spectra(kind, kind.builder(SOS, Procedure.DROP).build(), 1).get(0);
        DopplerSpectrum anchored = DopplerSpectrum.along(
                kind.track(kind.builder(SOS, Procedure.ANCHORED).build(), 0));
        assertEquals(0, 100 * anchored.received.beyond(1.1), kind.aimPercent());
        assertTrue(drop.misfit() > 5 * anchored.misfit(), drop.misfit() + " against " + anchored.misfit());
    }

    @ParameterizedTest
    @MethodSource("envelopes")
    void theReceivedPowerHasRayleighsOrRicesDistribution(TrackKind kind) {
        GoodnessOfFit fit = PowerDistribution.of(kind, SOS).fit();
        assertTrue(fit.probability() > PowerDistribution.LEAST_PROBABILITY, fit::toString);
    }

    /** A share changes by at most 2 a metre between anchors that are 3.3 m apart or more. A jump would grow as steps shrink. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void delaysMoveNoFasterThanARealPathAndPowersDoNotJump(StateChoice state) {
        ChannelModel model = ProcedureComparison.model(SOS, Procedure.ANCHORED, state);
        for (double metres : new double[] {1, 0.1, 0.01, 0.001}) {
            ProcedureComparison.Steps steps = ProcedureComparison.largestSteps(model, metres);
            assertEquals(0, 1e-9 * steps.delayNs() * 299_792_458 / metres, 2);
            assertEquals(0, steps.power() / metres, 2);
            assertEquals(0, steps.angleDeg());
        }
    }

    /** Each ray's phase is the integral of its own Doppler shift, so the spectrum has the shape that the directions give it. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    void procedureAHasTheDopplerSpectrumOfItsRays(StateChoice state) {
        TrackKind kind = new TrackKind(Scenario.UMI, state, 100, 0.2);
        // A strong direct ray would hide the scattered ones, and a drop has it right too.
        ChannelModel model = kind.builder(SOS, Procedure.DROP)
                .override(LinkState.LOS, "mu_K", -3)
                .override(LinkState.LOS, "sigma_K", 0)
                .build();
        DopplerSpectrum track = DopplerSpectrum.along(kind.followed(model, 0));
        DopplerSpectrum unfollowed = DopplerSpectrum.along(kind.track(model, 0));
        assertTrue(100 * track.received.beyond(1.1) < kind.aimPercent());
        assertTrue(unfollowed.misfit() > 5 * track.misfit(), unfollowed.misfit() + " against " + track.misfit());
    }

    /** A quarter of the links that calibrate takes, and so with an allowance of two standard errors. */
    @ParameterizedTest
    @MethodSource("io.chanfield.demo.study.calibrate.SpreadWidening#all")
    void theMedianSpreadsStayNearThoseOfADrop(SpreadWidening widening) {
        widening.run(SOS, SpreadWidening.LINKS / 4)
                .forEach((spread, percent) -> assertEquals(
                        0, percent.value(), SpreadWidening.aimPercent(spread) + 2 * percent.error(), spread.name()));
    }

    @Test
    @SuppressWarnings("deprecation")
    void aSitesTerminalsShareNoAngularBiasUnlikeUnderContinuous() {
        Expect.mean(1, squaredScores(Procedure.ANCHORED));
        assertTrue(Percentiles.median(squaredScores(Procedure.CONTINUOUS)) > 4);
    }

    @Test
    @SuppressWarnings("deprecation")
    void departureAndArrivalAreIndependentBetweenVehiclesUnlikeUnderContinuous() {
        Expect.mean(0, Symmetry.sameSide(SOS, Procedure.ANCHORED));
        Estimate continuous = Estimate.ofMean(Symmetry.sameSide(SOS, Procedure.CONTINUOUS));
        assertTrue(continuous.value() > 10 * continuous.error());
    }

    @Test
    void revisitsAndSwapsKeepTheirBits() throws IOException {
        assertTrue(Symmetry.revisitsKeepTheirBits(SOS, Procedure.ANCHORED));
        assertTrue(Symmetry.isReciprocal(SOS, Procedure.ANCHORED));
    }

    @Test
    void aVerdictSaysWhenNoiseCouldTurnIt() {
        assertEquals("met", new Estimate(-5, 2).against(10));
        assertEquals("met, within noise", new Estimate(7, 2).against(10));
        assertEquals("MISSED, within noise", new Estimate(13, 2).against(10));
        assertEquals("MISSED", new Estimate(-15, 2).against(10));
    }

    private static double[] squaredScores(Procedure procedure) {
        return Symmetry.siteBiases(SOS, procedure).stream()
                .mapToDouble(bias -> Math.pow(bias.value() / bias.error(), 2))
                .toArray();
    }

    private static double moment(double[] shares, int order) {
        double[] shifts = Periodogram.shifts();
        return IntStream.range(0, shifts.length)
                .mapToDouble(bin -> shares[bin] * Math.pow(shifts[bin], order))
                .sum();
    }

    /** Along tracks of one kind. */
    private static List<DopplerSpectrum> spectra(TrackKind kind, ChannelModel model, int tracks) {
        return IntStream.range(0, tracks)
                .mapToObj(track -> DopplerSpectrum.along(kind, model, track))
                .toList();
    }
}
