/**
 * Spatially consistent random fields: specs, sources, the provider SPI and its discovery.
 *
 * @uses io.chanfield.api.SpatialConsistencyProvider
 */
@SuppressWarnings("module") // The modules that share the internal packages are compiled after this one.
module io.chanfield.api {
    requires static java.management; // The conformance kit gives its second process the options of the first.

    exports io.chanfield.api;
    exports io.chanfield.api.check;
    exports io.chanfield.internal to
            io.chanfield.filter,
            io.chanfield.sos,
            io.chanfield.demo;
    exports io.chanfield.internal.cli to
            io.chanfield.sos,
            io.chanfield.demo;
    exports io.chanfield.internal.io to
            io.chanfield.sos,
            io.chanfield.demo;

    uses io.chanfield.api.SpatialConsistencyProvider;
}
