package io.chanfield.demo.cli.channel;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The flags that give an array's elements their pattern, by its name or from a file. */
final class ElementFlags {
    static final Flag SITE = new Flag(
            "--site-element", "PATTERN", "sector (the default with --site-array), isotropic, or a pattern's file");
    static final Flag TERMINAL = new Flag(
            "--terminal-element", "PATTERN", "for the coefficients: isotropic (default), sector, or a pattern's file");

    private static final Map<String, Element> NAMED = Map.of("sector", Element.SECTOR, "isotropic", Element.ISOTROPIC);

    private ElementFlags() {}

    /** For a file, one line says how it was read, and the manifest has that line too. */
    static Element read(RunFlags flags, Flag flag, Element byDefault, double carrierHz) throws IOException {
        if (!flags.has(flag)) {
            return byDefault;
        }
        String given = flags.arguments.required(flag);
        Element named = NAMED.get(given.strip().toLowerCase(Locale.ROOT));
        if (named != null) {
            return named;
        }
        if (!given.equals(Input.STANDARD_INPUT) && !Files.exists(Path.of(given))) {
            throw new IllegalArgumentException(flag.name()
                    + " must be sector, isotropic or a pattern's file, but there is no file '" + given + "'");
        }
        AntennaPattern pattern = flags.file(flag, file -> AntennaPattern.read(file, carrierHz));
        flags.manifest.understood(flag, pattern.toString());
        flags.inform(given + ": " + pattern);
        pattern.warnings(carrierHz).forEach(warning -> flags.warn(given + ": " + warning));
        return pattern;
    }
}
