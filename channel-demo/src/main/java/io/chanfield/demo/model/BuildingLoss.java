package io.chanfield.demo.model;

/** The model of outdoor-to-indoor loss (7.4.3.1). */
public enum BuildingLoss {
    /** What the standard advises: {@link #LEGACY} for the sites of UMa and UMi below 6 GHz, {@link #TIMBER} for SMa, and otherwise {@link #MIXED}. */
    STANDARD,
    /** Table 7.4.3-2, with a share {@code high_loss_share} of high-loss buildings: half in UMa and UMi, none in RMa, and in SMa the commercial tenth. */
    MIXED,
    /** Table 7.4.3-2, low-loss buildings only. */
    LOW,
    /** Table 7.4.3-2, high-loss buildings only. */
    HIGH,
    /** Table 7.4.3-3: a wall of 20 dB, and an indoor distance that is uniform and differs from site to site. */
    LEGACY,
    /** Table 7.4.3-2 of Release 19, "low-loss A": walls of plywood and glass. */
    TIMBER
}
