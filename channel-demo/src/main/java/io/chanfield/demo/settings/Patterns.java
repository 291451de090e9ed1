package io.chanfield.demo.settings;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Element;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element's pattern, as a user names it. */
public final class Patterns {
    public static final String KINDS = "sector, isotropic, aperture:2m or a pattern's file";

    private static final Map<String, Element> NAMED = Map.of("sector", Element.SECTOR, "isotropic", Element.ISOTROPIC);
    private static final Pattern APERTURE = Pattern.compile("aperture:([^:]+?) ?(c?m)(?::([^:]+?) ?dbi)?");

    private Patterns() {}

    /** For a file or an aperture, one line says what it is, and the manifest has that line too. */
    public static Element read(RunFlags flags, Flag flag, Element byDefault, double carrierHz) throws IOException {
        if (!flags.has(flag)) {
            return byDefault;
        }
        String given = flags.arguments.required(flag);
        String word = given.strip().toLowerCase(Locale.ROOT);
        if (NAMED.containsKey(word)) {
            return NAMED.get(word);
        }
        boolean isFile =
                given.equals(Input.STANDARD_INPUT) || (!word.startsWith("aperture:") && Files.exists(Path.of(given)));
        Element element = isFile
                ? flags.file(flag, file -> AntennaPattern.read(file, carrierHz))
                : aperture(flags, flag, word, carrierHz);
        flags.manifest.understood(flag, element.toString());
        flags.inform(given + ": " + element);
        if (element instanceof AntennaPattern pattern) {
            pattern.warnings(carrierHz).forEach(warning -> flags.warn(given + ": " + warning));
        }
        return element;
    }

    private static Aperture aperture(RunFlags flags, Flag flag, String word, double carrierHz) {
        Matcher parts = APERTURE.matcher(word);
        if (!parts.matches()) {
            String given = flags.arguments.required(flag);
            throw new IllegalArgumentException(flag.name()
                    + (word.startsWith("aperture")
                            ? " needs the diameter, and may have the peak gain, as in aperture:2m or aperture:60cm:39.7dBi, but is '"
                                    + given + "'"
                            : " must be " + KINDS + ", but there is no file '" + given + "'"));
        }
        return flags.blaming(flag, () -> {
            Aperture dish = Aperture.of(
                    Require.decimal("the diameter", parts.group(1))
                            / (parts.group(2).equals("cm") ? 100 : 1),
                    carrierHz);
            return parts.group(3) == null
                    ? dish
                    : dish.withPeakGainDbi(Require.decimal("the peak gain", parts.group(3)));
        });
    }
}
