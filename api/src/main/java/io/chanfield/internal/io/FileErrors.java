package io.chanfield.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the cause of a file error into words; several of the JDK's exceptions give only the path. */
public final class FileErrors {
    private FileErrors() {}

    /** Opens a file that a user named. If that fails, the argument was bad. */
    public static InputStream openInput(Path file) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + ": this is a folder, and a file was expected");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new IllegalArgumentException(describe(e), e);
        }
    }

    public static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return e.getMessage() + ": no such file";
        }
        if (e instanceof AccessDeniedException) {
            return e.getMessage() + ": permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + ": this is a file, and a folder was expected";
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
