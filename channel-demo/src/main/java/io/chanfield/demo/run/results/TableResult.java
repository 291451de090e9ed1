package io.chanfield.demo.run.results;

import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.LinkWriter;
import io.chanfield.demo.run.Result;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.Window;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One of the tables, in one format. Links differ in their number of bytes, so a {@link RowSpool} puts them in order. */
record TableResult(ResultTable table, Format format, List<ExtraColumn> extras) implements Result {
    /** The forecast takes links without rays, and gives each cluster these. */
    private static final List<Ray> TYPICAL_RAYS =
            Collections.nCopies(20, new Ray(10, 1.2e-7, 1.2e-3, new Angles(-50, 100, 95, 95), 8, 1, -1, 1, -1));

    @Override
    public List<String> fileNames() {
        return List.of(table.fileName(format));
    }

    @Override
    public double bytes(Row row) {
        return encode(new CsvRows(), row, cluster -> TYPICAL_RAYS).length;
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
                CsvRows text = new CsvRows();
                spool.put(batch, row -> encode(text, row, Cluster::rays));
                rows.addAndGet(batch.stream()
                        .mapToLong(row -> table.rows(row.link(), Cluster::rays))
                        .sum());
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

    private byte[] encode(CsvRows text, Row row, Function<Cluster, List<Ray>> rays) {
        return format == Format.CSV ? table.csv(text, row, extras, rays) : table.records(row, rays);
    }

    /** Its length does not depend on the number of rows. */
    private void writeHeader(PendingFile file, long rows) throws IOException {
        file.writeAt(
                0,
                format == Format.CSV
                        ? StandardCharsets.UTF_8.encode("site,terminal," + String.join(",", table.columns())
                                + extras.stream()
                                        .map(column -> "," + column.name())
                                        .collect(Collectors.joining()) + "\n")
                        : Npy.header(Npy.recordType(table.columns(), ResultTable::isWhole), rows));
    }
}
