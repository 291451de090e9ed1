package io.chanfield.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** An output that takes its name only when complete, so that a failed run leaves an earlier result whole. */
public final class PendingFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;

    /** Starts the file and any folders above it, unless it would replace one of the run's inputs. */
    public PendingFile(Path file, List<Path> inputs) throws IOException {
        if (file.toString().equals("-") || file.toString().endsWith(".gz")) {
            throw new IllegalArgumentException(file + ": results go to plain files, not to standard output or gzip");
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + ": this is a folder or a device; name a file to write");
        }
        for (Path input : inputs) {
            if (exists && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new IllegalArgumentException(file + " is an input of this run; choose another output");
            }
        }
        target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Drafts.sweep(target.getParent());
        draft = Drafts.of(target);
        channel = Drafts.open(draft);
        draft.toFile().deleteOnExit();
    }

    /** Appends in UTF-8, at once, so give it large pieces. */
    public void write(CharSequence text) throws IOException {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        write(bytes, bytes.length);
    }

    public void write(byte[] bytes, int count) throws IOException {
        writeAt(channel.size(), ByteBuffer.wrap(bytes, 0, count));
    }

    /** Writes what remains of a buffer at a place in the file, from any thread. */
    public void writeAt(long position, ByteBuffer bytes) throws IOException {
        try {
            for (long at = position; bytes.hasRemaining(); ) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw new IOException(target + ": " + FileErrors.describe(e), e);
        }
    }

    /** Gives files their names, after all of them are written to the end. */
    public static void publish(List<PendingFile> files) throws IOException {
        for (PendingFile file : files) {
            file.channel.close();
        }
        for (PendingFile file : files) {
            Files.move(file.draft, file.target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Discards the file unless it was published. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
