package io.chanfield.api.check;

/** Running sums over pairs of values. */
final class Moments {
    private long count;
    private double sumA;
    private double sumB;
    private double sumAa;
    private double sumBb;
    private double sumAb;

    static Moments of(double[] a, double[] b) {
        return of(a, 0, b, 0, a.length);
    }

    static Moments of(double[] a, int fromA, double[] b, int fromB, int count) {
        Moments moments = new Moments();
        for (int i = 0; i < count; i++) {
            moments.add(a[fromA + i], b[fromB + i]);
        }
        return moments;
    }

    void add(double a, double b) {
        count++;
        sumA += a;
        sumB += b;
        sumAa += a * a;
        sumBb += b * b;
        sumAb += a * b;
    }

    long count() {
        return count;
    }

    /** Of the first values. */
    double mean() {
        return sumA / (double) count;
    }

    double variance() {
        return sumAa / (double) count - mean() * mean();
    }

    /** Pearson's coefficient; NaN without pairs or without spread. */
    double correlation() {
        double n = (double) count;
        return (n * sumAb - sumA * sumB) / Math.sqrt((n * sumAa - sumA * sumA) * (n * sumBb - sumB * sumB));
    }
}
