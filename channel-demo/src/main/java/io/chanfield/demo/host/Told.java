package io.chanfield.demo.host;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The terminals of a batch and what a host knows of their links, from the arrays that {@link HostModel} describes. */
final class Told {
    private static final int EACH = 4;

    private final ChannelModel model;
    private final double[] figures;
    private final List<Known> known;
    private final Positions second;

    Told(ChannelModel model, double[] terminals, double[] figures) {
        this.model = model;
        this.figures = Require.present("known", figures);
        int count = Require.present("terminals", terminals).length / 3;
        Require.length("known", figures.length, figures.length == 0 ? 0 : EACH * count, "figure of a link");
        known = figures.length == 0
                ? Collections.nCopies(count, Known.NOTHING)
                : IntStream.range(0, count).mapToObj(this::known).toList();
        second = withHeights(terminals, known);
    }

    List<Known> known() {
        return known;
    }

    Positions second() {
        return second;
    }

    /** The first ends of pairs. */
    Positions first(double[] ends) {
        return withHeights(
                Require.present("first", ends),
                IntStream.range(0, known.size())
                        .mapToObj(i -> place(Known.NOTHING, figure(i, 2)))
                        .toList());
    }

    double seconds(int link) {
        return Double.isNaN(figure(link, 3)) ? 0 : figure(link, 3);
    }

    private Known known(int link) {
        Known told = place(Known.NOTHING, figure(link, 1)).at(seconds(link));
        if (!Double.isNaN(figure(link, 2))) {
            told = code("indoor", figure(link, 2), 1) == 1 ? told.firstIndoors() : told.firstOutdoors();
        }
        LinkState blocked = model.scenario().isVehicular() ? LinkState.NLOSV : LinkState.NLOS;
        return Double.isNaN(figure(link, 0))
                ? told
                : told.sight(List.of(blocked, LinkState.LOS, LinkState.NLOS, LinkState.NLOSV)
                        .get(code("los", figure(link, 0), 3)));
    }

    private static Known place(Known known, double indoors) {
        return Double.isNaN(indoors) ? known : code("indoor", indoors, 1) == 1 ? known.indoors() : known.outdoors();
    }

    private static int code(String name, double value, int most) {
        if (value != Math.rint(value) || value < 0 || value > most) {
            throw new IllegalArgumentException(
                    name + " must be a whole number from 0 to " + most + ", or NaN, but is " + value);
        }
        return (int) value;
    }

    private double figure(int link, int which) {
        return figures.length == 0 ? Double.NaN : figures[EACH * link + which];
    }

    private Positions withHeights(double[] xyz, List<Known> places) {
        Require.length("the positions", xyz.length, 3 * places.size(), "coordinate");
        IntFunction<Positions> flat = count -> Vector.positions(count, i -> new Vector(xyz[3 * i], xyz[3 * i + 1], 0));
        double[] usual = IntStream.range(0, places.size()).anyMatch(i -> Double.isNaN(xyz[3 * i + 2]))
                ? model.usualHeights(flat.apply(places.size()), places)
                : new double[0];
        return Vector.positions(
                places.size(),
                i -> new Vector(xyz[3 * i], xyz[3 * i + 1], Double.isNaN(xyz[3 * i + 2]) ? usual[i] : xyz[3 * i + 2]));
    }
}
