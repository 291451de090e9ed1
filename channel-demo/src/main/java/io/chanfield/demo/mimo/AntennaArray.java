package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Line;
import io.chanfield.demo.antenna.sum.RayAngles;
import io.chanfield.demo.antenna.sum.Weights;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Orientation;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.propagation.Directions;
import io.chanfield.demo.propagation.PackedRays.Quantity;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A rectangular array of like elements (7.3), and the way it faces (7.1).
 *
 * <pre>{@code
 * AntennaArray panel = AntennaArray.panel(4, 8, Polarisation.SLANTED, Element.SECTOR).oriented(30, 12, 0);
 * AntennaArray phone = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC);
 * }</pre>
 *
 * <p>In its own axes an array faces +x', and lies in the plane of y' and z' with its centre at the origin, which is the
 * phase centre. Rows count upwards and columns along +y', from 0 and on through all panels. An element has the number
 * {@code (row * columns + column) * polarisations + p}. In an array with {@link #ports}, the ports take the place of the
 * elements and are numbered likewise. Each method returns a new array.
 */
public final class AntennaArray {
    private static final int MAX_ELEMENTS = 1 << 16;
    private static final double MAX_SPACING = 1e6;

    final Line rows;
    final Line columns;
    final Polarisation polarisation;
    final PolarisationModel model;
    final Element element;
    final Orientation orientation;
    final Optional<Weights> weights;

    private AntennaArray(
            Line rows,
            Line columns,
            Polarisation polarisation,
            PolarisationModel model,
            Element element,
            Orientation orientation,
            Optional<Weights> weights) {
        rows.check("rows");
        columns.check("columns");
        double elements =
                (double) rows.elements() * rows.panels() * columns.elements() * columns.panels() * polarisation.count();
        if (elements > MAX_ELEMENTS) {
            throw new IllegalArgumentException(
                    "an array may have " + MAX_ELEMENTS + " elements, but this one has " + Decimals.exact(elements));
        }
        this.rows = rows;
        this.columns = columns;
        this.polarisation = polarisation;
        this.model = model;
        this.element = element;
        this.orientation = orientation;
        this.weights = weights;
    }

    /**
     * Returns one panel that faces +x, with its positions half a wavelength apart and polarisation model 2.
     *
     * @param rows the positions above each other, M in the standard
     * @param columns the positions side by side, N
     * @param polarisation the elements at each position, P
     * @param element their pattern
     * @return the array, which may have up to 65,536 elements
     */
    public static AntennaArray panel(int rows, int columns, Polarisation polarisation, Element element) {
        return new AntennaArray(
                Line.of(count("rows", rows)),
                Line.of(count("columns", columns)),
                Require.present("polarisation", polarisation),
                PolarisationModel.MODEL_2,
                Require.present("element", element),
                Orientation.LEVEL,
                Optional.empty());
    }

    /**
     * Turns the array mechanically, pattern and polarisation included. The angles replace any earlier ones.
     *
     * @param bearingDeg α, the azimuth of the boresight, in degrees
     * @param downtiltDeg β, in degrees; positive points down
     * @param slantDeg γ, the roll about the boresight, in degrees
     * @return the turned array
     */
    public AntennaArray oriented(double bearingDeg, double downtiltDeg, double slantDeg) {
        return facing(Orientation.of(
                Require.finite("bearingDeg", bearingDeg),
                Require.finite("downtiltDeg", downtiltDeg),
                Require.finite("slantDeg", slantDeg)));
    }

    /**
     * Points the boresight along a vector, without a roll, as a dish follows its satellite. It replaces any earlier orientation.
     *
     * @param x the vector's part along +x, in any unit
     * @param y its part along +y
     * @param z its part upwards
     * @return the turned array
     * @throws IllegalArgumentException if the vector has no length
     * @since 0.4.0
     */
    public AntennaArray pointedAt(double x, double y, double z) {
        Vector way = new Vector(x, y, z);
        Require.between("the length of the vector to point along", way.length(), Double.MIN_NORMAL, Double.MAX_VALUE);
        return oriented(way.azimuthDeg(), way.zenithDeg() - 90, 0);
    }

    /**
     * Turns the array further about the vertical, keeping its tilt, as for a sector or a vehicle's heading.
     *
     * @param bearingDeg from +x towards +y, in degrees
     * @return the turned array
     */
    public AntennaArray turned(double bearingDeg) {
        return Require.finite("bearingDeg", bearingDeg) == 0
                ? this
                : facing(Orientation.of(bearingDeg, 0, 0).carrying(orientation));
    }

    /**
     * Sets the distances between the positions of a panel.
     *
     * @param verticalWavelengths dV, from row to row, in wavelengths
     * @param horizontalWavelengths dH, from column to column, in wavelengths
     * @return the array with that spacing
     */
    public AntennaArray spaced(double verticalWavelengths, double horizontalWavelengths) {
        return with(
                rows.spaced(spacing("verticalWavelengths", verticalWavelengths, 1e-3)),
                columns.spaced(spacing("horizontalWavelengths", horizontalWavelengths, 1e-3)));
    }

    /**
     * Repeats the panel. A spacing counts from one panel's first element to the next one's, and is not used along an axis
     * with one panel.
     *
     * @param panelRows Mg, the panels above each other
     * @param panelColumns Ng, the panels side by side
     * @param verticalWavelengths dgV, in wavelengths
     * @param horizontalWavelengths dgH, in wavelengths
     * @return the array of panels
     * @throws IllegalArgumentException if the panels would overlap, or the array is {@link #weighted}
     */
    public AntennaArray panels(
            int panelRows, int panelColumns, double verticalWavelengths, double horizontalWavelengths) {
        requireNoWeights("panels");
        return with(
                rows.repeated(count("panelRows", panelRows), spacing("verticalWavelengths", verticalWavelengths, 0)),
                columns.repeated(
                        count("panelColumns", panelColumns),
                        spacing("horizontalWavelengths", horizontalWavelengths, 0)));
    }

    /**
     * Feeds each block of neighbouring elements of one polarisation from a port, steered electrically by the weights of
     * 7.3-1. They have unit power in all, and phase 0 at the block's first element. Steering moves neither the element's
     * pattern nor its polarisation.
     *
     * @param rowsPerPort the height of a block, which must divide a panel's rows
     * @param columnsPerPort its width, which must divide a panel's columns
     * @param downtiltDeg how far the beam points below the boresight, from -90 to 90 degrees: 12 is the standard's 102
     * @param azimuthDeg how far it points from the boresight towards +y', in degrees
     * @return the array of ports
     * @throws IllegalArgumentException if the blocks do not fit, or the array is {@link #weighted}
     */
    public AntennaArray ports(int rowsPerPort, int columnsPerPort, double downtiltDeg, double azimuthDeg) {
        requireNoWeights("ports");
        Vector beam = Orientation.of(
                        Require.finite("azimuthDeg", azimuthDeg),
                        Require.between("downtiltDeg", downtiltDeg, -90.0, 90.0),
                        0)
                .forward();
        return with(
                rows.inPorts(count("rowsPerPort", rowsPerPort), beam.z()),
                columns.inPorts(count("columnsPerPort", columnsPerPort), beam.y()));
    }

    /**
     * Joins all elements, or all ports if the array has those, into one port: a beam. Its coefficients are the plain sum of
     * w(n) times those of element n. Nothing is conjugated or normalised, so weights whose squares add up to 1 keep the
     * transmitted power. The beam turns with the array.
     *
     * @param real the real part of w(n), for each n below {@link #size}
     * @param imaginary its imaginary part. Both arrays are copied
     * @return an array of size 1
     * @throws IllegalArgumentException if an array has another length, or a part is not a number from -1e6 to 1e6
     * @since 0.3.0
     */
    public AntennaArray weighted(double[] real, double[] imaginary) {
        String each = weights.isPresent()
                ? "port of an array that is already weighted"
                : rows.perPort() * columns.perPort() > 1 ? "port" : "element";
        Weights given = Weights.of(real, imaginary, size(), each);
        Weights all = weights.map(earlier -> earlier.times(given.get(0))).orElse(given);
        return new AntennaArray(rows, columns, polarisation, model, element, orientation, Optional.of(all));
    }

    /**
     * Sets the polarisation model.
     *
     * @param value by default model 2
     * @return the array with that model
     */
    public AntennaArray polarisationModel(PolarisationModel value) {
        return new AntennaArray(
                rows,
                columns,
                polarisation,
                Require.present("polarisationModel", value),
                element,
                orientation,
                weights);
    }

    /** {@return the number of elements, or of ports if it has those; 1 if it is {@link #weighted}} */
    public int size() {
        return weights.isPresent() ? 1 : rows.ports() * columns.ports() * polarisation.count();
    }

    /**
     * Returns the gain of one element or port, which is the same for all of them.
     *
     * @param zenithDeg a direction away from the array in the global axes, in degrees
     * @param azimuthDeg its azimuth, in degrees
     * @return the power of both field components, in dBi
     */
    public double gainDbi(double zenithDeg, double azimuthDeg) {
        Require.finite("zenithDeg", zenithDeg);
        Require.finite("azimuthDeg", azimuthDeg);
        return 10
                * Logs.lg(gains(new Directions(new double[] {zenithDeg}, new double[] {azimuthDeg}))
                        .applyAsDouble(0));
    }

    /**
     * Returns the gains in many directions, with the bits of single calls and much sooner.
     *
     * @param zenithDeg the directions away from the array in the global axes, in degrees
     * @param azimuthDeg their azimuths, as many
     * @return in dBi, for each direction
     * @since 0.4.0
     */
    public double[] gainDbi(double[] zenithDeg, double[] azimuthDeg) {
        Require.length(
                "azimuthDeg",
                Require.present("azimuthDeg", azimuthDeg).length,
                Require.present("zenithDeg", zenithDeg).length,
                "zenith angle");
        for (int i = 0; i < zenithDeg.length; i++) {
            Require.finite("an angle", zenithDeg[i] + azimuthDeg[i]);
        }
        IntToDoubleFunction gains = gains(new Directions(zenithDeg, azimuthDeg));
        double[] all = new double[zenithDeg.length];
        Arrays.setAll(all, i -> 10 * Logs.lg(gains.applyAsDouble(i)));
        return all;
    }

    /**
     * Returns the mean gain of one element or port at a link's departure end.
     *
     * @param link with rays, or else its direct path stands for them
     * @return the gain in each ray's direction, the direct one included, weighted by the rays' powers, in dBi
     */
    public double gainDbi(Link link) {
        double directShare = Require.present("link", link).largeScale().directShare();
        RayColumns all = RayColumns.of(List.of(Waves.directRay(link, 1, 0, 0)), link);
        RayAngles rays = new RayAngles(all.column(Quantity.ZOD), all.column(Quantity.AOD));
        double[] powers = all.column(Quantity.POWER);
        for (int ray = 0; ray < powers.length && powers.length > 1; ray++) {
            powers[ray] *= ray == 0 ? directShare : 1 - directShare;
        }
        Optional<ArrayResponse> recent = RecentResponses.find(RecentResponses.End.DEPARTURE, this, rays);
        IntToDoubleFunction gains = recent.isPresent() ? recent.get()::power : gains(rays.directions());
        double received = 0;
        double sent = 0;
        for (int ray = 0; ray < powers.length; ray++) {
            received += powers[ray] * gains.applyAsDouble(ray);
            sent += powers[ray];
        }
        return 10 * Logs.lg(received / sent);
    }

    /** Whether the two differ at most in their ports and weights. */
    boolean hasTheElementsOf(AntennaArray other) {
        return polarisation == other.polarisation
                && model == other.model
                && element.equals(other.element)
                && orientation.equals(other.orientation)
                && rows.inPorts(1, 0).equals(other.rows.inPorts(1, 0))
                && columns.inPorts(1, 0).equals(other.columns.inPorts(1, 0));
    }

    /** Whether two with the same elements also have the same ports and weights. */
    boolean hasTheBeamsOf(AntennaArray other) {
        return rows.equals(other.rows) && columns.equals(other.columns) && weights.equals(other.weights);
    }

    /** One position of this array, at its centre and without weights. */
    AntennaArray onePosition() {
        return new AntennaArray(Line.of(1), Line.of(1), polarisation, model, element, orientation, Optional.empty());
    }

    /** The linear gain towards each ray. Only weights, which may join two polarisations, make it depend on the field's direction. */
    private IntToDoubleFunction gains(Directions rays) {
        return weights.isPresent() ? new ArrayResponse(this, rays)::power : new PortPattern(this, rays)::power;
    }

    private void requireNoWeights(String method) {
        if (weights.isPresent()) {
            throw new IllegalArgumentException(
                    "an array's weights are for the elements that it had: call " + method + " before weighted");
        }
    }

    private AntennaArray facing(Orientation axes) {
        return new AntennaArray(rows, columns, polarisation, model, element, axes, weights);
    }

    private AntennaArray with(Line newRows, Line newColumns) {
        return new AntennaArray(newRows, newColumns, polarisation, model, element, orientation, weights);
    }

    private static int count(String name, int value) {
        return Require.between(name, value, 1, MAX_ELEMENTS);
    }

    private static double spacing(String name, double wavelengths, double least) {
        return Require.between(name, wavelengths, least, MAX_SPACING);
    }
}
