package io.chanfield.demo.track;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A format that is not read, but that users may bring, as its first characters show it. */
record ForeignFormat(Pattern start, String name, String advice) {
    private static final String GPS = "convert it to GPX, as GPSBabel does";
    private static final String EXPORT = "export its positions as CSV";

    private static final List<ForeignFormat> ALL = List.of(
            of("(?m)^\\$G[A-Z]{4},", "an NMEA log", GPS),
            of("(?s)^A\\w{3}.*\\nHFDTE", "an IGC flight log", GPS),
            of("<kml[\\s>]", "KML", GPS),
            of("<TrainingCenterDatabase", "TCX", GPS),
            of("(?s)^.{8}\\.FIT", "a FIT file", GPS),
            of("^ULog", "a PX4 log", "convert it with ulog2csv"),
            of("^(\u00a3\u0095|FMT, ?128,)", "an ArduPilot log", EXPORT),
            of("^(#ROSBAG|.MCAP)", "a ROS bag", EXPORT),
            of("(?m)^\\$n(ode|s)_", "an ns-2 mobility trace", "use SUMO's floating-car XML, or CSV"),
            of("^PK\\x03\\x04", "a ZIP archive, as xlsx, ods, kmz and npz files are", "unpack it, or save it as CSV"),
            of("^\u00d0\u00cf\\x11", "an Excel workbook", "save it as CSV"),
            of("^PAR1", "a Parquet file", EXPORT),
            of("^(MATLAB|.HDF)", "a MATLAB or HDF5 file", EXPORT),
            of("^.NUMPY", "a NumPy array", "write it with numpy.savetxt"),
            of("^SQLite format", "an SQLite database, as a GeoPackage is", EXPORT),
            of("^\\x00\\x00'\\n", "a shapefile", "convert it to GeoJSON, as ogr2ogr does"),
            of("\"(latitudeE7|timelineObjects|semanticSegments)\"", "Google Takeout's JSON", EXPORT),
            of(
                    "(?s)^[\\[\\s]*+(\\{|(?<=\\[)[-\\d.]++,)(?!.*\"(Feature|geometry|coordinates))",
                    "JSON, but no GeoJSON",
                    EXPORT));

    private static ForeignFormat of(String start, String name, String advice) {
        return new ForeignFormat(Pattern.compile(start), name, advice);
    }

    /** Says what a file is and what to do, if its start shows that. */
    static Optional<String> describe(String start) {
        return ALL.stream()
                .filter(format -> format.start.matcher(start).find())
                .findFirst()
                .map(format -> "this is " + format.name + "; " + format.advice);
    }
}
