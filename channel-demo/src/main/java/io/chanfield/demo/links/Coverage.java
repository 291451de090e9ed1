package io.chanfield.demo.links;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.network.WrapAround;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What terminals all over an area receive: the links of the large scale, with each sector's port on the direct path. Any thread may call. */
public final class Coverage {
    /** So many cells are worked on at a time. */
    public static final int BATCH = 4096;

    /** For each cell: what it receives from all sectors, and whether its serving link is in line of sight. */
    public record Cells(List<Reception> receptions, BitSet clear) {}

    /** The sectors of a site follow each other, from some place in the list of all. */
    private record Mast(Site site, LinkSet links, int firstSector, List<AntennaArray> ports) {}

    private final ChannelModel model;
    private final List<Mast> masts = new ArrayList<>();
    private final int sectors;
    private final WrapAround wrapAround;
    private final boolean isotropic;
    private final Known known;

    /** Without a port, the sites are isotropic. As pairs, they are the first ends of pairs. */
    public Coverage(
            LinkSets links,
            boolean asPairs,
            List<Sector> sectors,
            WrapAround wrapAround,
            Optional<AntennaArray> port,
            Known known) {
        model = links.model();
        this.sectors = Require.between("the number of sectors", sectors.size(), 1, Integer.MAX_VALUE);
        this.wrapAround = wrapAround;
        this.known = known;
        isotropic = port.isEmpty();
        AntennaArray array = port.orElse(AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC));
        for (int s = 0; s < sectors.size(); s++) {
            Site site = sectors.get(s).site();
            if (s == 0 || !site.equals(sectors.get(s - 1).site())) {
                masts.add(new Mast(site, links.from(site.id(), asPairs), s, new ArrayList<>()));
            }
            masts.get(masts.size() - 1).ports.add(array.turned(sectors.get(s).bearingDeg()));
        }
    }

    /** Some cells that follow each other. Without a height, each has the usual one. */
    public Cells at(Area area, long from, int count, OptionalDouble height) {
        Positions flat = area.centres(from, count, height.orElse(0));
        double[] usual = height.isPresent() ? new double[0] : model.usualHeights(flat);
        Positions terminals =
                height.isPresent() ? flat : Vector.positions(count, i -> new Vector(flat.x(i), flat.y(i), usual[i]));
        double[][] gainsDb = new double[count][sectors];
        BitSet[] clear = new BitSet[sectors];
        for (Mast mast : masts) {
            Arrays.fill(clear, mast.firstSector, mast.firstSector + mast.ports.size(), add(mast, terminals, gainsDb));
        }
        Cells cells = new Cells(Stream.of(gainsDb).map(Reception::of).toList(), new BitSet(count));
        for (int i = 0; i < count; i++) {
            cells.clear.set(i, clear[cells.receptions.get(i).serving()].get(i));
        }
        return cells;
    }

    /** Fills in one site's gains, and returns where it is in line of sight. */
    private BitSet add(Mast mast, Positions terminals, double[][] gainsDb) {
        int count = terminals.size();
        Ends ends = new Ends(
                Vector.positions(count, i -> {
                    Site copy = wrapAround.nearestCopy(mast.site, terminals.x(i), terminals.y(i));
                    return new Vector(copy.x(), copy.y(), copy.z());
                }),
                terminals);
        BitSet clear = new BitSet(count);
        mast.links.secrets().brief(ends, Collections.nCopies(count, known), (link, i) -> {
            Arrays.fill(gainsDb[i], mast.firstSector, mast.firstSector + mast.ports.size(), link.gainDb());
            clear.set(i, link.los());
        });
        if (!isotropic) {
            double[] zenithDeg = new double[count];
            double[] azimuthDeg = new double[count];
            for (int i = 0; i < count; i++) {
                Vector out = Vector.at(terminals, i).minus(Vector.at(ends.departure(), i));
                zenithDeg[i] = out.zenithDeg();
                azimuthDeg[i] = out.azimuthDeg();
            }
            for (int s = 0; s < mast.ports.size(); s++) {
                double[] dbi = mast.ports.get(s).gainDbi(zenithDeg, azimuthDeg);
                for (int i = 0; i < count; i++) {
                    gainsDb[i][mast.firstSector + s] += dbi[i];
                }
            }
        }
        return clear;
    }

    /** The area about some sites, if the user names none: as far beyond them as twenty times their height, or a quarter of their span. */
    public static Extent about(List<Site> sites) {
        Extent all = Extent.of(
                sites.stream().map(site -> new double[] {site.x(), site.y()}).toArray(double[][]::new));
        return all.widened(Math.max(
                all.longerSide() / 4,
                20 * Math.max(1.5, sites.stream().mapToDouble(Site::z).min().orElse(0))));
    }
}
