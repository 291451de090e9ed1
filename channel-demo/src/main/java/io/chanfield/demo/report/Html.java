package io.chanfield.demo.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Markup in which text stays text. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    /** Fills each {@code %.1f} of a piece of SVG with a coordinate, whatever the locale. A formatter would take a tenth of a run. */
    static String at(String markup, double... coordinates) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (double coordinate : coordinates) {
            int mark = markup.indexOf("%.", from);
            text.append(markup, from, mark).append(Table.fixed(coordinate, markup.charAt(mark + 2) - '0'));
            from = mark + "%.1f".length();
        }
        return text + markup.substring(from).replace("%%", "%");
    }

    static String resource(String name) {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
