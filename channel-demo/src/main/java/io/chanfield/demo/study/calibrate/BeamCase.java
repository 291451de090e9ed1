package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A calibration case of TR 38.821: one satellite over a round Earth, with a hexagonal grid of beams in the plane of the direction sines
 * u and v. Each beam serves one terminal, which is outdoors and in line of sight in the rural scenario. The inner 19 beams count.
 *
 * @param reuse the option for frequency reuse: 1 has one colour, 2 has three and 3 has four
 * @param powerDbm of a beam, or in the uplink of a terminal
 * @param published the 5th, 50th and 95th percentiles of each of the {@link #METRICS}, or NaN
 */
record BeamCase(
        String name,
        boolean uplink,
        double altitudeMetres,
        int reuse,
        double frequencyHz,
        Aperture antenna,
        double terminalDbi,
        double powerDbm,
        double noiseDbm,
        double spacing,
        double centre,
        List<Double> published) {
    static final List<String> METRICS = List.of("loss", "SIR", "SINR");
    static final List<Integer> PERCENTS = List.of(5, 50, 95);

    private static final double EARTH_METRES = 6371e3;
    private static final double BOLTZMANN_DBM = -198.6;

    /** So far apart, two terminals have independent shadowing. */
    private static final double APART_METRES = 300;

    /** By its axial coordinates. */
    private record Beam(int q, int r) {
        int tier() {
            return Math.max(Math.abs(q + r), Math.max(Math.abs(q), Math.abs(r)));
        }
    }

    static List<BeamCase> all() throws IOException {
        return CompanyResults.rows("satellites.csv", "case", BeamCase::read);
    }

    /** For each of the {@link #METRICS}, its values in dB. */
    List<double[]> draw(SpatialConsistencyProvider provider, int drops) {
        SatelliteModel sky = SatelliteSection.model(Scenario.NTN_RURAL, frequencyHz, provider)
                .seed(name.hashCode())
                .state(StateChoice.LOS)
                .build()
                .satellites();
        AntennaArray dish = AntennaArray.panel(1, 1, Polarisation.VERTICAL, antenna);
        RandomStream random = FieldSpec.planar(Acf.exponential(1), 0).random(name);
        int tiers = reuse == 1 ? 4 : 6;
        List<Beam> beams = IntStream.rangeClosed(-tiers, tiers)
                .boxed()
                .flatMap(q -> IntStream.rangeClosed(-tiers, tiers).mapToObj(r -> new Beam(q, r)))
                .filter(beam -> beam.tier() <= tiers)
                .toList();
        List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(METRICS.size()).toList();
        for (int drop = 0; drop < drops; drop++) {
            List<Vector> ways = beams.stream().map(beam -> within(beam, random)).toList();
            double north = APART_METRES * drop;
            double[] pathDb = sky
                    .links(
                            Vector.positions(ways.size(), i -> new Vector(APART_METRES * i, north, 1.5)),
                            Vector.positions(ways.size(), i -> fromTheGround(ways.get(i))))
                    .stream()
                    .mapToDouble(link -> link.gainDb() + terminalDbi)
                    .toArray();
            for (int own = 0; own < beams.size(); own++) {
                if (beams.get(own).tier() <= 2) {
                    Heard heard = receive(own, beams, ways, pathDb, dish);
                    values.get(0).add(-heard.signalDb());
                    values.get(1).add(heard.signalDb() - 10 * Logs.lg(heard.interference));
                    values.get(2)
                            .add(heard.signalDb()
                                    - 10 * Logs.lg(heard.interference + Logs.fromDb(noiseDbm - powerDbm)));
                }
            }
        }
        return values.stream().map(each -> each.build().toArray()).toList();
    }

    /** The interference is a share of the transmitted power. */
    private record Heard(double signalDb, double interference) {}

    /** A terminal hears the other beams of its colour over its own path. A beam hears their terminals, each over theirs. */
    private Heard receive(int own, List<Beam> beams, List<Vector> ways, double[] pathDb, AntennaArray dish) {
        double signalDb = 0;
        double interference = 0;
        for (int other = 0; other < beams.size(); other++) {
            if (colour(beams.get(other)) == colour(beams.get(own))) {
                int terminal = uplink ? other : own;
                Vector axis = way(beams.get(uplink ? own : other), 0, 0);
                double gainDb = pathDb[terminal]
                        + dish.gainDbi(
                                90,
                                Math.toDegrees(
                                        Math.asin(axis.cross(ways.get(terminal)).length())));
                signalDb = other == own ? gainDb : signalDb;
                interference += other == own ? 0 : Logs.fromDb(gainDb);
            }
        }
        return new Heard(signalDb, interference);
    }

    private int colour(Beam beam) {
        return reuse == 1 ? 0 : reuse == 2 ? Math.floorMod(beam.q - beam.r, 3) : 2 * (beam.q & 1) + (beam.r & 1);
    }

    /** Uniform over a beam's hexagon, by rejection. */
    private Vector within(Beam beam, RandomStream random) {
        while (true) {
            double u = random.nextUniform() - 0.5;
            double v = (2 * random.nextUniform() - 1) / Math.sqrt(3);
            if (Math.abs(u) + Math.sqrt(3) * Math.abs(v) <= 1) {
                return way(beam, u, v);
            }
        }
    }

    /** The unit vector from the satellite, with z towards the nadir. The offsets from the beam's axis are in spacings. */
    private Vector way(Beam beam, double offsetU, double offsetV) {
        double u = centre + spacing * (beam.q + beam.r / 2.0 + offsetU);
        double v = spacing * (beam.r * Math.sqrt(3) / 2 + offsetV);
        return new Vector(u, v, Math.sqrt(1 - u * u - v * v));
    }

    /** The vector to the satellite from where a direction meets the Earth, by the law of sines. */
    private Vector fromTheGround(Vector way) {
        double orbit = EARTH_METRES + altitudeMetres;
        double zenith = Math.asin(orbit / EARTH_METRES * Math.hypot(way.x(), way.y()));
        return Vector.towards(Math.toDegrees(zenith), way.azimuthDeg() + 180)
                .times(orbit * way.z() - EARTH_METRES * Math.cos(zenith));
    }

    /** The terminals' figures are those of Table 6.1.1.1-3. */
    private static BeamCase read(CsvReader csv) {
        Function<String, String> text = name -> csv.text(csv.columns().stream()
                .filter(column -> column.heading().equals(name))
                .findFirst()
                .orElseThrow());
        ToDoubleFunction<String> number =
                name -> text.apply(name).isEmpty() ? Double.NaN : Double.parseDouble(text.apply(name));
        boolean uplink = text.apply("link").equals("UL");
        boolean vsat = text.apply("terminal").equals("VSAT");
        double hertz = 1e9 * number.applyAsDouble("frequency_GHz");
        double peakDbi = number.applyAsDouble("gain_dBi");
        double megahertzDb = 10 * Logs.lg(number.applyAsDouble("bandwidth_MHz"));
        double kelvinDb = uplink ? peakDbi - number.applyAsDouble("g_over_t_dB_K") : 10 * Logs.lg(vsat ? 242 : 1453);
        return new BeamCase(
                text.apply("case") + (uplink ? ", uplink" : ", downlink"),
                uplink,
                1000 * number.applyAsDouble("altitude_km"),
                (int) number.applyAsDouble("reuse_option"),
                hertz,
                Aperture.of(number.applyAsDouble("aperture_m"), hertz).withPeakGainDbi(peakDbi),
                !vsat ? 0 : uplink ? 43.2 : 39.7,
                uplink ? (vsat ? 33 : 23) : 30 + number.applyAsDouble("eirp_dBW_MHz") + megahertzDb - peakDbi,
                BOLTZMANN_DBM + kelvinDb + megahertzDb + 60,
                number.applyAsDouble("spacing_uv"),
                number.applyAsDouble("centre_u"),
                METRICS.stream()
                        .flatMap(metric -> PERCENTS.stream()
                                .map(percent -> number.applyAsDouble(metric.toLowerCase(Locale.ROOT) + "_" + percent)))
                        .toList());
    }
}
