package io.chanfield.bench;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import java.util.Arrays;
import java.util.Random;

/** Terminals that take turns under one site, slot after slot. Each drives along a straight line at 10 m/s. */
final class Traffic {
    static final double HEIGHT = 1.5;

    private static final double SLOT_SECONDS = 0.5e-3;
    private static final double SPEED = 10;

    private record Terminal(double x, double y, Velocity velocity) {}

    private final Terminal[] terminals;
    private int turn = -1;
    private long slot;

    /** They start 35 to 300 m from the site. */
    Traffic(int count, long seed) {
        Random random = new Random(seed);
        terminals = new Terminal[count];
        Arrays.setAll(terminals, i -> {
            double distance = Math.sqrt(random.nextDouble(35 * 35, 300 * 300));
            double azimuth = random.nextDouble(2 * Math.PI);
            double heading = random.nextDouble(2 * Math.PI);
            return new Terminal(
                    distance * Math.cos(azimuth),
                    distance * Math.sin(azimuth),
                    new Velocity(SPEED * Math.cos(heading), SPEED * Math.sin(heading), 0));
        });
    }

    static SiteModel site(Procedure procedure, StateChoice state) {
        return model(procedure, state).build().site(new Site("site", 0, 0, 25));
    }

    static ModelBuilder model(Procedure procedure, StateChoice state) {
        return ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                .detail(Detail.RAYS)
                .procedure(procedure)
                .state(state);
    }

    /** Gives the next terminal its turn, and returns its number. After the last one, the next slot begins. */
    int next() {
        if (++turn == terminals.length) {
            turn = 0;
            slot++;
        }
        return turn;
    }

    double seconds() {
        return slot * SLOT_SECONDS;
    }

    Velocity velocity() {
        return terminals[turn].velocity;
    }

    double x() {
        return terminals[turn].x + velocity().x() * seconds();
    }

    double y() {
        return terminals[turn].y + velocity().y() * seconds();
    }
}
