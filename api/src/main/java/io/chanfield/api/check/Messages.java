package io.chanfield.api.check;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that the kit and its second process write for each other. */
final class Messages {
    private Messages() {}

    /**
     * What to rebuild.
     *
     * @param subjects the names of those to call from several threads
     */
    record Request(String className, String selector, List<String> subjects) {
        void write(Path file) throws IOException {
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
                out.writeUTF(className);
                out.writeUTF(selector);
                writeTexts(subjects, out);
            }
        }

        static Request read(Path file) throws IOException {
            try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
                return new Request(in.readUTF(), in.readUTF(), readTexts(in));
            }
        }
    }

    /**
     * What came of it.
     *
     * @param values those of {@link ProcessChecks#values}
     */
    record Answer(List<String> values, List<CheckResult> races) {
        void write(Path file) throws IOException {
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
                writeTexts(values, out);
                out.writeInt(races.size());
                for (CheckResult race : races) {
                    out.writeUTF(race.name());
                    out.writeUTF(race.outcome().name());
                    out.writeDouble(race.measured());
                    out.writeDouble(race.expected());
                    out.writeDouble(race.tolerance());
                    out.writeUTF(race.note());
                }
            }
        }

        static Answer read(Path file) throws IOException {
            try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
                List<String> values = readTexts(in);
                List<CheckResult> races = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    races.add(new CheckResult(
                            in.readUTF(),
                            CheckResult.Outcome.valueOf(in.readUTF()),
                            in.readDouble(),
                            in.readDouble(),
                            in.readDouble(),
                            in.readUTF()));
                }
                return new Answer(values, races);
            }
        }
    }

    private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}
