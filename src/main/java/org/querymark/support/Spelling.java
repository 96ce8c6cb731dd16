package org.querymark.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How near a typed word is to one that may have been meant. */
public final class Spelling {
    /** PostgreSQL cuts names to this length. */
    private static final int LONGEST_NAME = 63;

    private Spelling() {}

    /** The words of which {@code typed} may be a misspelling, nearest first. */
    public static List<String> near(String typed, Collection<String> words) {
        return words.stream()
                .distinct()
                .filter(word -> !word.equals(typed) && isNear(typed, word))
                .sorted(Comparator.comparingInt(word -> distance(typed, word)))
                .toList();
    }

    private static boolean isNear(String typed, String word) {
        String one = plain(typed);
        String other = plain(word);
        int shorter = Math.min(one.length(), other.length());
        int allowed = shorter < 2 ? 0 : shorter < 5 ? 1 : shorter < 9 ? 2 : 3;
        return Math.abs(one.length() - other.length()) <= allowed && distance(one, other) <= allowed;
    }

    /** Whether one is the other cut short, or has its parts in another order: {@code name_first} and {@code firstname}. */
    public static boolean related(String typed, String word) {
        String one = plain(typed);
        String other = plain(word);
        return Math.min(one.length(), other.length()) >= 2
                && (one.startsWith(other)
                        || one.endsWith(other)
                        || other.startsWith(one)
                        || other.endsWith(one)
                        || (one.length() == other.length() && one.repeat(2).contains(other)));
    }

    private static String plain(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_NAME))
                .toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace(" ", "");
    }

    /** The letters to insert, remove, change or swap with their neighbour, whatever their case and underscores. */
    public static int distance(String typed, String word) {
        String one = plain(typed);
        String other = plain(word);
        int[][] steps = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int change = steps[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(change, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[one.length()][other.length()];
    }
}
