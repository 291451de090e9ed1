package io.chanfield.demo.propagation;

/** Where a link's ends are, which chooses its tables and formulas. */
public enum Regime {
    GROUND(""),
    /** A terminal is above the threshold of its {@link Airspace}. */
    ALOFT(" aloft");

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
