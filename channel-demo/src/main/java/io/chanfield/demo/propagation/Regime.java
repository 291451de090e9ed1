package io.chanfield.demo.propagation;

import java.util.EnumSet;
import java.util.List;

/** Where a link's ends are, which chooses its tables and formulas. */
public enum Regime {
    GROUND(""),
    /** A terminal is above the threshold of its {@link Airspace}. */
    ALOFT(" aloft"),
    /** A satellite's band about 10 degrees of elevation, or anywhere below. All bands have the same fields. */
    SKY_10(""),
    SKY_20(""),
    SKY_30(""),
    SKY_40(""),
    SKY_50(""),
    SKY_60(""),
    SKY_70(""),
    SKY_80(""),
    SKY_90("");

    /** From the lowest band to the highest. */
    public static final List<Regime> SKY = List.copyOf(EnumSet.range(SKY_10, SKY_90));

    /** Added to the scenario's name, it names the fields. Regimes with different ones share none. */
    public final String fieldSuffix;

    Regime(String fieldSuffix) {
        this.fieldSuffix = fieldSuffix;
    }

    /** Whether the fields vary with a terminal's height, which is then not at one of a few usual levels. */
    public boolean isSpatial() {
        return this == ALOFT;
    }
}
