package io.chanfield.demo.output;

import io.chanfield.internal.io.Decimals;

/** Numbers in sentences. */
public final class Words {
    private Words() {}

    /** As in 1 link, or 2121 links. */
    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** As in 1 position has, or 4 positions have. */
    public static String have(long number, String thing) {
        return count(number, thing) + (number == 1 ? " has" : " have");
    }

    /** As in 1.5 GB. */
    public static String size(double bytes) {
        int power = Math.max(1, Math.min(6, (int) (Math.log10(Math.max(1, bytes)) / 3)));
        return Decimals.rough(bytes / Math.pow(1000, power)) + " " + " kMGTPE".charAt(power) + "B";
    }

    /** A share from 0 to 1, in whole per cent. */
    public static String percent(double share) {
        return Math.round(100 * share) + " %";
    }
}
