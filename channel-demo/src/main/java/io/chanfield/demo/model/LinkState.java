package io.chanfield.demo.model;

/** The column of the standard's tables that a link takes its parameters from. */
public enum LinkState {
    /** Line of sight. */
    LOS("LOS"),
    /** No line of sight. */
    NLOS("NLOS"),
    /** An outdoor site and an indoor terminal. */
    O2I("O2I"),
    /** Two vehicles in one street, with others between them. */
    NLOSV("NLOSv");

    private final String label;

    LinkState(String label) {
        this.label = label;
    }

    /** {@return the name in the standard} */
    public String label() {
        return label;
    }

    /** {@return whether such links have a direct ray, and so a K-factor} */
    public boolean hasDirectRay() {
        return this == LOS || this == NLOSV;
    }
}
