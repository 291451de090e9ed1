package io.chanfield.api.check;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Messages.Answer;
import io.chanfield.api.check.Messages.Request;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * The checks that need another process: whether a provider has the same values there, and whether threads can share it
 * when its code runs as written.
 *
 * <p>That process is made to differ where two runs of one program may well agree: in identity hash codes, and in the order of
 * {@code Set.of} and {@code Map.of}. It also lacks the optimising compiler, which may keep a shared accumulator in a
 * register. In a warm JVM no race can then be seen, although a user's first calls would have it.
 *
 * @param raced the subjects to call from several threads
 * @param launcher the java program
 */
record ProcessChecks(SpatialConsistencyProvider provider, List<Subject> raced, Path launcher) {
    private static final String NAME = "values that change from one process to the next";
    private static final String ARGUMENTS = "arguments";
    private static final String LOG = "log";

    /** Another generator of identity hashes, and the simple compiler alone. JVMs other than HotSpot ignore these. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:hashCode=0",
            "-XX:+TieredCompilation",
            "-XX:TieredStopAtLevel=1");

    /** Every other start has the opposite order, so all of these lack it with a chance of 1e-9. */
    private static final int STARTS = 30;

    /** Long enough for a provider that fits its tables on first use, and for long races on a busy machine. */
    private static final long LIMIT_MINUTES = 20;

    /** The reason why there is no verdict. */
    private static final class NoAnswer extends Exception {
        private static final long serialVersionUID = 1;

        NoAnswer(String reason) {
            super(reason);
        }
    }

    /** A line for each subject: its name, a colon, and a digest of its values. */
    static List<String> values(SpatialConsistencyProvider provider) {
        return Subject.all(provider).stream()
                .map(subject -> subject.name() + ":" + digest(subject))
                .toList();
    }

    private static String digest(Subject subject) {
        try {
            return subject.digest(Probes.ACF).toString();
        } catch (RuntimeException | LinkageError e) {
            return e.getClass().getName(); // Other checks report it. Here it only has to be the same.
        }
    }

    /** Returns whether the second process answered. */
    boolean run(Findings findings) {
        String reason;
        try {
            Answer answer = ask();
            compare(values(provider), answer.values(), findings);
            answer.races().forEach(findings::relay);
            return true;
        } catch (NoAnswer e) {
            reason = "the second process " + e.getMessage();
        } catch (IOException | RuntimeException e) {
            reason = "the second process could not be started: " + e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            reason = "the kit's thread was interrupted";
        }
        findings.notChecked(NAME, reason);
        findings.notChecked(ThreadChecks.NAME, "there was no second process, so only this one was raced");
        return false;
    }

    private void compare(List<String> ours, List<String> theirs, Findings findings) {
        List<String> changed = ours.stream()
                .filter(line -> !theirs.contains(line))
                .map(line -> line.substring(0, line.indexOf(':')))
                .toList();
        String where = changed.size() == ours.size() ? "" : " (" + String.join("; ", changed) + ")";
        findings.failingWith("rebuilt from '" + provider.selector() + "' in another process, the provider gives other"
                        + " values" + where + "; look for an identity or enum hashCode, a clock, a random salt, the"
                        + " order of a set or map, or an option that selector() leaves out")
                .none(NAME, changed.size());
    }

    /** Files carry everything, since a command line is limited in length and a provider might print. */
    private Answer ask() throws IOException, InterruptedException, NoAnswer {
        Path folder = Files.createTempDirectory("chanfield-kit");
        try {
            new Request(
                            provider.getClass().getName(),
                            provider.selector(),
                            raced.stream().map(Subject::name).toList())
                    .write(folder.resolve(SecondProcess.REQUEST));
            List<String> words =
                    new ArrayList<>(JavaCommand.arguments(SecondProcess.class, provider.getClass(), OPTIONS));
            words.addAll(List.of(folder.toString(), SecondProcess.iterationOrder()));
            Files.write(
                    folder.resolve(ARGUMENTS),
                    words.stream().map(ProcessChecks::quoted).toList(),
                    nativeCharset());
            for (int start = 0; start < STARTS; start++) {
                int status = runOnce(folder);
                if (status == 0 && Files.exists(folder.resolve(SecondProcess.ANSWER))) {
                    return Answer.read(folder.resolve(SecondProcess.ANSWER));
                }
                if (status != SecondProcess.TOO_ALIKE) {
                    throw new NoAnswer("failed with exit status " + status + ": " + lastWords(folder.resolve(LOG)));
                }
            }
            throw new NoAnswer("could not be given another order of Set.of in " + STARTS + " starts");
        } finally {
            for (String file : List.of(SecondProcess.REQUEST, SecondProcess.ANSWER, ARGUMENTS, LOG)) {
                Files.deleteIfExists(folder.resolve(file));
            }
            Files.delete(folder);
        }
    }

    private int runOnce(Path folder) throws IOException, InterruptedException, NoAnswer {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "@" + folder.resolve(ARGUMENTS))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        // What these hold is among this JVM's options already.
        List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(builder.environment()::remove);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new NoAnswer("did not end within " + LIMIT_MINUTES + " minutes");
            }
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    /** The end of what it printed, without the frames of stack traces. */
    private static String lastWords(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), nativeCharset())
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .map(line -> line.replace("Exception in thread \"main\" ", ""))
                .toList();
        return lines.isEmpty()
                ? "it printed nothing"
                : lines.stream().skip(Math.max(0, lines.size() - 3)).collect(Collectors.joining("; "));
    }

    /** As the launcher reads a file of arguments. */
    private static String quoted(String word) {
        return '"'
                + word.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private static Charset nativeCharset() {
        return Charset.forName(System.getProperty("native.encoding"));
    }
}
