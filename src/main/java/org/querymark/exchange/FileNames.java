package org.querymark.exchange;

import java.text.Normalizer;
import java.util.Locale;

/** Names for the files that Querymark writes. */
public final class FileNames {
    private static final int LONGEST_STEM = 80;

    private FileNames() {}

    /** The text in lower-case ASCII that is safe in a path, a link and a header; the fallback if nothing is left. */
    public static String stem(String text, String fallback) {
        String stem = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9_]+", "-")
                .replaceAll("^-|-$", "");
        return stem.isEmpty() ? fallback : stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    }
}
