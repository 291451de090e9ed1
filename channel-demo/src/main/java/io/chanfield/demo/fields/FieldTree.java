package io.chanfield.demo.fields;

import io.chanfield.api.Acf;

/**
 * A tree of named random fields over links, each standard normal with an exponential ACF (7.4-5), over horizontal distance or
 * aloft over distance in space. Every random number in the model comes from here.
 */
public interface FieldTree {

    /** Independent fields, under a further name. */
    FieldTree named(String name);

    /** Builds the field of this name, with a correlation distance in metres. Swapping a pair keeps its value. */
    default Field field(double distance) {
        return field(Acf.exponential(distance));
    }

    /** The same with any ACF. */
    Field field(Acf acf);

    /** Builds a field that changes its sign when a pair is swapped. Under a site it is like any other. */
    Field oddField(double distance);

    /** Builds the bank of this name. */
    Bank bank(double distance, Layout layout);

    @FunctionalInterface
    interface Field {
        double[] at(Ends ends);
    }

    @FunctionalInterface
    interface Bank {
        Draws at(Ends ends);
    }

    /**
     * The variables of a bank.
     *
     * @param groups the number of clusters or rays
     * @param shared the variables of a group that belong to both ends, such as a delay
     * @param paired those that come once for departure and once for arrival, such as the sign of an azimuth
     */
    record Layout(int groups, int shared, int paired) {
        /** The bank's variables for each group, if a paired one takes so many. */
        int width(int perPair) {
            return shared + perPair * paired;
        }
    }
}
