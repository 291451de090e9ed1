/** The channels of 3GPP TR 38.901, drawn through any provider, and the {@code chanfield} command line. */
module io.chanfield.demo {
    requires transitive io.chanfield.api;
    requires java.desktop; // PNG images in the reports.
    requires java.management; // A thread's CPU time, for comparing providers.
    requires java.xml;

    exports io.chanfield.demo.host;
    exports io.chanfield.demo.mimo;
    exports io.chanfield.demo.model;
    exports io.chanfield.demo.network;
    exports io.chanfield.demo.orbit;
    exports io.chanfield.demo.scene;
}
