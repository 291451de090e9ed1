package io.chanfield.demo.fields;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.math.Vector;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fields over a terminal's position and the direction to a satellite, which all satellites share. The direction counts by the
 * horizontal part of its unit vector, and the satellite's distance not at all.
 *
 * @param overSky the ACF over that part
 */
public record SkyFields(SpatialConsistencyProvider provider, long seed, JointLaw law, Acf overSky, List<String> path)
        implements FieldTree {
    @Override
    public SkyFields named(String step) {
        return new SkyFields(
                provider,
                seed,
                law,
                overSky,
                Stream.concat(path.stream(), Stream.of(step)).toList());
    }

    @Override
    public Field field(Acf acf) {
        LinkSource source = provider.link(spec(acf));
        return ends -> {
            if (ends.size() > 1) {
                return source.normal(directions(ends), ends.arrival());
            }
            Vector up = ends.backwards(0);
            return new double[] {
                source.normal(
                        up.x(), up.y(), 0, ends.arrival().x(0), ends.arrival().y(0), 0)
            };
        };
    }

    @Override
    public Field oddField(double distance) {
        return field(distance);
    }

    @Override
    public Bank bank(double distance, Layout layout) {
        LinkBank bank = provider.bank(spec(Acf.exponential(distance)), layout.groups() * layout.width(2));
        return ends -> {
            Positions sky = directions(ends);
            Positions at = ends.arrival();
            return new Draws(
                    ends,
                    layout,
                    2,
                    () -> bank.normal(sky.x(0), sky.y(0), 0, at.x(0), at.y(0), 0),
                    () -> bank.normal(sky, at));
        };
    }

    private LinkSpec spec(Acf atTerminal) {
        LinkSpec spec = LinkSpec.planar(overSky, atTerminal, seed).withLaw(law);
        for (String step : path) {
            spec = spec.derive(step);
        }
        return spec;
    }

    private static Positions directions(Ends ends) {
        double[] east = new double[ends.size()];
        double[] north = new double[ends.size()];
        for (int link = 0; link < east.length; link++) {
            Vector up = ends.backwards(link);
            east[link] = up.x();
            north[link] = up.y();
        }
        return Positions.of(east, north);
    }
}
