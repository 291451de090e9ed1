/**
 * The sum-of-sinusoids provider, {@code sos}, and the {@code fit} tool that makes its frequency tables.
 *
 * @provides io.chanfield.api.SpatialConsistencyProvider
 * @provides java.util.spi.ToolProvider
 */
module io.chanfield.sos {
    requires transitive io.chanfield.api;

    exports io.chanfield.sos;

    provides io.chanfield.api.SpatialConsistencyProvider with
            io.chanfield.sos.provider.SosProvider;
    provides java.util.spi.ToolProvider with
            io.chanfield.sos.tool.FitCommand;
}
