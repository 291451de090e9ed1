package io.chanfield.demo.run.results;

import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.run.LinkWriter;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Result;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.util.List;

/** {@code serving.csv}: each position's strongest sector, and its SIR and SINR. New columns go at the end. */
record ServingResult(LinkBudget budget, int sectors) implements Result {
    private static final int PLACES = 4;

    @Override
    public List<String> fileNames() {
        return List.of("serving.csv");
    }

    @Override
    public double bytes(Row row) {
        return (double) line(new CsvRows(), row.pair(), Reception.of(row.gainDb(), row.gainDb()))
                        .take()
                        .length
                / sectors;
    }

    @Override
    public boolean isSpooled() {
        return false;
    }

    @Override
    public LinkWriter open(OutputFolder folder, long links) throws IOException {
        PendingFile file = folder.create(fileNames().get(0));
        file.write("terminal,time_s,x_m,y_m,z_m,site,sector,coupling_gain_db,sir_db,sinr_db,snr_db\n");
        return new LinkWriter() {
            @Override
            public void put(List<Row> rows) {}

            @Override
            public void finishWindow(Window window) throws IOException {
                CsvRows rows = new CsvRows();
                for (int position = 0; position < window.positions(); position++) {
                    Window.Served served = window.served(position);
                    line(rows, served.pair(), served.reception());
                }
                byte[] text = rows.take();
                file.write(text, text.length);
            }
        };
    }

    /** A ratio without a finite value, such as the SIR under a single sector, is an empty cell. */
    private CsvRows line(CsvRows rows, Pair serving, Reception reception) {
        Point at = serving.terminal();
        rows.text(at.id())
                .exact(at.time())
                .exact(at.x())
                .exact(at.y())
                .exact(at.z())
                .text(serving.site().id())
                .whole(serving.sector())
                .fixed(reception.couplingGainDb(), PLACES)
                .fixed(reception.sirDb(), PLACES)
                .fixed(budget.sinrDb(reception), PLACES)
                .fixed(budget.snrDb(reception.couplingGainDb()), PLACES)
                .end();
        return rows;
    }
}
