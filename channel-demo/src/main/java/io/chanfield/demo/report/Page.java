package io.chanfield.demo.report;

import io.chanfield.demo.output.OutputFolder;
import io.chanfield.internal.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * One HTML page that needs no other file, and the CSV files behind its charts and tables. In whatever order it is filled, it opens with
 * its answer: the verdict, the headline figures, any warnings, and the leading picture.
 */
public final class Page {
    public static final String FILE_NAME = "report.html";

    private record Data(String fileName, Supplier<String> csv) {}

    private final String title;
    private final StringBuilder opening = new StringBuilder();
    private final StringBuilder figures = new StringBuilder();
    private final StringBuilder warnings = new StringBuilder();
    private final StringBuilder notes = new StringBuilder();
    private String lead = "";
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder summary = new StringBuilder();
    private final List<Data> data = new ArrayList<>();

    public Page(String title) {
        this.title = title;
    }

    public Page subtitle(String text) {
        opening.insert(0, "<p class=\"subtitle\">" + Html.escape(text) + "</p>\n");
        return this;
    }

    /** Adds one of the three to five headline figures, with its unit. */
    public Page figure(String value, String meaning) {
        figures.append("<li>")
                .append(Html.element("b", value))
                .append(Html.escape(meaning))
                .append("</li>\n");
        return this;
    }

    /** Sets the largest picture. */
    public Page lead(Picture picture) {
        lead = "<div class=\"lead\">\n" + picture.html() + "</div>\n";
        if (picture instanceof Chart chart) {
            data.add(new Data(fileName(chart.title()), chart::csv));
        }
        return this;
    }

    /** Adds a picture that takes the page's width. */
    public Page picture(Picture picture) {
        body.append(picture.html());
        return this;
    }

    /** Warnings stand near the head, and notes after the leading picture. */
    public Page messages(List<Message> messages) {
        for (Message message : messages) {
            boolean warns = message.severity() == Message.Severity.WARNING;
            (warns ? warnings : notes)
                    .append("<p class=\"" + (warns ? "warning" : "note") + "\">" + Html.escape(message.toString())
                            + "</p>\n");
        }
        return this;
    }

    public Page heading(String text) {
        body.append(Html.element("h2", text)).append('\n');
        return this;
    }

    public Page paragraph(String text) {
        body.append(Html.element("p", text)).append('\n');
        return this;
    }

    public Page table(Table table) {
        body.append(table.html());
        data.add(new Data(fileName(table.title()), table::csv));
        return this;
    }

    /** A long table, which opens on a click. */
    public Page folded(Table table) {
        body.append("<details>").append(Html.element("summary", table.title()));
        table(table).body.append("</details>\n");
        return this;
    }

    /** A table that goes into the {@link #summary} too. */
    public Page headline(Table table) {
        summary.append(table.text()).append(System.lineSeparator());
        return table(table);
    }

    /** A sentence that goes into the {@link #summary} too. */
    public Page headline(String text) {
        summary.append(text).append(System.lineSeparator());
        return paragraph(text);
    }

    /** The result of the whole page, which stands at its head. In the {@link #summary} it is the next line. */
    public Page verdict(String text) {
        summary.append(text).append(System.lineSeparator());
        opening.append("<p class=\"verdict\">" + Html.escape(text) + "</p>\n");
        return this;
    }

    /** The headlines, for a terminal. */
    public String summary() {
        return summary.toString();
    }

    /** Side by side, as far as the window is wide. */
    public Page charts(List<Chart> charts) {
        body.append("<div class=\"charts\">\n");
        for (Chart chart : charts) {
            body.append(chart.html());
            data.add(new Data(fileName(chart.title()), chart::csv));
        }
        body.append("</div>\n");
        return this;
    }

    public String html() {
        String[] around = Html.resource("page.html").split("\\{\\{\\w+}}", -1);
        String name = Html.escape(title);
        return around[0]
                + name
                + around[1]
                + Html.resource("page.css")
                + around[2]
                + name
                + around[3]
                + opening
                + (figures.isEmpty() ? "" : "<ul class=\"figures\">\n" + figures + "</ul>\n")
                + warnings
                + lead
                + notes
                + body
                + around[4];
    }

    /** Writes the page, and a CSV file for each chart and table, named after its title. */
    public void publish(OutputFolder folder) throws IOException {
        for (Data each : data) {
            folder.create(each.fileName()).write(each.csv().get());
        }
        folder.create(FILE_NAME).write(html());
        folder.publish();
    }

    private String fileName(String heading) {
        String words = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), 80)).replaceAll("^-|-$", "");
        boolean taken = data.stream().anyMatch(each -> each.fileName().equals(stem + ".csv"));
        return (taken ? stem + "-" + data.size() : stem) + ".csv";
    }
}
