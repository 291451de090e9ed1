package io.chanfield.demo.cli;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.settings.Flags;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** {@code chanfield layout}. The files have no heights, so that {@code channel} gives them those of its scenario. */
final class LayoutCommand extends Command {
    private static final Flag RINGS =
            new Flag("--rings", "N", "of sites about the middle one: 1 gives 7 sites, and 2 (default) 19");
    private static final Flag SPACING = new Flag("--spacing", "METRES", "between neighbouring sites (default 500)");
    private static final Flag TERMINALS =
            new Flag("--terminals", "N", "dropped uniformly over all cells (default: 30 for each site)");
    private static final Flag MIN_DISTANCE = new Flag(
            "--min-distance", "METRES", "from any site (default: 35 from a spacing of 500 m, 10 from 100 m, else 0)");

    private static final int ROWS_A_WRITE = 4096;

    LayoutCommand() {
        super(
                "layout",
                "write hexagonal sites and a random drop of terminals",
                "--rings 2 --spacing 500 --terminals 570 --out layout",
                RINGS,
                SPACING,
                TERMINALS,
                MIN_DISTANCE,
                Flags.SEED,
                Flags.OUT_FOLDER);
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        Path path = Path.of(arguments.required(Flags.OUT_FOLDER));
        double spacing = arguments.number(SPACING, 500, 1, 1e5);
        HexagonalLayout layout = HexagonalLayout.of((int) arguments.whole(RINGS, 2, 0, 100), spacing);
        List<Site> sites = layout.sites(0);
        // Table 7.8-1 has 35 m for UMa and 10 m for UMi.
        double minDistance =
                arguments.number(MIN_DISTANCE, spacing >= 500 ? 35 : spacing >= 100 ? 10 : 0, 0, spacing / 2);
        Positions terminals = layout.drop(
                (int) arguments.whole(TERMINALS, 30L * sites.size(), 1, 10_000_000),
                minDistance,
                0,
                Flags.seed(arguments));
        try (OutputFolder folder = new OutputFolder(path, List.of())) {
            write(
                    folder.create("sites.csv"),
                    sites.size(),
                    (row, i) -> row.text(sites.get(i).id())
                            .exact(sites.get(i).x())
                            .exact(sites.get(i).y()));
            write(
                    folder.create("terminals.csv"),
                    terminals.size(),
                    (row, i) -> row.whole(i + 1L).exact(terminals.x(i)).exact(terminals.y(i)));
            folder.publish();
        }
        err.println(
                sites.size() + " sites, and " + terminals.size() + " terminals at least " + Decimals.exact(minDistance)
                        + " m from them, are in " + path.toAbsolutePath().normalize() + ": sites.csv, terminals.csv");
        return DONE;
    }

    private static void write(PendingFile file, int rows, ObjIntConsumer<CsvRows> cells) throws IOException {
        file.write("id,x,y\n");
        for (int from = 0; from < rows; from += ROWS_A_WRITE) {
            CsvRows text = new CsvRows();
            for (int i = from; i < Math.min(from + ROWS_A_WRITE, rows); i++) {
                cells.accept(text, i);
                text.end();
            }
            file.write(text.toString());
        }
    }
}
