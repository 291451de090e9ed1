package io.chanfield.internal.cli;

import io.chanfield.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values that a user gave to a command's flags, as {@code --flag value} or {@code --flag=value}. */
public final class Arguments {
    /** By the flags' names, since a command may have its own help for a flag. */
    private final Map<String, String> values = new HashMap<>();

    private final List<String> operands = new ArrayList<>();

    public Arguments(List<Flag> flags, List<String> words) {
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if ((!word.startsWith("-") || word.equals("-"))
                    && flags.stream().anyMatch(flag -> flag.name().isEmpty())) {
                operands.add(word);
                continue;
            }
            int equals = word.indexOf('=');
            Flag flag = find(flags, equals < 0 ? word : word.substring(0, equals));
            String value = equals >= 0
                    ? word.substring(equals + 1)
                    : flag.placeholder().isEmpty() ? "true" : rest.hasNext() ? rest.next() : "";
            if (value.isEmpty() || (equals < 0 && value.startsWith("--"))) {
                throw new IllegalArgumentException(flag.name() + " needs a value: " + flag.usage());
            }
            if (values.put(flag.name(), value) != null) {
                throw new IllegalArgumentException(flag.name() + " is given twice");
            }
        }
    }

    /** The words that follow no flag. */
    public List<String> operands() {
        return List.copyOf(operands);
    }

    /** Gives a flag a value, unless the user did. */
    public void fallBack(Flag flag, String value) {
        values.putIfAbsent(flag.name(), value);
    }

    public Optional<String> optional(Flag flag) {
        return Optional.ofNullable(values.get(flag.name()));
    }

    public String required(Flag flag) {
        return optional(flag)
                .orElseThrow(() -> new IllegalArgumentException(flag.usage() + " is missing: " + flag.help()));
    }

    /** Whether a switch is on. */
    public boolean isOn(Flag flag) {
        return choice(flag, List.of(true, false), String::valueOf, false);
    }

    public long whole(Flag flag, long byDefault, long min, long max) {
        return optional(flag)
                .map(text -> Require.whole(flag.name(), text, min, max))
                .orElse(byDefault);
    }

    public double number(Flag flag, double byDefault, double min, double max) {
        if (!values.containsKey(flag.name())) {
            return byDefault;
        }
        double value = Require.decimal(flag.name(), required(flag));
        if (value < min || value > max) {
            throw new IllegalArgumentException(
                    flag.name() + " must be from " + BigDecimal.valueOf(min).toPlainString() + " to "
                            + BigDecimal.valueOf(max).toPlainString() + ", but is " + required(flag));
        }
        return value;
    }

    /** The choice whose label the user typed, in any letter case. */
    public <T> T choice(Flag flag, List<T> choices, Function<T, String> label) {
        String typed = required(flag);
        return choices.stream()
                .filter(choice -> label.apply(choice).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(flag.name() + " must be one of "
                        + choices.stream().map(label).collect(Collectors.joining(", ")) + ", but is '" + typed + "'"));
    }

    /** The same, for a flag that may be left out. */
    public <T> T choice(Flag flag, List<T> choices, Function<T, String> label, T byDefault) {
        return values.containsKey(flag.name()) ? choice(flag, choices, label) : byDefault;
    }

    private static Flag find(List<Flag> flags, String name) {
        List<String> known =
                flags.stream().map(Flag::name).filter(each -> !each.isEmpty()).toList();
        return flags.stream()
                .filter(flag -> flag.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown argument '" + name + "'; "
                        + Spelling.nearest(name, known)
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse(known.isEmpty() ? "this command takes none" : "--help lists the flags")));
    }
}
