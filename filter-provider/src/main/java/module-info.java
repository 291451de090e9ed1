/** The filtered-noise provider. */
module io.chanfield.filter {
    requires io.chanfield.api;
}
