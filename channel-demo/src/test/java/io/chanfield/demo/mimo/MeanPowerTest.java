package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is blended or added, each element of a site's array receives the link's gain on average. */
class MeanPowerTest {
    /** So many make a tenth of a dB four standard errors. */
    private static final int LINKS = 450;

    private static final double TENTH_OF_A_DB = 0.023;

    /** The corners of a panel of 8 by 8, which are furthest from its phase centre. */
    private static final AntennaArray CORNERS =
            AntennaArray.panel(2, 2, Polarisation.VERTICAL, Element.ISOTROPIC).spaced(3.5, 3.5);

    /** Its elements fade independently, so that few links give the mean. */
    private static final AntennaArray WIDE =
            AntennaArray.panel(4, 8, Polarisation.VERTICAL, Element.ISOTROPIC).spaced(40, 40);

    @ParameterizedTest
    @CsvSource({
        "UMI, DROP, 1, true, NONE, false, 40",
        "UMA, ANCHORED, 1, true, PORTRAIT, true, 60",
        "UMA, DROP, 0, true, NONE, true, 60",
        "UMI, DROP, 0, false, LANDSCAPE, false, 60",
        "V2V_URBAN, DROP, 0, true, NONE, true, 60"
    })
    void everyElementHasTheLinksGain(
            Scenario scenario,
            Procedure procedure,
            double indoorShare,
            boolean softLos,
            Blockage blockage,
            boolean oxygenAndDelays,
            double metres) {
        ChannelModel model = ChannelModel.builder(
                        scenario, oxygenAndDelays ? 60e9 : 3.5e9, SpatialConsistency.provider("sos:sinusoids=128"))
                .detail(Detail.RAYS)
                .procedure(procedure)
                .indoorShare(indoorShare)
                .softLos(softLos)
                .blockage(blockage)
                .oxygen(oxygenAndDelays)
                .absoluteDelays(oxygenAndDelays)
                .build();
        Positions first = row(0, scenario.siteHeight());
        Positions second = row(metres, 1.5);
        List<Known> known = Collections.nCopies(LINKS, Known.NOTHING);
        List<Link> links = scenario.isVehicular()
                ? model.vehicles().links(first, second)
                : model.site(new Site("mast", 0, 0, 0)).links(first, second, known);
        double[][] shares = new double[CORNERS.size()][LINKS];
        for (int i = 0; i < LINKS; i++) {
            Taps taps = Links.taps(links.get(i), CORNERS, WIDE);
            double all = WIDE.size() * Math.pow(10, links.get(i).gainDb() / 10);
            FrequencyResponse response = taps.response(2e9, 4);
            for (int element = 0; element < CORNERS.size(); element++) {
                for (int at = 0; at < 4 * WIDE.size(); at++) {
                    shares[element][i] += Links.power(Links.at(response, at / 4, element, at % 4)) / (4 * all);
                }
            }
        }
        for (double[] element : shares) {

            assertEquals(1, Arrays.stream(element).average().orElseThrow(), TENTH_OF_A_DB);
        }
    }

    /** A kilometre apart, and so independent. */
    private static Positions row(double y, double z) {
        return Positions.of(
                IntStream.range(0, LINKS).mapToDouble(i -> 1000.0 * i).toArray(),
                DoubleStream.generate(() -> y).limit(LINKS).toArray(),
                DoubleStream.generate(() -> z).limit(LINKS).toArray());
    }
}
