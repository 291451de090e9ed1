package io.chanfield.demo.run;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import java.util.Optional;

/**
 * The array at one end of a run's links, facing +x.
 *
 * @param downtiltDeg mechanical
 * @param electricalTiltDeg of its ports
 * @param ports if the coefficients are those of ports, and not of elements
 */
public record Antenna(
        int rows,
        int columns,
        Polarisation polarisation,
        Element element,
        double downtiltDeg,
        double electricalTiltDeg,
        Optional<Block> ports) {
    /** The neighbouring elements of one polarisation that feed a port. */
    public record Block(int rows, int columns) {}

    /** That of the port whose gain counts: the whole array, unless it is divided into ports. */
    public Block block() {
        return ports.orElse(new Block(rows, columns));
    }

    /** Whether its port has the same gain in every direction. */
    public boolean isIsotropic() {
        return block().equals(new Block(1, 1)) && element == Element.ISOTROPIC;
    }

    public boolean isDish() {
        return element instanceof Aperture;
    }

    /** For the coefficients. */
    public AntennaArray array() {
        return ports.isPresent() ? port() : elements();
    }

    /** For the gain, which is the same for all its ports. */
    public AntennaArray port() {
        return elements().ports(block().rows, block().columns, electricalTiltDeg, 0);
    }

    /** The same, unless it is isotropic and so need not be asked. */
    public Optional<AntennaArray> directedPort() {
        return isIsotropic() ? Optional.empty() : Optional.of(port());
    }

    /** Of the axis of the coefficients. */
    public int size() {
        return rows
                * columns
                * polarisation.count()
                / ports.map(block -> block.rows * block.columns).orElse(1);
    }

    /** One position of it, or one block. */
    Antenna single() {
        Block one = ports.orElse(new Block(1, 1));
        return new Antenna(one.rows, one.columns, polarisation, element, downtiltDeg, electricalTiltDeg, ports);
    }

    private AntennaArray elements() {
        return AntennaArray.panel(rows, columns, polarisation, element).oriented(0, downtiltDeg, 0);
    }
}
