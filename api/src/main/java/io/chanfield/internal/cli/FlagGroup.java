package io.chanfield.internal.cli;

import java.util.List;
import java.util.stream.Stream;

/** Flags that the help lists together, under a title that says what they decide. */
public record FlagGroup(String title, List<Flag> flags) {
    private static final String NEEDED = "Needed";

    public static FlagGroup of(String title, Flag... flags) {
        return new FlagGroup(title, List.of(flags));
    }

    /** Those without which a command does not run. */
    public static FlagGroup needed(Flag... flags) {
        return of(NEEDED, flags);
    }

    public FlagGroup and(List<Flag> more) {
        return new FlagGroup(title, Stream.concat(flags.stream(), more.stream()).toList());
    }

    /** The flags of all groups, in their order. */
    public static List<Flag> all(List<FlagGroup> groups) {
        return groups.stream().flatMap(group -> group.flags.stream()).toList();
    }

    boolean isNeeded() {
        return title.equals(NEEDED);
    }
}
