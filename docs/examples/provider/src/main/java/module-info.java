module org.example.bands {
    requires io.chanfield.api;

    provides io.chanfield.api.SpatialConsistencyProvider with
            org.example.bands.BandsProvider;
}
