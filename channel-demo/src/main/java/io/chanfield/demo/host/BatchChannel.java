package io.chanfield.demo.host;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.links.LinkSet;
import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.orbit.Look;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The coefficients of a {@link LinkBatch} between two arrays, with real and imaginary parts in turn. They go into the host's own
 * memory, from each buffer's position on. Safe to share between threads.
 *
 * @since 0.4.0
 */
public final class BatchChannel {
    /** Links whose rays are held at a time. */
    private static final int BATCH = 128;

    private final LinkBatch links;
    private final Mounts mounts;
    private final boolean fast;

    BatchChannel(LinkBatch links, Mounts mounts, boolean fast) {
        this.links = links;
        this.mounts = mounts;
        this.fast = fast;
    }

    /** {@return the length of the axis of taps, which is the same for all links of this kind and model} */
    public int maxTaps() {
        return links.sets.apply(Detail.RAYS) instanceof LinkSet.OfPairs set
                ? set.pairs().maxTaps(false)
                : links.model.maxTaps(false);
    }

    /**
     * Writes the frequency responses, as [link][terminal element][site element][subcarrier].
     *
     * @param bandwidthHz the number of subcarriers times their spacing, in Hz
     * @param subcarriers from 1 to 1,048,576
     * @param out with room for all
     */
    public void response(double bandwidthHz, int subcarriers, FloatBuffer out) {
        requireRoom(out.remaining(), 2.0 * pairs() * subcarriers);
        forEach(
                taps -> out.put(taps.response(bandwidthHz, subcarriers).asBuffer()),
                channel -> out.put(channel.response(bandwidthHz, subcarriers).asBuffer()));
    }

    /**
     * Returns the same as a new array, for MATLAB and Octave.
     *
     * @param bandwidthHz in Hz
     * @param subcarriers from 1
     * @return the responses
     */
    public float[] response(double bandwidthHz, int subcarriers) {
        FloatBuffer out = FloatBuffer.allocate((int) Require.between(
                "the number of values in one array", 2.0 * links.size() * pairs() * subcarriers, 0, 2e9));
        response(bandwidthHz, subcarriers, out);
        return out.array();
    }

    /**
     * Writes the impulse responses over time, as {@link Taps#after} gives them. A link with fewer taps than {@link #maxTaps} is padded with zeros.
     *
     * @param siteVelocities those of the transmitting ends, as x, y and z for each link in m/s
     * @param terminalVelocities those of the receiving ends
     * @param steps the number of times, from 1
     * @param rateHz the times a second
     * @param out for the coefficients, as [link][time][terminal element][site element][tap]
     * @param delays for the delays in seconds, as [link][tap]
     */
    public void taps(
            double[] siteVelocities,
            double[] terminalVelocities,
            int steps,
            double rateHz,
            FloatBuffer out,
            DoubleBuffer delays) {
        Require.between("steps", steps, 1, 1 << 24);
        Require.between("the rate in Hz", rateHz, 1e-9, 1e15);
        Require.length("siteVelocities", siteVelocities.length, 3 * links.size(), "coordinate");
        Require.length("terminalVelocities", terminalVelocities.length, 3 * links.size(), "coordinate");
        DoubleBuffer ofSites = DoubleBuffer.wrap(siteVelocities);
        DoubleBuffer ofTerminals = DoubleBuffer.wrap(terminalVelocities);
        int most = maxTaps();
        requireRoom(out.remaining(), 2.0 * steps * pairs() * most);
        requireRoom(delays.remaining(), most);
        float[] zeros = new float[2 * most];
        Consumer<Taps> writer = first -> {
            IntStream.range(0, most).forEach(tap -> delays.put(tap < first.count() ? first.delaySeconds(tap) : 0));
            Velocity siteVelocity = new Velocity(ofSites.get(), ofSites.get(), ofSites.get());
            Velocity terminalVelocity = new Velocity(ofTerminals.get(), ofTerminals.get(), ofTerminals.get());
            int row = 2 * first.count();
            for (int step = 0; step < steps; step++) {
                float[] values =
                        (step == 0 ? first : first.after(step / rateHz, siteVelocity, terminalVelocity)).toArray();
                for (int from = 0; from < values.length; from += row) {
                    out.put(values, from, row).put(zeros, 0, zeros.length - row);
                }
            }
        };
        forEach(writer, channel -> writer.accept(channel.taps()));
    }

    /** Takes each link in turn, in one of the two ways. */
    private void forEach(Consumer<Taps> plain, Consumer<LinkChannel> held) {
        LinkSet set = links.sets.apply(Detail.RAYS);
        Ends ends = links.ends;
        if (fast) {
            LinkChannel channel = set.channel(mounts.site(), mounts.terminal());
            for (int i = 0; i < links.size(); i++) {
                Vector from = Vector.at(ends.departure(), i);
                Vector to = Vector.at(ends.arrival(), i);
                held.accept(channel.antennas(mounts.atSite(0, look(i)), mounts.atTerminal(0, look(i)))
                        .moveTo(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), links.known.get(i)));
            }
            return;
        }
        for (int from = 0; from < links.size(); from += BATCH) {
            int i = from;
            for (Link link :
                    links.part(from, Math.min(from + BATCH, links.size())).links(Detail.RAYS)) {
                plain.accept(
                        set.taps(link, ends.distance(i), mounts.atSite(0, look(i)), mounts.atTerminal(0, look(i))));
                i++;
            }
        }
    }

    private Optional<Look> look(int link) {
        return links.seen.isEmpty()
                ? Optional.empty()
                : Optional.of(links.seen.get(link).look());
    }

    private double pairs() {
        return (double) mounts.site().size() * mounts.terminal().size();
    }

    private void requireRoom(int remaining, double eachLink) {
        if (remaining < eachLink * links.size()) {
            throw new IllegalArgumentException("the buffer has room for " + remaining + " values, but the links need "
                    + Decimals.exact(eachLink * links.size()));
        }
    }
}
