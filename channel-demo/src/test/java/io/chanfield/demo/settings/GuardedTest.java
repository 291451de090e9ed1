package io.chanfield.demo.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.study.measure.Scatter;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GuardedTest {
    private static final FieldSpec SPEC = FieldSpec.planar(Acf.exponential(10), 1);

    @Test
    void aGuardedProviderGivesItsOwnValues() {
        SpatialConsistencyProvider sos = SpatialConsistency.provider("sos");
        Positions a = Scatter.inBox("a", 30, 100, 2);
        Positions b = Scatter.inBox("b", 30, 100, 2);
        Function<SpatialConsistencyProvider, VehicleModel> road =
                provider -> ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, provider)
                        .build()
                        .vehicles();
        assertEquals(road.apply(sos).links(a, b), road.apply(new Guarded(sos)).links(a, b));
        assertEquals(
                road.apply(sos).link(0, 0, 1, 50, 0, 2),
                road.apply(new Guarded(sos)).link(0, 0, 1, 50, 0, 2));
    }

    @Test
    void aRefusedSpecStaysTheUsersMistakeButAnyOtherExceptionIsTheProviders() {
        SpatialConsistencyProvider broken = mock(SpatialConsistencyProvider.class);
        when(broken.name()).thenReturn("mine");
        when(broken.selector()).thenReturn("mine:a=1");
        when(broken.source(any()))
                .thenThrow(new IllegalArgumentException("too short a distance"))
                .thenThrow(new IllegalStateException("no licence"))
                .thenReturn((x, y, z) -> {
                    throw new IllegalArgumentException("x is odd");
                });
        Guarded guarded = new Guarded(broken);
        Expect.refused(() -> guarded.source(SPEC), "provider mine: too short");
        Expect.mentions(
                assertThrows(Guarded.Failure.class, () -> guarded.source(SPEC)).getMessage(), "mine:a=1", "no licence");
        CorrelatedRandomSource source = guarded.source(SPEC);
        Expect.mentions(
                assertThrows(Guarded.Failure.class, () -> source.normal(1, 2, 3))
                        .getMessage(),
                "mine:a=1",
                "x is odd");
    }
}
