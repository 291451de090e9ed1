package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Some links, each with what is known of it. */
@SuppressWarnings("ArrayRecordComponent") // It lives within one call, and is never compared.
record Batch(Ends ends, Known[] known) {
    int size() {
        return known.length;
    }

    Batch select(int[] places) {
        return new Batch(ends.select(places), pick(known, places));
    }

    Batch telling(UnaryOperator<Known> change) {
        Known[] changed = known.clone();
        Arrays.setAll(changed, i -> change.apply(known[i]));
        return new Batch(ends, changed);
    }

    /** Takes the chosen links through a step, which also gets their places, and puts its results at those places. */
    <T> T[] fill(T[] results, IntPredicate chosen, BiFunction<Batch, int[], T[]> step) {
        int[] places = new int[size()];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            if (chosen.test(i)) {
                places[count++] = i;
            }
        }
        if (count > 0) {
            places = Arrays.copyOf(places, count);
            T[] done = step.apply(count == size() ? this : select(places), places);
            for (int i = 0; i < count; i++) {
                results[places[i]] = done[i];
            }
        }
        return results;
    }

    static <T> T[] pick(T[] all, int[] places) {
        T[] some = Arrays.copyOf(all, places.length);
        Arrays.setAll(some, i -> all[places[i]]);
        return some;
    }
}
