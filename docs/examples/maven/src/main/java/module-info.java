module org.example.simulator {
    requires io.chanfield.api;
}
