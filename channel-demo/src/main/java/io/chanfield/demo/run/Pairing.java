package io.chanfield.demo.run;

import java.io.IOException;
import java.util.Optional;

/** Turns a stream of positions into windows of links to compute. */
abstract class Pairing {
    /** Links in a window, which bounds the memory of a run. */
    static final int WINDOW = 1 << 16;

    /** Present under procedure A. */
    final Optional<Courses> courses;

    final LinkSupplier supplier;

    Pairing(LinkSupplier supplier) {
        this.supplier = supplier;
        courses = supplier.follows() ? Optional.of(new Courses()) : Optional.empty();
    }

    /** The next links in the order of the output; none at the end. */
    final Window nextWindow() throws IOException {
        courses.ifPresent(Courses::startWindow);
        Window window = new Window();
        fill(window);
        return window;
    }

    abstract void fill(Window window) throws IOException;

    /** The number of all links, given that of the windows so far. Counting may use them up, and stop above {@code enough}. */
    long count(long soFar, long enough) throws IOException {
        long links = soFar;
        for (int more = 1; more > 0 && links <= enough; links += more) {
            more = nextWindow().size();
        }
        return links;
    }

    /** So far. */
    Unlinked unlinked() {
        return Unlinked.NONE;
    }
}
