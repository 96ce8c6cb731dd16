package org.querymark.exchange.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A table's column titles. They are compared without regard to case, accents, spaces and punctuation. */
public record Header(List<String> titles) {
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\ufeff]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    public Header {
        titles = titles.stream().map(Header::tidy).toList();
    }

    /** The column of the first of these names that the header has, or -1. Names are given in simplified form. */
    public int find(List<String> names) {
        List<String> simplified = titles.stream().map(Header::simplify).toList();
        return names.stream()
                .mapToInt(simplified::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** A title in lower case, with only its letters and digits. */
    public static String simplify(String title) {
        String decomposed = Normalizer.normalize(title, Normalizer.Form.NFKD);
        return NOT_SIGNIFICANT.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        String spaced = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
    }

    /** Whether it is printable ASCII without a space, as most cells are. No clean-up changes such a text. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
