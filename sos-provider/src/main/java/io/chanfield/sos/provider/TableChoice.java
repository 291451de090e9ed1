package io.chanfield.sos.provider;

import io.chanfield.api.Acf;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import io.chanfield.sos.table.Tables;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Where a provider's tables come from, by its options. */
interface TableChoice {
    SinusoidTable table(Acf acf, int dimensions);

    int maxDimensions();

    /** As {@code key=value}. */
    String option();

    String describe();

    /** Our own table for each ACF. */
    record Fitted(int sinusoids) implements TableChoice {
        @Override
        public SinusoidTable table(Acf acf, int dimensions) {
            return Tables.get(acf, dimensions, sinusoids);
        }

        @Override
        public int maxDimensions() {
            return 3;
        }

        @Override
        public String option() {
            return "sinusoids=" + sinusoids;
        }

        @Override
        public String describe() {
            return "sum of " + sinusoids + " sinusoids, fitted over all directions";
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
        public String option() {
            return "table=" + path;
        }

        /** The checksum lets a manifest tell two tables of one name apart. */
        @Override
        public String describe() {
            SinusoidTable table = file.table();
            CRC32 checksum = new CRC32();
            for (int axis = 0; axis < table.dimensions(); axis++) {
                for (int n = 0; n < table.size(); n++) {
                    checksum.update(ByteBuffer.allocate(Double.BYTES).putDouble(0, table.frequency(axis, n)));
                }
            }
            return "sum of " + table.size() + " sinusoids from a table with CRC-32 "
                    + HexFormat.of().toHexDigits((int) checksum.getValue());
        }

        private UnsupportedOperationException refusal(String cause, Acf acf, int dimensions) {
            return new UnsupportedOperationException(path + " " + cause + ", so it cannot make a " + dimensions
                    + "-D field with ACF " + acf + "; make such a table with chanfield fit, or leave out table=");
        }
    }
}
