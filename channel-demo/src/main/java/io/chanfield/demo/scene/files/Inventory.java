package io.chanfield.demo.scene.files;

import io.chanfield.demo.scene.files.HeightRule.Heights;
import io.chanfield.demo.scene.files.HeightRule.Source;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Takes the shapes of a map in any format, keeps the buildings among them, and counts what became of each.
 *
 * <p>If any shape is tagged as a building, only those are. Otherwise the file is taken for one of footprints alone.
 */
final class Inventory {
    private static final int MAX_KEYS = 200;
    private static final int MAX_QUOTED = 40;

    enum Skip {
        INCOMPLETE("incomplete building", "incomplete buildings"),
        PART("building part", "building parts"),
        ROOF("roof without walls", "roofs without walls"),
        UNDERGROUND("underground building", "underground buildings"),
        DEGENERATE("outline without a volume", "outlines without a volume"),
        NO_AREA("point or line", "points or lines"),
        OTHER("shape that is no building", "shapes that are no buildings");

        private final String one;
        private final String many;

        Skip(String one, String many) {
            this.one = one;
            this.many = many;
        }
    }

    private final HeightRule rule;
    private final List<Outline> outlines = new ArrayList<>();
    private final List<Outline> parts = new ArrayList<>();
    private final Map<Skip, Long> skipped = new EnumMap<>(Skip.class);
    private final Map<Source, Long> sources = new EnumMap<>(Source.class);
    private final Set<String> keys = new TreeSet<>();
    private Optional<String> firstUnreadable = Optional.empty();
    private long unreadable;
    private long raising;
    private boolean tagged;

    Inventory(HeightRule rule) {
        this.rule = rule;
    }

    private static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** The heights of a shape with these tags, if it is a building with walls. Any other is counted as skipped. */
    Optional<Heights> admit(Tags tags) {
        if (!tagged && tags.affirms("building")) {
            tagged = true;
            forgetBuildings();
        }
        if (tags.isPart()) {
            return admitPart(tags);
        }
        Optional<Skip> objection = objection(tags);
        if (objection.isPresent()) {
            skip(objection.get());
            return Optional.empty();
        }
        if (keys.size() < MAX_KEYS) {
            keys.addAll(tags.keys());
        }
        return Optional.of(rule.heightsOf(tags));
    }

    private Optional<Heights> admitPart(Tags tags) {
        Heights heights = rule.heightsOf(tags);
        if (heights.source() == Source.GUESSED || tags.is("building:part", "roof")) {
            skip(Skip.PART);
            return Optional.empty();
        }
        return Optional.of(heights);
    }

    /** Takes an admitted building or part. Each of its polygons is an outer ring and then its holes. */
    void add(Heights heights, List<List<double[]>> polygons) {
        List<Outline> kept = heights.ofPart() ? parts : outlines;
        int before = kept.size();
        for (List<double[]> rings : polygons) {
            if (!rings.isEmpty()
                    && Rings.enclosesAnArea(rings.get(0))
                    && heights.undersideMetres() < heights.roofMetres()) {
                kept.add(new Outline(
                        rings.stream().filter(Rings::enclosesAnArea).toList(),
                        heights.undersideMetres(),
                        heights.roofMetres()));
            }
        }
        if (kept.size() == before) {
            skip(Skip.DEGENERATE);
        } else if (!heights.ofPart()) {
            count(heights);
        }
    }

    private void count(Heights heights) {
        sources.merge(heights.source(), 1L, Long::sum);
        unreadable += heights.unreadable().isPresent() ? 1 : 0;
        firstUnreadable = firstUnreadable.or(heights::unreadable);
    }

    void skip(Skip reason) {
        skipped.merge(reason, 1L, Long::sum);
    }

