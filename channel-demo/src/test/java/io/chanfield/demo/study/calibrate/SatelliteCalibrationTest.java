package io.chanfield.demo.study.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SatelliteCalibrationTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos");

    static Stream<BeamCase> some() throws IOException {
        return BeamCase.all().stream()
                .filter(each -> List.of("3, downlink", "9, downlink", "4, uplink", "7, uplink")
                        .contains(each.name()));
    }

    @ParameterizedTest
    @MethodSource("some")
    void aCaseHasThePercentilesOfTr38821(BeamCase each) {
        assertEquals(
                0,
                SatelliteSection.worstDb(each, SatelliteSection.percentiles(each.draw(SOS, SatelliteSection.DROPS))),
                SatelliteSection.AIM_DB,
                each.name());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("io.chanfield.demo.study.calibrate.BeamCase#all")
    void soHasEveryCase(BeamCase each) {
        aCaseHasThePercentilesOfTr38821(each);
    }

    @Test
    void theDrawnSpreadsFollowEveryColumnOfTheTables() {
        assertEquals(
                List.of(),
                SatelliteSection.columns().stream()
                        .flatMap(column -> SatelliteSection.spreads(column, SOS).stream())
                        .filter(drawn -> !drawn.agrees())
                        .toList());
    }
}
