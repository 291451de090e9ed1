package io.chanfield.demo.track;

import io.chanfield.api.RandomStream;
import io.chanfield.internal.Require;
import java.text.Normalizer;

/** The ids of terminals and sites. */
public final class Ids {
    public static final int MAX_LENGTH = 1000;

    private Ids() {}

    public static long hash(String id) {
        long hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = RandomStream.hash(hash, id.charAt(i));
        }
        return hash;
    }

    /** Ids that look alike are the same: in Unicode's composed form, and with one kind of space. */
    public static String normalised(String id) {
        Require.between("the length of an id", id.length(), 0, MAX_LENGTH);
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) >= 0x80) {
                String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
                return composed.replaceAll("\\p{Zs}", " ").replaceAll("[\\u200B\\u2060\\uFEFF]", "");
            }
        }
        return id;
    }
}
