package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.DecimalMark;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that patterns come in and that are not read, each with the way to one that is. */
final class ForeignPatterns {
    private static final int START = 20_000;
    private static final String AS_GRID =
            "save its total gain as a CSV file with the columns azimuth_deg, zenith_deg and gain_dbi";
    private static final String AS_MSI = "ask for the antenna's MSI or NSMA file, or write the two cuts as an MSI file";

    private record Format(Pattern sign, String name, String advice) {
        Format(String sign, String name, String advice) {
            this(Pattern.compile(sign), name, advice);
        }
    }

    private static final List<Format> ALL = List.of(
            new Format(
                    "(?i)CST Farfield Source",
                    "a CST far-field source, which holds fields",
                    "export the far field's gain as plain ASCII"),
            new Format(
                    "^\\s*+(-?[\\d.]++\\h++-?[\\d.]++\\h++\\d++\\s++){2}(?i:Frequenc)",
                    "HFSS's far-field data (ffd), which holds fields",
                    "export a report of dB(GainTotal) over Theta and Phi as CSV"),
            new Format("(?i)##File Type:\\h*+Far ?Field", "a Feko far field (ffe)", AS_GRID),
            new Format("(?i)NUMERICAL ELECTROMAGNETICS CODE|- RADIATION PATTERNS -", "the output of NEC", AS_GRID),
            new Format("begin_<parameters>", "a Remcom pattern (uan)", AS_GRID),
            new Format("<qdant[\\s>]", "a QuaDRiGa antenna (qdant)", AS_GRID),
            new Format("^(Field data in (cuts|grid)|TICRA-EM)", "a TICRA field (cut or grd)", AS_GRID),
            new Format("^\\s*+'[^'\\v]*+'[\\h,]++-?[\\d.]++[\\h,]++[12]\\h*+\\R", "an EDX pattern (pat)", AS_MSI));

    private ForeignPatterns() {}

    /** Says what a file is and what to do, if its start shows that. */
    static Optional<String> describe(String text) {
        String start = text.substring(0, Math.min(text.length(), START));
        if (isRadioMobile(start)) {
            return Optional.of("this is Radio Mobile's format (ant), which holds no gain; " + AS_MSI
                    + ", with the GAIN of the data sheet");
        }
        return ALL.stream()
                .filter(format -> format.sign.matcher(start).find())
                .findFirst()
                .map(format -> "this is " + format.name + "; " + format.advice);
    }

    /** One or two cuts of a level for each degree, and nothing else. */
    private static boolean isRadioMobile(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        return (lines.size() == 360 || lines.size() == 720)
                && lines.stream().allMatch(line -> DecimalMark.valueOf(line) <= 0);
    }
}
