package io.chanfield.demo.model;

/** The power that single paths of a link deliver, in dB, as steps 11 and 12 weigh them. */
final class Paths {
    private Paths() {}

    static double directDb(Link link) {
        return link.gainDb() + 10 * Math.log10(link.largeScale().directShare());
    }

    /** Of all rays of the cluster at a place in the list. */
    static double raysDb(Link link, int place) {
        double power = link.clusters().get(place).rays().stream()
                .mapToDouble(Ray::power)
                .sum();
        return link.gainDb() + 10 * Math.log10((1 - link.largeScale().directShare()) * power);
    }
}
