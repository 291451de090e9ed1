package io.chanfield.demo.settings;

import io.chanfield.internal.cli.FlagGroup;

/** What a user decides with some of the {@link ModelFlags}. The help has a group for each. */
public enum Topic {
    ENDS("Drones, and links between terminals"),
    SATELLITES("Satellites, in the NTN scenarios"),
    SIGHT("Buildings and line of sight"),
    PATHS("How the paths behave"),
    TABLES("Tables and random fields"),
    RESULTS("What to write");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public FlagGroup group() {
        return new FlagGroup(
                title,
                ModelFlags.table().stream()
                        .filter(row -> row.topic() == this)
                        .map(ModelFlags.Row::flag)
                        .toList());
    }
}
