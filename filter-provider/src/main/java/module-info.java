/**
 * The filtered-noise provider, {@code filter}. It exports nothing: use it through the SPI.
 *
 * @provides io.chanfield.api.SpatialConsistencyProvider
 */
module io.chanfield.filter {
    requires io.chanfield.api;

    provides io.chanfield.api.SpatialConsistencyProvider with
            io.chanfield.filter.FilterProvider;
}
