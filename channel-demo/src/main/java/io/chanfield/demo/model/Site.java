package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.internal.Require;

/**
 * A base station with all its sectors. Its fields are named by its id, so no other site affects them.
 *
 * @param id any text
 * @param x in metres
 * @param y in metres
 * @param z the antenna's height above the ground, in metres
 */
public record Site(String id, double x, double y, double z) {

    /**
     * Checks the components.
     *
     * @param id any text
     * @param x in metres
     * @param y in metres
     * @param z in metres
     */
    public Site {
        Require.present("id", id);
        Positions.check(x, y, z);
    }
}
