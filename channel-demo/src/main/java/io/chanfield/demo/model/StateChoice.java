package io.chanfield.demo.model;

/** Whether line of sight is drawn or forced. For an indoor terminal this is about the outdoor part of its path. */
public enum StateChoice {
    /** Drawn with the scenario's LOS probability. Vehicles are then in LOS or NLOSv. */
    AUTO,
    /** Always LOS. */
    LOS,
    /** Always NLOS. */
    NLOS
}
