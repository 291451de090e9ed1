package io.chanfield.demo.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 in hexadecimal, by which a manifest knows its inputs again. */
public final class Checksum {
    private Checksum() {}

    /** Of a small file. */
    public static String of(Path file) throws IOException {
        MessageDigest digest = start();
        digest.update(Files.readAllBytes(file));
        return finish(digest);
    }

    public static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    public static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }
}
