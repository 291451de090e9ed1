package io.chanfield.api;

import io.chanfield.internal.Require;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * The name of one random field: its dimensions, its ACF, a seed, and a path of derivations.
 *
 * <p>Equal specs give the same field, and specs that differ in anything give independent fields. A simulator therefore
 * needs one seed, and names each variable by a path: {@code spec.derive("site").derive(3).derive("SF")}.
 *
 * <p>Instances are immutable values. A spec and a provider's {@linkplain SpatialConsistencyProvider#selector() selector}
 * are all that another process needs to rebuild a field.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take @serial on a class.
public final class FieldSpec implements Serializable {
    private static final long serialVersionUID = 1;

    private final int dimensions;
    private final Acf acf;
    private final long seed;

    /** The steps, each after a slash: a quoted name, an index, or # and a step of this package's own. */
    private final String path;

    private FieldSpec(int dimensions, Acf acf, long seed, String path) {
        this.dimensions = Require.between("dimensions", dimensions, 1, 3);
        this.acf = Require.present("acf", acf);
        this.seed = seed;
        this.path = Require.present("path", path);
    }

    /**
     * Names a field over x, y and z.
     *
     * @param acf the correlation by distance in space
     * @param seed any number; neighbouring seeds give independent fields
     * @return the spec
     */
    public static FieldSpec spatial(Acf acf, long seed) {
        return new FieldSpec(3, acf, seed, "");
    }

    /**
     * Names a field over x and y, which ignores z. The fields of TR 38.901 are planar.
     *
     * @param acf the correlation by horizontal distance
     * @param seed any number; neighbouring seeds give independent fields
     * @return the spec
     */
    public static FieldSpec planar(Acf acf, long seed) {
        return new FieldSpec(2, acf, seed, "");
    }

    /**
     * Names a field over x, which ignores y and z: for distance along a route, say.
     *
     * @param acf the correlation by distance along x
     * @param seed any number; neighbouring seeds give independent fields
     * @return the spec
     */
    public static FieldSpec linear(Acf acf, long seed) {
        return new FieldSpec(1, acf, seed, "");
    }

    /**
     * Names an independent field with the same dimensions and ACF.
     *
     * @param name the next step of the path: any text
     * @return the derived spec
     */
    public FieldSpec derive(String name) {
        String escaped = Require.present("name", name).replace("\\", "\\\\").replace("\"", "\\\"");
        return step('"' + escaped + '"');
    }

    /**
     * Names an independent field with the same dimensions and ACF.
     *
     * @param index the next step of the path; {@code derive(3)} and {@code derive("3")} differ
     * @return the derived spec
     */
    public FieldSpec derive(long index) {
        return step(Long.toString(index));
    }

    /**
     * Names an independent field with the same dimensions, seed and path.
     *
     * @param other the ACF of the new field
     * @return the new spec
     */
    public FieldSpec withAcf(Acf other) {
        return new FieldSpec(dimensions, other, seed, path);
    }

    /** {@return 1 for a linear field, 2 for a planar one, 3 for a spatial one} */
    public int dimensions() {
        return dimensions;
    }

    /** {@return the field's correlation by distance} */
    public Acf acf() {
        return acf;
    }

    /** {@return the seed, which derived specs share; providers draw from {@link #random} instead} */
    public long seed() {
        return seed;
    }

    /**
     * Starts the random numbers from which a provider builds this field. They depend on the whole spec and on the
     * purpose, and on nothing else.
     *
     * @param purpose any text that keeps a provider's streams apart, such as {@code "phases"}
     * @return a new stream, at its beginning
     */
    public RandomStream random(String purpose) {
        long key = acf.foldInto(RandomStream.hash(RandomStream.hash(0, seed), dimensions));
        return new RandomStream(RandomStream.fold(RandomStream.fold(key, path), Require.present("purpose", purpose)));
    }

    /** Names a variable of the default bank. */
    FieldSpec variable(int index) {
        return reserved(Integer.toString(index));
    }

    /** Takes a step that no call of {@code derive} can produce. */
    FieldSpec reserved(String step) {
        return step("#" + step);
    }

    private FieldSpec step(String step) {
        return new FieldSpec(dimensions, acf, seed, path + "/" + step);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FieldSpec spec
                && dimensions == spec.dimensions
                && seed == spec.seed
                && acf.equals(spec.acf)
                && path.equals(spec.path);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(random("").nextLong());
    }

    @Override
    public String toString() {
        return dimensions + "-D " + acf + " seed " + seed + path;
    }

    private Object writeReplace() {
        return new Stored(Stored.VERSION, dimensions, acf, seed, path);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a FieldSpec is read from its stored form");
    }

    /** The serial form. Users keep it in files, so its name and components stay. */
    private record Stored(int version, int dimensions, Acf acf, long seed, String path) implements Serializable {
        static final int VERSION = 1;

        private Object readResolve() throws InvalidObjectException {
            Require.serialVersion("FieldSpec", version, VERSION);
            return new FieldSpec(dimensions, acf, seed, path);
        }
    }
}
