package io.chanfield.demo.tables;

/**
 * One value of a table: a lg(b + fc) + c, with the carrier frequency fc in GHz.
 *
 * @param version an edition of TR 38.901, TR37.885, or {@link #ALL}
 * @param scenario a scenario, the part of its name before the hyphen, or {@link #ALL}
 * @param state a link state, or {@link #ALL}
 */
public record Entry(String version, String scenario, String state, String name, double a, double b, double c) {
    public static final String ALL = "all";

    /** The source of the V2V tables, which no edition of TR 38.901 changes. */
    public static final String V2V = "TR37.885";

    public boolean appliesTo(String edition, String scenarioLabel) {
        return (version.equalsIgnoreCase(ALL) || version.equalsIgnoreCase(V2V) || version.equalsIgnoreCase(edition))
                && covers(scenarioLabel);
    }

    public boolean covers(String scenarioLabel) {
        int hyphen = scenarioLabel.indexOf('-');
        return scenario.equalsIgnoreCase(ALL)
                || scenario.equalsIgnoreCase(scenarioLabel)
                || (hyphen >= 0 && scenario.equalsIgnoreCase(scenarioLabel.substring(0, hyphen)));
    }

    boolean holdsIn(String stateLabel) {
        return state.equalsIgnoreCase(ALL) || state.equalsIgnoreCase(stateLabel);
    }

    double at(double frequencyGhz) {
        return a == 0 ? c : a * StrictMath.log10(b + frequencyGhz) + c;
    }
}
