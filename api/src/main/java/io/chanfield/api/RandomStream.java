package io.chanfield.api;

import io.chanfield.internal.Require;

/**
 * The random numbers from which a provider builds a field, obtained from {@link FieldSpec#random}.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood, 2014). Every method is spelled out here because the JDK is free
 * to change how its own generators make doubles, bounded integers and normals.
 *
 * <p>A stream has state: use it in one thread, while building a source, and never in a look-up.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    RandomStream(long key) {
        state = key;
    }

    /** {@return the next 64 random bits} */
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** {@return the next uniform number, strictly between 0 and 1} */
    public double nextUniform() {
        return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** {@return the next standard normal number} */
    public double nextNormal() {
        return StandardNormal.quantile(nextUniform());
    }

    /**
     * Returns the next integer.
     *
     * @param bound the number of equally likely results, at least 1
     * @return an integer from 0 to {@code bound - 1}
     */
    public int nextInt(int bound) {
        Require.between("bound", bound, 1, Integer.MAX_VALUE);
        return (int) ((nextLong() >>> 1) % bound); // With 63 bits the bias is under 2^-32.
    }

    /**
     * Returns the next permutation.
     *
     * @param size its length, not negative
     * @return the integers from 0 to {@code size - 1}, in uniformly random order
     */
    public int[] nextPermutation(int size) {
        int[] order = new int[Require.between("size", size, 0, Integer.MAX_VALUE)];
        for (int i = 0; i < size; i++) {
            int place = nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }

    /**
     * Gives random bits by address, for providers that need noise on a lattice: {@code hash(hash(key, row), column)}.
     *
     * @param key from {@link #nextLong}, or from an earlier hash
     * @param word any number
     * @return 64 bits that depend on both
     */
    public static long hash(long key, long word) {
        return mix((key ^ word) + GOLDEN_GAMMA);
    }

    static long fold(long key, double number) {
        return hash(key, Double.doubleToLongBits(number));
    }

    /** The length goes first, so that texts folded one after another cannot run together. */
    static long fold(long key, String text) {
        long folded = hash(key, text.length());
        for (int i = 0; i < text.length(); i++) {
            folded = hash(folded, text.charAt(i));
        }
        return folded;
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
