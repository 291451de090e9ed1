package io.chanfield.demo.output;

import io.chanfield.internal.io.PendingFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The results of one run. Until they are published, those of an earlier run stay as they are. */
public final class OutputFolder implements Closeable {
    private final Path folder;
    private final List<Path> inputs;
    private final Resources<PendingFile> files = new Resources<>();

    /** No result may replace one of the inputs. */
    public OutputFolder(Path folder, List<Path> inputs) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is a file, and --out needs a folder");
        }
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        this.inputs = inputs;
    }

    /** The bytes that a folder's disk has free, even if the folder is not there yet. A disk that tells no size has no limit. */
    public static long freeBytes(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        FileStore disk = Files.getFileStore(existing);
        return disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
    }

    /** Refuses work whose results cannot fit the free bytes of a disk. */
    public static void requireRoom(Path folder, double bytes, String work, String advice) throws IOException {
        long free = freeBytes(folder);
        if (bytes > (double) free) {
            throw new IllegalArgumentException(work + " needs " + Words.size(bytes) + ", but the disk of " + folder
                    + " has " + Words.size((double) free) + " free; " + advice);
        }
    }

    public Path path() {
        return folder;
    }

    public PendingFile create(String name) throws IOException {
        return files.add(new PendingFile(folder.resolve(name), inputs));
    }

    public void publish() throws IOException {
        PendingFile.publish(files.all());
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
