package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Some links, each with what is known of it. */
@SuppressWarnings("ArrayRecordComponent") // It lives within one call, and is never compared.
record Batch(Ends ends, Known[] known) {
    /** What is done to the links that have one key, which stand at some places in the whole batch. */
    @FunctionalInterface
    interface Step<K, T> {
        T[] apply(K key, Batch some, int[] places);
    }

    int size() {
        return known.length;
    }

    /** The places must rise. */
    Batch select(int[] places) {
        return places.length == size() ? this : new Batch(ends.select(places), pick(known, places));
    }

    Batch telling(UnaryOperator<Known> change) {
        Known[] changed = known.clone();
        Arrays.setAll(changed, i -> change.apply(known[i]));
        return new Batch(ends, changed);
    }

    /** The places of the chosen links, rising. */
    int[] places(IntPredicate chosen) {
        int[] places = new int[size()];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            if (chosen.test(i)) {
                places[count++] = i;
            }
        }
        return count == places.length ? places : Arrays.copyOf(places, count);
    }

    /** Takes the links through a step in groups of equal keys, and returns the results in the links' order. */
    <K, T> T[] inGroups(IntFunction<K> keys, IntFunction<T[]> newArray, Step<K, T> step) {
        if (size() == 1) {
            return step.apply(keys.apply(0), this, new int[1]);
        }
        T[] results = newArray.apply(size());
        for (int next = 0; next < results.length; next++) {
            if (results[next] == null) {
                K key = keys.apply(next);
                int[] places = places(i -> results[i] == null && keys.apply(i).equals(key));
                T[] done = step.apply(key, select(places), places);
                for (int i = 0; i < places.length; i++) {
                    results[places[i]] = done[i];
                }
            }
        }
        return results;
    }

    /** The places must rise. */
    static <T> T[] pick(T[] all, int[] places) {
        if (places.length == all.length) {
            return all;
        }
        T[] some = Arrays.copyOf(all, places.length);
        Arrays.setAll(some, i -> all[places[i]]);
        return some;
    }
}
