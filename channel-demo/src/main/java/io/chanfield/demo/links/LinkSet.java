package io.chanfield.demo.links;

import io.chanfield.api.Positions;
import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import java.util.List;

/** Links that share their fields: those of one site, of all pairs, or of all satellites. A satellite departs from the end of its vector. */
public interface LinkSet {
    List<Link> links(Ends ends, List<Known> known);

    double[] fadedGainDb(Ends ends, double bandwidthHz, List<Known> known);

    ModelAccess.Secrets<Known, Link> secrets();

    Taps taps(Link link, double distance, AntennaArray first, AntennaArray second);

    LinkChannel channel(AntennaArray first, AntennaArray second);

    Follower follower();

    record OfSite(SiteModel site) implements LinkSet {
        @Override
        public List<Link> links(Ends ends, List<Known> known) {
            return site.links(ends.departure(), ends.arrival(), known);
        }

        @Override
        public double[] fadedGainDb(Ends ends, double bandwidthHz, List<Known> known) {
            return site.fadedGainDb(ends.departure(), ends.arrival(), bandwidthHz, known);
        }

        @Override
        public ModelAccess.Secrets<Known, Link> secrets() {
            return ModelAccess.of(site, Known.class, Link.class);
        }

        @Override
        public Taps taps(Link link, double distance, AntennaArray first, AntennaArray second) {
            return Taps.of(link, distance, site.frequencyHz(), first, second);
        }

        @Override
        public LinkChannel channel(AntennaArray first, AntennaArray second) {
            return LinkChannel.of(site, first, second);
        }

        @Override
        public Follower follower() {
            return site.follower();
        }
    }

    record OfPairs(VehicleModel pairs) implements LinkSet {
        @Override
        public List<Link> links(Ends ends, List<Known> known) {
            return pairs.links(ends.departure(), ends.arrival(), known);
        }

        @Override
        public double[] fadedGainDb(Ends ends, double bandwidthHz, List<Known> known) {
            return pairs.fadedGainDb(ends.departure(), ends.arrival(), bandwidthHz, known);
        }

        @Override
        public ModelAccess.Secrets<Known, Link> secrets() {
            return ModelAccess.of(pairs, Known.class, Link.class);
        }

        @Override
        public Taps taps(Link link, double distance, AntennaArray first, AntennaArray second) {
            return Taps.of(link, distance, pairs.frequencyHz(), first, second);
        }

        @Override
        public LinkChannel channel(AntennaArray first, AntennaArray second) {
            return LinkChannel.of(pairs, first, second);
        }

        @Override
        public Follower follower() {
            return pairs.follower();
        }
    }

    record OfSky(SatelliteModel sky) implements LinkSet {
        @Override
        public List<Link> links(Ends ends, List<Known> known) {
            return sky.links(ends.arrival(), vectors(ends), known);
        }

        @Override
        public double[] fadedGainDb(Ends ends, double bandwidthHz, List<Known> known) {
            return sky.fadedGainDb(ends.arrival(), vectors(ends), bandwidthHz, known);
        }

        @Override
        public ModelAccess.Secrets<Known, Link> secrets() {
            return ModelAccess.of(sky, Known.class, Link.class);
        }

        @Override
        public Taps taps(Link link, double distance, AntennaArray first, AntennaArray second) {
            return Taps.of(sky, link, distance, first, second);
        }

        @Override
        public LinkChannel channel(AntennaArray first, AntennaArray second) {
            return LinkChannel.of(sky, first, second);
        }

        @Override
        public Follower follower() {
            throw new UnsupportedOperationException("satellites have no procedure A");
        }

        private static Positions vectors(Ends ends) {
            return Vector.positions(
                    ends.size(), i -> Vector.at(ends.departure(), i).minus(Vector.at(ends.arrival(), i)));
        }
    }
}
