package io.chanfield.demo.output;

import io.chanfield.internal.io.FileErrors;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that holds data for a while, and is gone when it is closed or the process ends. Its errors name its folder. */
public final class Scratch implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final Path folder;
    private final FileChannel disk;

    public Scratch(Path folder) throws IOException {
        this.folder = folder;
        disk = FileChannel.open(
                Files.createTempFile(folder, ".chanfield", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** In the system's temporary folder. */
    public static Scratch temporary() throws IOException {
        return new Scratch(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Writes what remains of a buffer, from any thread. */
    public void write(ByteBuffer bytes, long place) throws IOException {
        try {
            for (long at = place; bytes.hasRemaining(); ) {
                at += disk.write(bytes, at);
            }
        } catch (IOException e) {
            throw new IOException("cannot write a temporary file in " + folder + ": " + FileErrors.describe(e), e);
        }
    }

    /** Fills what remains of a buffer, and returns it. */
    public ByteBuffer read(ByteBuffer bytes, long place) throws IOException {
        for (long at = place; bytes.hasRemaining(); ) {
            int count = disk.read(bytes, at);
            if (count < 0) {
                throw new EOFException("a temporary file in " + folder + " was cut short");
            }
            at += count;
        }
        return bytes;
    }

    /** Empties the file, and writes it anew. The stream must be flushed. */
    public OutputStream rewrite() throws IOException {
        disk.truncate(0);
        return new BufferedOutputStream(
                new OutputStream() {
                    @Override
                    public void write(int one) throws IOException {
                        write(new byte[] {(byte) one}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int from, int count) throws IOException {
                        Scratch.this.write(ByteBuffer.wrap(bytes, from, count), disk.size());
                    }
                },
                BUFFER);
    }

    /** Reads from the start, which ends any earlier such stream. Closing it would close the file. */
    public InputStream reread() throws IOException {
        return new BufferedInputStream(Channels.newInputStream(disk.position(0)), BUFFER);
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
