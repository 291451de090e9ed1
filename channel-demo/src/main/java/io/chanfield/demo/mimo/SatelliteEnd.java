package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.propagation.Atmosphere;
import io.chanfield.demo.propagation.Geometry;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The satellite's side of a link. All rays leave along the direct path, so its antennas and the ionosphere do the same to each. The
 * rays are therefore summed for two ideal ports, θ and φ, and this class then mixes those into the satellite's own. An array can so be
 * pointed anew in every slot, at no cost for each ray.
 */
final class SatelliteEnd implements UnaryOperator<Coefficients> {
    /** In every direction, its ports have the fields (1, 0) and (0, 1). */
    static final AntennaArray IDEAL = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);

    /** The field of each of the satellite's ports behind the ionosphere, as [θ or φ][port], with real and imaginary parts in turn. */
    private final float[] fields;

    private final int ports;

    /** A single ray that keeps both polarisations, into the ideal ports, gives the fields. */
    SatelliteEnd(AntennaArray array, Angles direct, double frequencyHz) {
        ports = array.size();
        Waves probe =
                Waves.of(List.of(List.of(new Ray(1, 0, 1, direct, Double.POSITIVE_INFINITY, 0, 0, 0, 0))), frequencyHz);
        Antennas antennas = new Antennas(array, IDEAL);
        Coefficients sent = antennas.newTaps(1);
        new RaySum(probe, Moves.NONE, antennas).sum(probe.order, sent);
        fields = sent.values;
        Vector turn = Vector.towards(90, Atmosphere.faradayDeg(frequencyHz / 1e9));
        for (int i = 0; i < 2 * ports; i++) {
            double theta = fields[i];
            double phi = fields[2 * ports + i];
            fields[i] = (float) (turn.x() * theta - turn.y() * phi);
            fields[2 * ports + i] = (float) (turn.y() * theta + turn.x() * phi);
        }
    }

    /** The distance that sets the direct ray's phase. Whole wavelengths are left out, since they would only cost precision. */
    static double phaseDistance(SatelliteModel sky, double rangeMetres) {
        double wavelength = Geometry.EXACT_SPEED_OF_LIGHT / sky.frequencyHz();
        double turns = rangeMetres / wavelength;
        return sky.hasAbsoluteDelays() ? wavelength * (turns - Math.floor(turns)) : 0;
    }

    @Override
    public Coefficients apply(Coefficients ideal) {
        Coefficients taps = new Coefficients(ideal.terminalElements, ports, ideal.length, "tap");
        int row = 2 * ideal.length;
        for (int pair = 0; pair < ideal.terminalElements * ports; pair++) {
            for (int p = 0; p < 2; p++) {
                float real = fields[2 * (p * ports + pair % ports)];
                float imaginary = fields[2 * (p * ports + pair % ports) + 1];
                int from = (2 * (pair / ports) + p) * row;
                for (int i = 0; i < row; i += 2) {
                    taps.values[pair * row + i] +=
                            real * ideal.values[from + i] - imaginary * ideal.values[from + i + 1];
                    taps.values[pair * row + i + 1] +=
                            real * ideal.values[from + i + 1] + imaginary * ideal.values[from + i];
                }
            }
        }
        return taps;
    }
}
