package io.chanfield.demo.scene.files;

import io.chanfield.demo.geo.Extent;
import java.util.List;

/**
 * A building as a file has it.
 *
 * @param rings the outer one and then the courtyards, each as x, y, x, y and so on
 */
record Outline(List<double[]> rings, double undersideMetres, double heightMetres) {
    Extent extent() {
        return Extent.of(rings.toArray(double[][]::new));
    }
}
