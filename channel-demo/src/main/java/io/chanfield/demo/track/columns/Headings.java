package io.chanfield.demo.track.columns;

import io.chanfield.internal.io.Column;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What headings suggest. A name in one of the lists is taken as it stands. Any other heading is split into words, which
 * only nominate a column: its cells must bear that out.
 */
public final class Headings {
    public static final List<String> X = List.of("x", "easting", "east", "posx", "xpos", "positionx", "utmx");
    static final List<String> Y = List.of("y", "northing", "north", "posy", "ypos", "positiony", "utmy");
    static final List<String> Z = List.of("z", "height", "h", "antennaheight", "posz", "zpos", "positionz");
    public static final List<String> LONGITUDE = List.of("lon", "longitude", "lng", "long");
    static final List<String> LATITUDE = List.of("lat", "latitude");
    private static final List<String> ELEVATION = List.of("ele", "elevation", "alt", "altitude", "vehiclez", "personz");

    /** In order of preference, for files that have more than one. */
    static final List<String> ID = List.of(
            "terminal",
            "terminalid",
            "vehicleid",
            "ueid",
            "trackid",
            "id",
            "siteid",
            "name",
            "ue",
            "vehicle",
            "track",
            "site");

    static final List<String> TIME = List.of("time", "timesteptime", "t", "timestamp", "datetime");

    /** SUMO's xml2csv gives each kind of traveller its own columns. */
    public static final List<String> TRAVELLERS = List.of("vehicle", "person", "container");

    static final String FRAMES = "frame(id|no|nr|num|number|index)?";

    private static final Pattern OTHER_VECTOR =
            Pattern.compile(".*(acc|gyr|mag|vel|speed|err|std|sigma|dir|ref).*|[va][xy]");
    private static final Pattern OTHER_VECTOR_WORD = Pattern.compile("[vaw]|twist|linear|angular|force|bias");
    private static final Pattern POSITION_WORD = Pattern.compile("p|t|pos|position|translation");

    private static final String TRAVELLER =
            "ue|user|device|terminal|veh|vehicle|car|taxi|cab|bus|truck|train|bike|drone|uav|ship|vessel|person|ped|pedestrian|agent|object|obj|track|trace|traj|trajectory|trip";
    private static final Pattern TERMINAL =
            Pattern.compile("(u|" + TRAVELLER + ")(f?id|no|nr|number|name)|" + TRAVELLER + "|imsi|imei|mmsi");

    /** Things that change along one terminal's track. */
    private static final Pattern PASSING = Pattern.compile(
            ".*(cell|site|node|enb|gnb|sector|beam|pci|lac|tac|ssid|lane|edge|road|link|frame|point|seg|row|record|sample|event|valid).*|e?cid");

    private static final Pattern TIME_WORD = Pattern.compile(
            "(gps|utc|unix|local|sys|sim|log|date)?(time|stamp|timestamp)|epoch|unix|utc|ts|t|secs?|seconds|millis|milliseconds|elapsed");

    /** Words that leave a time a moment. Others, as in dwell_time, may make it a duration. */
    private static final Pattern BESIDE_TIME = Pattern.compile(
            "|gps|gnss|local|global|system|sim|simulation|log|device|sample|abs|absolute|current|in|[mun]?s|min|(micro|nano)(s|seconds)");

    private static final Pattern EVENT_WORD =
            Pattern.compile("at|when|date|measured?|recorded|logged|received|captured|observed|sampled");

    private static final Pattern PART_OF_TIME =
            Pattern.compile("(n|u|m|nano|micro|milli)?sec(ond)?s?|min(ute)?s?|hours?|day|month|year|[mun]s|frame");

    private Headings() {}

    /** The columns that have one of these among their words, such as 'GPS Latitude'. */
    public static List<Column> withWord(List<Column> columns, List<String> wanted) {
        return columns.stream()
                .filter(column -> column.words().stream().anyMatch(wanted::contains))
                .toList();
    }

