package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.report.Periodogram;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The channel of a link whose ends move in straight lines, at 3.5 GHz and with the rays summed. */
final class Journey {
    static final AntennaArray ONE = AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC);
    static final double STEP = Periodogram.STEP_WAVELENGTHS * Geometry.EXACT_SPEED_OF_LIGHT / 3.5e9;

    private Journey() {}

    /** The speeds are shares of that of both ends together. */
    static Periodogram spectrum(
            BiFunction<Positions, Positions, List<Link>> model,
            Vector first,
            Vector firstSpeed,
            Vector second,
            Vector secondSpeed) {
        Ends ends = new Ends(line(first, firstSpeed), line(second, secondSpeed));
        List<Link> links = model.apply(ends.departure(), ends.arrival());
        double[][] channel = new double[2][links.size()];
        for (int i = 0; i < links.size(); i++) {
            FrequencyResponse h =
                    Taps.of(links.get(i), ends.distance(i), 3.5e9, ONE, ONE).response(1, 1);
            channel[0][i] = h.real(0, 0, 0);
            channel[1][i] = h.imaginary(0, 0, 0);
        }
        return new Periodogram().add(channel[0], channel[1]);
    }

    /** One point, moved east by a kilometre at a time: far enough for independent links. */
    static Positions apart(double x, double y, double z, int count) {
        return line(new Vector(x, y, z), new Vector(1000, 0, 0), count);
    }

    private static Positions line(Vector start, Vector speed) {
        return line(start, speed.times(STEP), Periodogram.LENGTH);
    }

    private static Positions line(Vector start, Vector step, int count) {
        List<Vector> points = IntStream.range(0, count)
                .mapToObj(i -> start.plus(step.times(i)))
                .toList();
        return Positions.of(
                Models.values(points, Vector::x), Models.values(points, Vector::y), Models.values(points, Vector::z));
    }
}
