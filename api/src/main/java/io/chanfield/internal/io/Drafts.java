package io.chanfield.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hidden files that outputs are written to until they are complete. A run that is killed leaves them behind. A live
 * run's are told by its process number, and by a lock for a process in another container or on another machine.
 */
final class Drafts {
    private static final Pattern NAME = Pattern.compile("\\..+\\.(\\d{1,10})\\.part");

    /** A process's start is known only to about a second. */
    private static final int SLACK_SECONDS = 5;

    private Drafts() {}

    static Path of(Path target) {
        return target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    }

    /** Opens a draft, and holds it for as long as the channel is open. */
    static FileChannel open(Path draft) throws IOException {
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isLockedElsewhere(channel)) {
            channel.close();
            throw new IOException(draft + ": another run is writing this file");
        }
        return channel.truncate(0);
    }

    /** Removes the drafts in a folder whose runs have ended, as far as it may. */
    static void sweep(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.part")) {
            files.forEach(Drafts::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException e) {
            // A folder may allow writing without listing.
        }
    }

    private static void removeIfAbandoned(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            if (!name.matches()
                    || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || isRunning(Long.parseLong(name.group(1)), file)) {
                return;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                if (isLockedElsewhere(channel)) {
                    return;
                }
            }
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // It is another user's, or another run has just removed it.
        }
    }

    /** A process that started after the file was last written only has its number. */
    private static boolean isRunning(long pid, Path file) throws IOException {
        Instant written = Files.getLastModifiedTime(file).toInstant().plusSeconds(SLACK_SECONDS);
        return pid == ProcessHandle.current().pid()
                || ProcessHandle.of(pid)
                        .filter(process -> !process.info()
                                .startInstant()
                                .orElse(Instant.MIN)
                                .isAfter(written))
                        .isPresent();
    }

    /** Takes the lock if it can. Some network file systems have no locks, and there the process number alone decides. */
    private static boolean isLockedElsewhere(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (IOException e) {
            return false;
        }
    }
}
