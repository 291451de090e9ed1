package io.chanfield.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the flag that a user most likely meant. */
final class Spelling {
    /** No flag is as long, and the work grows with the length. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** The name that the fewest slips of the keys lead to, of those that are within a few slips or hold what was typed. */
    static Optional<String> nearest(String typed, List<String> names) {
        String word = letters(typed);
        return names.stream()
                .filter(name -> word.length() <= LONGEST && isLike(word, letters(name)))
                .min(Comparator.comparingInt(name -> slips(word, letters(name))));
    }

    private static boolean isLike(String word, String name) {
        return slips(word, name) <= Math.max(1, word.length() / 3)
                || (word.length() >= 3 && (name.contains(word) || word.startsWith(name)));
    }

    private static String letters(String flag) {
        return flag.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}_]", "");
    }

    /** Letters added, dropped or changed, and neighbours swapped: the optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[][] upTo = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    upTo[i][j] = i + j;
                    continue;
                }
                int changed = upTo[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                upTo[i][j] = Math.min(changed, 1 + Math.min(upTo[i - 1][j], upTo[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    upTo[i][j] = Math.min(upTo[i][j], 1 + upTo[i - 2][j - 2]);
                }
            }
        }
        return upTo[a.length()][b.length()];
    }
}
