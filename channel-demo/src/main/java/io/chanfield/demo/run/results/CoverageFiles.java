package io.chanfield.demo.run.results;

import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.GeoTiff;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The arrays of {@code chanfield coverage}, and its raster. Every cell has its place, so each is written by the thread that computed it. */
public final class CoverageFiles {
    public static final List<String> BANDS = List.of("power_dbm", "sinr_db", "serving", "los");
    public static final String RASTER = "coverage.tif";

    /** Of a cell in the arrays, and in the raster. */
    public static final int ARRAY_BYTES = 13;

    public static final int RASTER_BYTES = 16;

    private record Raster(GeoTiff layout, PendingFile file) {}

    private final Area area;
    private final LinkBudget budget;
    private final PendingFile power;
    private final PendingFile sinr;
    private final PendingFile serving;
    private final PendingFile los;
    private final Optional<Raster> raster;

    public CoverageFiles(
            OutputFolder folder, Area area, List<Sector> sectors, LinkBudget budget, Optional<GeoTiff> layout)
            throws IOException {
        this.area = area;
        this.budget = budget;
        array(folder, "x.npy", Npy.FLOAT64, area.columns()).writeAt(Npy.HEADER_BYTES, Npy.bytes(area.xs()));
        array(folder, "y.npy", Npy.FLOAT64, area.rows()).writeAt(Npy.HEADER_BYTES, Npy.bytes(area.ys()));
        power = array(folder, "power.npy", Npy.FLOAT32, area.rows(), area.columns());
        sinr = array(folder, "sinr.npy", Npy.FLOAT32, area.rows(), area.columns());
        serving = array(folder, "serving.npy", Npy.INT32, area.rows(), area.columns());
        los = array(folder, "los.npy", Npy.BOOLEAN, area.rows(), area.columns());
        folder.create("sectors.csv").write(table(sectors));
        raster = layout.isPresent() ? Optional.of(new Raster(layout.get(), folder.create(RASTER))) : Optional.empty();
        if (raster.isPresent()) {
            raster.get().file.writeAt(0, layout.get().header());
        }
    }

    /** Takes cells that follow each other, from any thread. */
    public void put(long from, Coverage.Cells cells) throws IOException {
        int count = cells.receptions().size();
        ByteBuffer powers = Npy.buffer(Float.BYTES * count);
        ByteBuffer ratios = Npy.buffer(Float.BYTES * count);
        ByteBuffer sectors = Npy.buffer(Integer.BYTES * count);
        ByteBuffer clear = Npy.buffer(count);
        ByteBuffer bands = Npy.buffer(RASTER_BYTES * count);
        for (int i = 0; i < count; i++) {
            Reception reception = cells.receptions().get(i);
            float dbm = (float) (budget.powerDbm() + reception.couplingGainDb());
            float db = (float) budget.sinrDb(reception);
            byte seen = (byte) (cells.clear().get(i) ? 1 : 0);
            powers.putFloat(dbm);
            ratios.putFloat(db);
            sectors.putInt(reception.serving());
            clear.put(seen);
            bands.putFloat(dbm).putFloat(db).putFloat(reception.serving()).putFloat(seen);
        }
        power.writeAt(Npy.HEADER_BYTES + Float.BYTES * from, powers.flip());
        sinr.writeAt(Npy.HEADER_BYTES + Float.BYTES * from, ratios.flip());
        serving.writeAt(Npy.HEADER_BYTES + Integer.BYTES * from, sectors.flip());
        los.writeAt(Npy.HEADER_BYTES + from, clear.flip());
        for (int i = 0, inRow; i < count && raster.isPresent(); i += inRow) {
            inRow = (int) Math.min(count - i, area.columns() - (from + i) % area.columns());
            raster.get()
                    .file
                    .writeAt(raster.get().layout.offset(from + i), bands.slice(RASTER_BYTES * i, RASTER_BYTES * inRow));
        }
    }

    /** What each value of serving.npy stands for. */
    private static String table(List<Sector> sectors) {
        CsvRows rows = new CsvRows();
        for (int i = 0, ofSite = 0; i < sectors.size(); i++) {
            Site site = sectors.get(i).site();
            ofSite = i > 0 && site.equals(sectors.get(i - 1).site()) ? ofSite + 1 : 1;
            rows.whole(i)
                    .text(site.id())
                    .whole(ofSite)
                    .exact(site.x())
                    .exact(site.y())
                    .exact(site.z())
                    .exact(sectors.get(i).bearingDeg())
                    .end();
        }
        return "serving,site,sector,x_m,y_m,z_m,bearing_deg\n" + rows;
    }

    private static PendingFile array(OutputFolder folder, String name, String type, long... shape) throws IOException {
        PendingFile file = folder.create(name);
        file.writeAt(0, Npy.header(type, shape));
        return file;
    }
}
