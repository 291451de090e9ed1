package org.example.host;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Sector;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A small slot-level simulator of the downlink: cars drive through 57 wrapped sectors, hand over with hysteresis, choose a
 * beam from a grid, and get an SINR with fading in every slot. Its arguments are the numbers of cars and of slots.
 */
public final class Host {
    private static final double SLOT_SECONDS = 0.5e-3;
    private static final double BANDWIDTH_HZ = 98e6;
    private static final int SUBCARRIERS = 273;
    private static final double METRES_A_SECOND = 30;
    private static final double HEIGHT = 1.5;

    /** The noise over a sector's power: 49 dBm are sent, and a receiver has a noise figure of 9 dB. */
    private static final double NOISE = Math.pow(10, (-174 + 9 - 49) / 10.0) * BANDWIDTH_HZ;

    private static final int SLOTS_A_MEASUREMENT = 40;
    private static final double HYSTERESIS = Math.pow(10, 3 / 10.0);

    private static final AntennaArray PANEL = AntennaArray.panel(8, 8, Polarisation.VERTICAL, Element.SECTOR);
    private static final AntennaArray ROOF = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);

    /** One column covers the whole sector, and eight make a narrow beam. */
    private static final AntennaArray WIDE_BEAM = beam(1, 0);

    private static final List<AntennaArray> GRID =
            IntStream.range(0, 8).mapToObj(k -> beam(8, (k - 3.5) / 4)).toList();

    private Host() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        int slots = args.length > 1 ? Integer.parseInt(args[1]) : 80;
        ChannelModel model = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                .procedure(Procedure.ANCHORED)
                .detail(Detail.RAYS)
                .seed(1)
                .build();
        HexagonalLayout layout = HexagonalLayout.of(2, 500);
        Network network =
                Network.of(model, Sector.around(layout.sites(25), 3), WIDE_BEAM).wrappedAround();
        Positions drop = layout.drop(count, 35, HEIGHT, 1);
        List<Car> cars = IntStream.range(0, count)
                .mapToObj(i -> new Car(network, drop.x(i), drop.y(i), 2 * Math.PI * i / count))
                .toList();

        long start = 0;
        for (int slot = 0; slot < slots; slot++) {
            start = slot == slots / 2 ? System.nanoTime() : start;
            int now = slot;
            int[] beams = schedule(cars, network.sectors().size(), slot);
            cars.parallelStream().forEach(car -> car.step(now, beams));
        }
        double seconds = (System.nanoTime() - start) / 1e9;

        cars.stream().limit(10).forEach(car -> System.out.println(car.summary()));
        System.err.printf(Locale.ROOT, "%.1f slots a second in the second half%n", (slots - slots / 2) / seconds);
    }

    /** Each sector serves its cars in turn, on their beams. One that has none sweeps the grid, so all of them interfere. */
    private static int[] schedule(List<Car> cars, int sectors, int slot) {
        int[] beams = new int[sectors];
        Arrays.setAll(beams, sector -> {
            List<Car> own = cars.stream().filter(car -> car.serving == sector).toList();
            return own.isEmpty() ? (slot + sector) % GRID.size() : own.get(slot % own.size()).beam;
        });
        return beams;
    }

    /** A beam of unit power on the panel's first columns, 6 degrees down and at an azimuth with the given sine. */
    private static AntennaArray beam(int columns, double sine) {
        double[] real = new double[PANEL.size()];
        double[] imaginary = new double[PANEL.size()];
        for (int row = 0; row < 8; row++) {
            for (int column = 0; column < columns; column++) {
                double phase = Math.PI * (row * Math.sin(Math.toRadians(6)) - column * sine);
                real[8 * row + column] = Math.cos(phase) / Math.sqrt(8 * columns);
                imaginary[8 * row + column] = Math.sin(phase) / Math.sqrt(8 * columns);
            }
        }
        return PANEL.weighted(real, imaginary);
    }

    /** A terminal with a channel from every sector. Cars share nothing that changes, so any thread may step any car. */
    private static final class Car {
        private final double startX;
        private final double startY;
        private final double heading;
        private final LinkChannel[] channels;
        private final double[] filteredPowers;

        private int serving = -1;
        private int beam;
        private int handovers;
        private final DoubleSummaryStatistics sinrsDb = new DoubleSummaryStatistics();

        Car(Network network, double x, double y, double heading) {
            startX = x;
            startY = y;
            this.heading = heading;
            channels = new LinkChannel[network.sectors().size()];
            Arrays.setAll(channels, sector -> network.channel(sector, WIDE_BEAM, ROOF));
            filteredPowers = new double[channels.length];
        }

        /** The fading comes from the change of position, so there is no Doppler term to add. */
        void step(int slot, int[] beams) {
            double metres = METRES_A_SECOND * SLOT_SECONDS * slot;
            for (LinkChannel channel : channels) {
                channel.moveTo(startX + metres * Math.cos(heading), startY + metres * Math.sin(heading), HEIGHT);
            }
            if (slot % SLOTS_A_MEASUREMENT == 0) {
                chooseSector();
                beam = best(GRID.size(), k -> meanPower(serving, GRID.get(k)));
            }
            sinrsDb.accept(sinrDb(beams));
        }

        private void chooseSector() {
            Arrays.setAll(filteredPowers, sector -> (filteredPowers[sector] + meanPower(sector, WIDE_BEAM)) / 2);
            int strongest = best(channels.length, sector -> filteredPowers[sector]);
            if (serving < 0) {
                serving = strongest;
            } else if (filteredPowers[strongest] > HYSTERESIS * filteredPowers[serving]) {
                serving = strongest;
                handovers++;
            }
        }

        /** If the car were served in this slot: the one SINR that has the capacity of all its subcarriers. */
        private double sinrDb(int[] beams) {
            double[] signal = new double[SUBCARRIERS];
            double[] interference = new double[SUBCARRIERS];
            for (int sector = 0; sector < channels.length; sector++) {
                boolean own = sector == serving;
                addPowers(sector, GRID.get(own ? beam : beams[sector]), own ? signal : interference);
            }
            double nats = 0;
            for (int k = 0; k < SUBCARRIERS; k++) {
                nats += Math.log1p(signal[k] / (interference[k] + NOISE)) / SUBCARRIERS;
            }
            return 10 * Math.log10(Math.expm1(nats));
        }

        private double meanPower(int sector, AntennaArray siteBeam) {
            double[] powers = new double[SUBCARRIERS];
            addPowers(sector, siteBeam, powers);
            return Arrays.stream(powers).sum() / SUBCARRIERS;
        }

        private void addPowers(int sector, AntennaArray siteBeam, double[] sums) {
            float[] h = channels[sector]
                    .antennas(siteBeam, ROOF)
                    .response(BANDWIDTH_HZ, SUBCARRIERS)
                    .toArray();
            for (int k = 0; k < SUBCARRIERS; k++) {
                sums[k] += h[2 * k] * h[2 * k] + h[2 * k + 1] * h[2 * k + 1];
            }
        }

        String summary() {
            return String.format(
                    Locale.ROOT,
                    "sector %2d, beam %d, handovers %d; SINR %4.1f dB, from %4.1f to %4.1f",
                    serving,
                    beam,
                    handovers,
                    sinrsDb.getAverage(),
                    sinrsDb.getMin(),
                    sinrsDb.getMax());
        }

        private static int best(int count, IntToDoubleFunction power) {
            double[] powers = IntStream.range(0, count).mapToDouble(power).toArray();
            return IntStream.range(0, count)
                    .reduce((a, b) -> powers[b] > powers[a] ? b : a)
                    .orElseThrow();
        }
    }
}
