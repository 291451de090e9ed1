package io.chanfield.api;

import io.chanfield.internal.Require;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * The name of one random field over both ends of a link. Like a {@link FieldSpec} it is an immutable value: equal specs
 * give the same field, and specs that differ in anything give independent ones.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take @serial on a class.
public final class LinkSpec implements Serializable {
    private static final long serialVersionUID = 1;

    /** The dimensions, seed and path, and the transmitter's ACF. */
    private final FieldSpec base;

    private final Acf rxAcf;
    private final JointLaw law;
    private final boolean reciprocal;

    private LinkSpec(FieldSpec base, Acf rxAcf, JointLaw law, boolean reciprocal) {
        this.base = Require.present("base", base);
        this.rxAcf = Require.present("rxAcf", rxAcf);
        this.law = Require.present("law", law);
        this.reciprocal = reciprocal;
        if (reciprocal && !base.acf().equals(rxAcf)) {
            throw new IllegalArgumentException("a reciprocal link needs one ACF at both ends, but txAcf is "
                    + base.acf() + " and rxAcf is " + rxAcf);
        }
    }

    /**
     * Names a 6-D field under the product law.
     *
     * @param txAcf the correlation by the distance that the transmitter moves
     * @param rxAcf the correlation by the distance that the receiver moves
     * @param seed any number
     * @return the spec
     */
    public static LinkSpec spatial(Acf txAcf, Acf rxAcf, long seed) {
        return new LinkSpec(FieldSpec.spatial(Require.present("txAcf", txAcf), seed), rxAcf, JointLaw.PRODUCT, false);
    }

    /**
     * Names a 4-D field under the product law, which ignores both heights.
     *
     * @param txAcf the correlation by the horizontal distance that the transmitter moves
     * @param rxAcf the correlation by the horizontal distance that the receiver moves
     * @param seed any number
     * @return the spec
     */
    public static LinkSpec planar(Acf txAcf, Acf rxAcf, long seed) {
        return new LinkSpec(FieldSpec.planar(Require.present("txAcf", txAcf), seed), rxAcf, JointLaw.PRODUCT, false);
    }

    /**
     * Names the field under another law.
     *
     * @param other the law
     * @return the new spec
     */
    public LinkSpec withLaw(JointLaw other) {
        return new LinkSpec(base, rxAcf, other, reciprocal);
    }

    /**
     * Names a field that keeps its bits when the ends are swapped, with variance 1 at every separation.
     *
     * @return the new spec
     * @throws IllegalArgumentException if the ends have different ACFs
     */
    public LinkSpec reciprocal() {
        return new LinkSpec(base, rxAcf, law, true);
    }

    /**
     * Names an independent field of the same kind.
     *
     * @param name the next step of the path: any text
     * @return the derived spec
     */
    public LinkSpec derive(String name) {
        return new LinkSpec(base.derive(name), rxAcf, law, reciprocal);
    }

    /**
     * Names an independent field of the same kind.
     *
     * @param index the next step of the path
     * @return the derived spec
     */
    public LinkSpec derive(long index) {
        return new LinkSpec(base.derive(index), rxAcf, law, reciprocal);
    }

    /** {@return the dimensions of each end: 2 for a planar link, 3 for a spatial one} */
    public int dimensions() {
        return base.dimensions();
    }

    /** {@return the correlation by the distance that the transmitter moves} */
    public Acf txAcf() {
        return base.acf();
    }

    /** {@return the correlation by the distance that the receiver moves} */
    public Acf rxAcf() {
        return rxAcf;
    }

    /** {@return how the two ACFs combine} */
    public JointLaw law() {
        return law;
    }

    /** {@return whether swapping the ends keeps the value} */
    public boolean isReciprocal() {
        return reciprocal;
    }

    /**
     * Starts the random numbers from which a provider builds this field, as {@link FieldSpec#random} does.
     *
     * @param purpose any text that keeps a provider's streams apart
     * @return a new stream, at its beginning
     */
    public RandomStream random(String purpose) {
        return end("both").random(purpose);
    }

    FieldSpec txField() {
        return end("tx");
    }

    FieldSpec rxField() {
        return end("rx").withAcf(rxAcf);
    }

    LinkSpec variable(int index) {
        return new LinkSpec(base.variable(index), rxAcf, law, reciprocal);
    }

    /** The step holds all that the base lacks, so that links which differ in anything share no field. */
    private FieldSpec end(String which) {
        return base.reserved(which + "," + law.name() + "," + reciprocal + "," + rxAcf.foldInto(txAcf().foldInto(0)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinkSpec spec
                && base.equals(spec.base)
                && rxAcf.equals(spec.rxAcf)
                && law == spec.law
                && reciprocal == spec.reciprocal;
    }

    @Override
    public int hashCode() {
        return txField().hashCode();
    }

    @Override
    public String toString() {
        return (reciprocal ? "reciprocal " : "") + law + " link of " + base + " to " + rxAcf;
    }

    private Object writeReplace() {
        return new Stored(Stored.VERSION, base, rxAcf, law.name(), reciprocal);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a LinkSpec is read from its stored form");
    }

    /** The serial form. Users keep it in files, so its name and components stay. */
    private record Stored(int version, FieldSpec base, Acf rxAcf, String law, boolean reciprocal)
            implements Serializable {
        static final int VERSION = 1;

        private Object readResolve() throws InvalidObjectException {
            Require.serialVersion("LinkSpec", version, VERSION);
            return new LinkSpec(base, rxAcf, JointLaw.valueOf(law), reciprocal);
        }
    }
}
