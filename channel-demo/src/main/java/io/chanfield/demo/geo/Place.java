package io.chanfield.demo.geo;

/** A place on the ground, in the {@link Coordinates} of its file: metres east and north, or longitude and latitude. */
public interface Place {
    /** Its name in messages. */
    String id();

    double x();

    double y();

    static Place of(String id, double x, double y) {
        record Named(String id, double x, double y) implements Place {}
        return new Named(id, x, y);
    }
}