    /** Refuses a file that gave no building, or none with the user's key. */
    List<Outline> outlines(String name) {
        addParts();
        if (outlines.isEmpty()) {
            throw new IllegalArgumentException(name + ": expected buildings, but found none" + skippedInWords());
        }
        if (rule.chosen().isPresent() && !sources.containsKey(Source.STATED)) {
            throw new IllegalArgumentException(name + ": no building has a height in '"
                    + rule.chosen().get().name() + "', which --map-height names"
                    + firstUnreadable
                            .map(text -> ", where one has " + quoted(text))
                            .orElse("")
                    + (keys.isEmpty() ? "; they have no properties" : "; they have " + listed(List.copyOf(keys))));
        }
        return outlines;
    }

    private void addParts() {
        if (!parts.isEmpty()) {
            Parts holders = new Parts(outlines);
            for (Outline part : parts) {
                holders.raising(part)
                        .ifPresentOrElse(
                                top -> {
                                    outlines.add(top);
                                    raising++;
                                },
                                () -> skip(Skip.PART));
            }
            parts.clear();
        }
    }

    long guessed() {
        return sources.getOrDefault(Source.GUESSED, 0L);
    }

    String summary() {
        long stated = sources.getOrDefault(Source.STATED, 0L);
        List<String> candidates = keys.stream()
                .filter(key -> stated == 0 && key.matches(".*(height|hgt|hoehe|h\u00f6he|hauteur|altura).*"))
                .filter(key -> !key.matches("height|min_height|roof:.*"))
                .toList();
        List<String> storeys = keys.stream()
                .filter(key -> guessed() == buildings()
                        && key.matches("(?!roof|.*min).*(floors|storey|stories|levels|etage|geschoss).*"))
                .toList();
        return counted(buildings(), "building", "buildings") + "; heights: " + stated
                + (rule.isCountys(keys) ? " stated in feet, as by Los Angeles County, " : " stated, ")
                + sources.getOrDefault(Source.LEVELS, 0L) + " from levels, " + guessed() + " guessed"
                + (guessed() > 0 ? " as " + Decimals.exact(rule.guessMetres()) + " m" : "")
                + firstUnreadable
                        .map(text -> " (" + unreadable + " could not be read, such as " + quoted(text) + ")")
                        .orElse("")
                + (candidates.isEmpty() ? "" : " (--map-height could name " + listed(candidates) + ")")
                + (storeys.isEmpty() ? "" : " (--map-height KEY:levels could name " + listed(storeys) + ")")
                + (raising == 0
                        ? ""
                        : "; " + counted(raising, "part raises its building", "parts raise their buildings"))
                + skippedInWords();
    }

    static String listed(List<String> names) {
        StringJoiner list = new StringJoiner(", ", "", names.size() > 12 ? " and more" : "");
        names.stream().limit(12).map(Inventory::quoted).forEach(list::add);
        return list.toString();
    }

    /** Why a shape with these tags is no building with walls, if that is so. */
    private Optional<Skip> objection(Tags tags) {

        if (!tags.affirms("building") && (tagged || tags.keys().contains("building"))) {
            return Optional.of(Skip.OTHER);
        }
        if (tags.is("building", "roof") || tags.is("class", "roof")) {
            return Optional.of(Skip.ROOF);
        }
        return tags.is("location", "underground") || tags.affirms("is_underground")
                ? Optional.of(Skip.UNDERGROUND)
                : Optional.empty();
    }

    private static String quoted(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    private String skippedInWords() {
        StringJoiner words = new StringJoiner(", ", "; skipped: ", "").setEmptyValue("");
        skipped.forEach((reason, count) -> words.add(counted(count, reason.one, reason.many)));
        return words.toString();
    }

    private long buildings() {
        return sources.values().stream().mapToLong(Long::longValue).sum();
    }

    private void forgetBuildings() {
        if (buildings() > 0) {
            skipped.merge(Skip.OTHER, buildings(), Long::sum);
        }
        outlines.clear();
        sources.clear();
        keys.clear();
        unreadable = 0;
        firstUnreadable = Optional.empty();
    }
}
