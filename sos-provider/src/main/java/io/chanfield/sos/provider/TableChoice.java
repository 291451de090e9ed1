package io.chanfield.sos.provider;

import io.chanfield.api.Acf;
import io.chanfield.sos.fit.ClosedFormFit;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import io.chanfield.sos.table.Tables;
import java.nio.file.Path;

/** Where a provider's tables come from, by its options. */
interface TableChoice {
    SinusoidTable table(Acf acf, int dimensions);

    int maxDimensions();

    /** As {@code key=value,key=value}. */
    String options();

    String describe();

    /** Our own table for each ACF. */
    record Fitted(int sinusoids, ClosedFormFit fit) implements TableChoice {
        @Override
        public SinusoidTable table(Acf acf, int dimensions) {
            return Tables.get(acf, dimensions, sinusoids, fit);
        }

        @Override
        public int maxDimensions() {
            return 3;
        }

        @Override
        public String options() {
            // Stored manifests name the exact fit without the option.
            return "sinusoids=" + sinusoids + (fit == ClosedFormFit.EXACT ? "" : ",fit=" + fit.label());
        }

        @Override
        public String describe() {
            return "sum of " + sinusoids + " sinusoids, fitted over all directions"
                    + (fit == ClosedFormFit.TAPERED ? " with a taper over the lags" : "");
        }
    }

    /** A user's table. */
    record FromFile(Path path, TableFile file) implements TableChoice {
        @Override
        public SinusoidTable table(Acf acf, int dimensions) {
            if (dimensions > maxDimensions()) {
                throw refusal("has " + maxDimensions() + "-D frequencies", acf, dimensions);
            }
            file.mismatch(acf).ifPresent(fittedFor -> {
                throw refusal("was fitted for " + fittedFor, acf, dimensions);
            });
            return file.table();
        }

        @Override
        public int maxDimensions() {
            return file.table().dimensions();
        }

        @Override
        public String options() {
            return "table=" + path.toAbsolutePath();
        }

        @Override
        public String describe() {
            return "sum of the " + file.table().size() + " sinusoids of " + path;
        }

        private UnsupportedOperationException refusal(String cause, Acf acf, int dimensions) {
            return new UnsupportedOperationException(path + " " + cause + ", so it cannot make a " + dimensions
                    + "-D field with ACF " + acf + "; make such a table with chanfield fit, or leave out table=");
        }
    }
}
