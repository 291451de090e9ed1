package io.chanfield.demo.run;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** One of the tables, in one format. Links differ in their number of bytes, so a {@link RowSpool} puts them in order. */
record TableResult(ResultTable table, Format format) implements Result {
    /** The forecast takes links without rays, and gives each cluster 20 like this one. */
    private static final Ray TYPICAL_RAY = new Ray(10, 1.2e-7, 1.2e-3, new Angles(-50, 100, 95, 95), 8, 1, -1, 1, -1);

    @Override
    public List<String> fileNames() {
        return List.of(table.fileName(format));
    }

    @Override
    public double bytes(Row row) {
        Link link = row.link();
        List<Cluster> withRays = link.clusters().stream()
                .map(c -> new Cluster(
                        c.index(),
                        c.delaySeconds(),
                        c.power(),
                        c.powerWithDirectRay(),
                        c.weak(),
                        c.angles(),
                        Collections.nCopies(20, TYPICAL_RAY)))
                .toList();
        return encode(new Row(
                        row.index(), row.place(), row.pair(), Products.withClusters(link, withRays), row.gainDb()))
                .length;
    }

    @Override
    public boolean isSpooled() {
        return true;
    }

    @Override
    public LinkWriter open(OutputFolder folder, long links) throws IOException {
        PendingFile file = folder.create(table.fileName(format));
        AtomicLong rows = new AtomicLong();
        writeHeader(file, 0);
        RowSpool spool = new RowSpool(folder.path(), file);
        return new LinkWriter() {
            @Override
            public void startWindow(int size) {
                spool.startWindow(size);
            }

            @Override
            public void put(List<Row> batch) throws IOException {
                spool.put(batch.stream().map(Row::place).toList(), i -> encode(batch.get(i)));
                rows.addAndGet(
                        batch.stream().map(Row::link).mapToLong(table::rows).sum());
            }

            @Override
            public void finishWindow(Window window) throws IOException {
                spool.finishWindow();
                writeHeader(file, rows.get());
            }

            @Override
            public void close() throws IOException {
                spool.close();
            }
        };
    }

    private byte[] encode(Row row) {
        return format == Format.CSV ? table.csv(row) : table.records(row);
    }

    /** Its length does not depend on the number of rows. */
    private void writeHeader(PendingFile file, long rows) throws IOException {
        file.writeAt(
                0,
                format == Format.CSV
                        ? StandardCharsets.UTF_8.encode("site,terminal," + String.join(",", table.columns()) + "\n")
                        : Npy.header(Npy.recordType(table.columns(), ResultTable::isWhole), rows));
    }
}
