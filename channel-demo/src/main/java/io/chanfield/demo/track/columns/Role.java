package io.chanfield.demo.track.columns;

/** What the rows are, which decides their names where the file has none. */
public enum Role {
    /** Named by their position, so that their order does not matter. */
    SITES,
    /** One terminal if there are times, and otherwise one for each row. */
    TERMINALS,
    /** Those of a drive test. A row's id is that of the site that it measured, and its time does not matter. */
    MEASUREMENTS;

    public String columnsFlag() {
        return this == SITES ? "--site-columns" : "--columns";
    }

    public String heightFlag() {
        return this == SITES ? "--site-height" : "--height";
    }

    boolean takes(ColumnKey key) {
        return switch (key) {
            case INDOOR, INDOOR_DISTANCE, LOS -> this != SITES;
            case TYPE -> this == TERMINALS;
            case SITE, LOSS, POWER -> this == MEASUREMENTS;
            case ID, TIME, DATE, BEARING -> this != MEASUREMENTS;
            default -> true;
        };
    }

    /** Sites stand still, unless the user names their time. */
    public boolean readsTimes(Columns named) {
        return this == TERMINALS || named.isGiven(ColumnKey.TIME) || named.isGiven(ColumnKey.DATE);
    }
}
