package io.chanfield.demo.scene.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.scene.files.VehicleTypes.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VehicleTypesTest {
    private static final Optional<Size> BUS = Optional.of(new Size(12, 2.5, 3.4, false));

    private static VehicleTypes read(String text) throws IOException {
        return VehicleTypes.read(new Input(
                "city.rou.xml",
                Optional.empty(),
                () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void aTypeTakesWhatItLacksFromItsClass() throws IOException {
        VehicleTypes types = read("""
                <routes><vTypeDistribution id="mix"><vType id="line" vClass="bus"/><vType id="van" height="2.1"/></vTypeDistribution>
                <vType id="DEFAULT_VEHTYPE" length="4"/><vType id="walker" vClass="pedestrian"/><trip id="0" type="mix"/></routes>""");
        assertEquals(BUS, types.of("line"));
        assertEquals(BUS, types.of("line@7"));
        assertEquals(Optional.of(new Size(5, 1.8, 2.1, false)), types.of("van"));
        assertEquals(Optional.of(new Size(4, 1.8, 1.5, false)), types.of(""));
        assertEquals(Optional.of(true), types.of("walker").map(Size::isPerson));
        assertEquals(Optional.of(1.6), types.of("DEFAULT_BIKETYPE").map(Size::length));
        assertEquals(Optional.empty(), types.of("bus"));
    }

    @Test
    void withoutAFileATypeIsKnownByTheClassInItsName() {
        assertEquals(BUS, VehicleTypes.BY_NAME.of("bus"));
        assertEquals(BUS, VehicleTypes.BY_NAME.of("pt_bus"));
        assertEquals(Optional.of(VehicleTypes.CAR), VehicleTypes.BY_NAME.of("DEFAULT_VEHTYPE"));
        assertEquals(Optional.empty(), VehicleTypes.BY_NAME.of("lorry"));
    }

    @Test
    void mistakesAreRefusedWithTheirPlace() {
        Expect.refused(() -> read("<routes>\n<vType id='a' width='0'/></routes>"), "city.rou.xml, line 2", "width");
        Expect.refused(
                () -> read("<routes><vType id='a' vClass='sledge'/></routes>").of("a"), "needs a length", "'sledge'");
        Expect.refused(() -> read("<routes><vType id='a'/><vType id='a' height='3'/></routes>"), "two sizes");
        Expect.refused(() -> read("<fcd-export/>"), "<routes>", "<fcd-export>");
    }
}
