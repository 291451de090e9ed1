package io.chanfield.sos.tool;

import io.chanfield.sos.table.Tables;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;

/** Runs {@code fit} for every shipped table. Its one argument is the folder to write them to. */
public final class ShippedTables {
    private ShippedTables() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        if (args.length != 1) {
            out.println("usage: ShippedTables FOLDER");
            System.exit(FitCommand.BAD_USAGE);
        }
        for (Tables.Key key : Tables.shipped()) {
            int status = new FitCommand()
                    .run(
                            out,
                            out,
                            "--acf=" + key.shape().kind().name().toLowerCase(Locale.ROOT),
                            "--dimensions=" + key.dimensions(),
                            "--sinusoids=" + key.sinusoids(),
                            "--method=" + key.fit().label(),
                            "--out=" + Path.of(args[0], key.fileName()));
            if (status != FitCommand.DONE) {
                System.exit(status);
            }
        }
    }
}
