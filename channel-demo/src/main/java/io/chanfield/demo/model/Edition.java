package io.chanfield.demo.model;

/** A version of TR 38.901. The V2V scenarios are the same in all. */
public enum Edition {
    /** Release 19, with new spreads for UMa and UMi and a new loss for coated glass. */
    V19_2,
    /** Release 16. */
    V16_1;

    /** {@return the version as 3GPP writes it, such as V19.2} */
    public String label() {
        return name().replace('_', '.');
    }
}
