package io.chanfield.demo.propagation;

/** A satellite's elevation in degrees, and where it lies among the nine columns of TR 38.811. Below 10 degrees the first one holds. */
public record Elevation(double degrees) {
    public static final double LOWEST_DEG = 10;

    /** A direction that is meant to lie halfway between two columns takes the upper one, however it was rounded. */
    private static final double ROUNDING = 1e-7;

    public static Elevation of(Geometry link) {
        return new Elevation(Math.toDegrees(StrictMath.atan2(link.hBs() - link.hUt(), link.d2D())));
    }

    /** The column from 0. */
    public int nearest() {
        return (int) (place() + 0.5 + ROUNDING);
    }

    /** The lower of the two columns that it lies between. */
    public int below() {
        return Math.min((int) place(), Regime.SKY.size() - 2);
    }

    /** Interpolates between a value of the column {@link #below} and one of the next. */
    public double between(double lower, double upper) {
        return lower + (place() - below()) * (upper - lower);
    }

    /** Of a row with a value for each column. */
    double in(double[] row, boolean smooth) {
        return smooth ? between(row[below()], row[below() + 1]) : row[nearest()];
    }

    private double place() {
        return Math.max(0, degrees - LOWEST_DEG) / 10;
    }
}