    /** The one column whose heading is another's with a different axis: pos_y for pos_x, or ty for tx. */
    static Optional<Column> sibling(Column column, List<String> axis, List<Column> among, List<String> otherAxis) {
        Optional<List<String>> stem = stem(column, axis);
        List<Column> found = stem.isEmpty()
                ? List.of()
                : among.stream()
                        .filter(other ->
                                !other.equals(column) && stem(other, otherAxis).equals(stem))
                        .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The words before an axis and after it, if the heading has that axis. */
    private static Optional<List<String>> stem(Column column, List<String> axis) {
        List<String> words =
                column.name().matches("[tp][xyz]") ? List.of(column.name().split("(?<=.)", 2)) : column.words();
        return words.stream().anyMatch(axis::contains)
                ? Optional.of(words.stream()
                        .map(word -> axis.contains(word) ? "" : word)
                        .toList())
                : Optional.empty();
    }

    static boolean mayBePosition(Column column) {
        return !OTHER_VECTOR.matcher(column.name()).matches();
    }

    /** Where there are several candidates, single letters count too. */
    static boolean mayBeOneOfSeveralPositions(Column column) {
        return !namesQuaternion(column) && column.words().stream().noneMatch(OTHER_VECTOR_WORD.asMatchPredicate());
    }

    static boolean namesPosition(Column column) {
        return column.name().matches("[tp]x") || column.words().stream().anyMatch(POSITION_WORD.asMatchPredicate());
    }

    static boolean namesQuaternion(Column column) {
        return column.name().matches("q[xyzw0-3]|.*(orientation|quat(ernion)?|rotation)[xyzw]")
                || (column.words().indexOf("q") == 0
                        && column.words().size() > 1
                        && column.words().stream().anyMatch(word -> word.matches("[xyzw]")));
    }

    static boolean namesHemisphere(Column column) {
        return column.name().matches("ns|ew|.*hemisphere.*|(gps)?(lat|lon)\\w*(ref|dir|direction|ns|ew|hem)");
    }

    public static boolean namesFrames(Column column) {
        return column.name().matches(FRAMES);
    }

    /** Of a time: whether seconds would be a surprise under this heading. */
    public static boolean namesDate(Column column) {
        return List.of("timestamp", "datetime", "date").contains(column.name());
    }

    static boolean isElevation(Column column, List<Column> all) {
        return ELEVATION.contains(column.name()) || (column.name().equals("z") && isSumo(all));
    }

    /** Such as the height of a box around a vehicle in a video. */
    public static boolean isSideOfBox(Column column, List<Column> all) {
        String width = column.name().equals("h") ? "w" : column.name().replace("height", "width");
        return !width.equals(column.name())
                && all.stream().anyMatch(other -> other.name().equals(width));
    }

    /** Such as user_id or tripNo. */
    static boolean namesTerminal(Column column) {
        return TERMINAL.matcher(column.name()).matches();
    }

    /** Of something that need not be a terminal, but could. */
    static boolean namesSomething(Column column) {
        return namesTerminal(column) || (column.name().matches(".*(id|name)") && !isPassing(column));
    }

    static boolean isPassing(Column column) {
        return PASSING.matcher(column.name()).matches();
    }

    static boolean namesTime(Column column) {
        return column.words().stream().anyMatch(TIME_WORD.asMatchPredicate());
    }

    /** Of a heading that names a time: whether it cannot be a duration. */
    static boolean namesMoment(Column column) {
        return column.words().stream().allMatch(TIME_WORD.asMatchPredicate().or(BESIDE_TIME.asMatchPredicate()));
    }

    /** Such as measured_at. */
    static boolean namesEvent(Column column) {
        return column.words().stream().anyMatch(EVENT_WORD.asMatchPredicate());
    }

    /** Of a time: whether it is read off a clock, and so starts with hours. */
    public static boolean namesTimeOfDay(Column column) {
        return column.words().stream().anyMatch(word -> word.matches("hours?|day|utc|gmt|local"));
    }

    static boolean namesPartOfTime(Column column) {
        return PART_OF_TIME.matcher(column.name()).matches();
    }

    /** In a file of terminals, these may be a label or the serving site. */
    static boolean isWeakId(Column column) {
        return List.of("name", "site", "siteid").contains(column.name());
    }

    /** SUMO's own CSV, whose z is the road's elevation, has these beside its plain x, y and z. */
    static boolean isSumo(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.contains("timesteptime")
                || Stream.of("angle", "type", "pos", "lane", "edge", "slope")
                                .filter(names::contains)
                                .count()
                        >= 3;
    }

    /** For a message. */
    public static String list(List<Column> columns) {
        return columns.stream().limit(20).map(Headings::quote).collect(Collectors.joining(", "))
                + (columns.size() > 20 ? " and " + (columns.size() - 20) + " more" : "");
    }

    public static String quote(Column column) {
        return "'" + column.heading() + "'";
    }
}
