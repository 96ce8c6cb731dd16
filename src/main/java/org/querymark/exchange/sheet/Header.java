package org.querymark.exchange.sheet;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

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

    public boolean has(String... names) {
        return find(List.of(names)) >= 0;
    }

    /** How many columns have a title. */
    public int width() {
        return (int) titles.stream().filter(title -> !title.isEmpty()).count();
    }

    /** Why it will not do, if one of these columns shares its title with another, so that either could be meant. */
    public Optional<String> ambiguity(Collection<Integer> columns) {
        return columns.stream()
                .map(titles::get)
                .flatMap(
                        title -> titles.stream().filter(title::equalsIgnoreCase).skip(1))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .map(title -> "two columns are called `" + title + "`. Rename one.");
    }

    /** Why it will not do, where {@code wanted} completes "its header must name". */
    public String lacks(String wanted) {
        String found = titles.stream().filter(title -> !title.isEmpty()).collect(Collectors.joining(", "));
        return "its header must name " + wanted + ". It has: " + StringUtils.abbreviate(found, 160);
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
