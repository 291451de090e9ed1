package io.chanfield.demo.model;

/**
 * A map that says what is in the way of a link, for {@link ModelBuilder#surroundings}. Whatever it leaves open is drawn, and
 * what a caller tells a link goes before it.
 *
 * <pre>{@code
 * Surroundings wall = (x1, y1, z1, x2, y2, z2) ->
 *         (x1 < 50) == (x2 < 50) ? Known.NOTHING.clear() : Known.NOTHING.sight(LinkState.NLOS);
 * }</pre>
 *
 * <p>End 1 is the site, which is never indoors. The ends of a pair come in an order that depends on their positions alone, so that
 * a swap keeps the link. All methods must be pure functions, and safe to call from several threads.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface Surroundings {
    /**
     * What the model knows of one end of a link before it asks the map.
     *
     * @since 0.4.0
     */
    enum End {
        /** A terminal that is indoors or outdoors as the map says. */
        TERMINAL,
        /** A terminal that is known to be outdoors, even if an error in its position puts it in a building. */
        OUTDOORS,
        /** A site, which is never indoors. Only the first end can be one. */
        SITE
    }

    /**
     * Returns this map for links between certain kinds of end. The model calls it once for each combination, and then asks the result.
     *
     * @param first the first end of the links
     * @param second the second
     * @return by default this map itself. One that wraps another should pass the call on
     * @since 0.4.0
     */
    default Surroundings forEnds(End first, End second) {
        return this;
    }

    /**
     * Says whether the path is clear, and which ends are indoors. In a scenario without outdoor-to-indoor links, an indoor end makes the
     * link NLOS and adds no wall loss. An orientation or a time in the answer is not used.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height above the ground, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height above the ground, in metres
     * @return what the map knows of the link
     */
    Known between(double x1, double y1, double z1, double x2, double y2, double z2);

    /**
     * Says how narrowly a clear path passes the obstacles. Under {@link ModelBuilder#softLos}, line of sight fades out as this falls
     * from 0.3 to 0, so that the channel has no jump where the path is cut.
     *
     * @param x1 the first end's x, in metres
     * @param y1 its y, in metres
     * @param z1 its antenna's height above the ground, in metres
     * @param x2 the second end's x, in metres
     * @param y2 its y, in metres
     * @param z2 its antenna's height above the ground, in metres
     * @param wavelengthMetres that of the carrier, or of the reference carrier, in metres
     * @return the least distance from the path to an obstacle, in radii of the first Fresnel zone there; by default 1, which does not fade
     */
    default double clearance(
            double x1, double y1, double z1, double x2, double y2, double z2, double wavelengthMetres) {
        return 1;
    }
}
