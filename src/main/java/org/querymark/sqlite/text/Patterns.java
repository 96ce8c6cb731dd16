package org.querymark.sqlite.text;

import java.util.Optional;

/** Translates between SQLite's patterns and those of the tree, in which a backslash escapes. */
public final class Patterns {
    private Patterns() {}

    /**
     * Nothing if the pattern has a letter whose case SQLite does not know, or misuses its escape.
     *
     * @param escape empty if there is none
     */
    public static Optional<String> ofLike(String pattern, String escape) {
        if (escape.equals("%")
                || escape.equals("_")
                || pattern.chars().anyMatch(each -> each >= 128 && Character.isLetter(each))) {
            return Optional.empty();
        }
        StringBuilder spelt = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            boolean escaped = escape.indexOf(pattern.charAt(i)) >= 0;
            if (escaped && ++i == pattern.length()) {
                return Optional.empty();
            }
            char next = pattern.charAt(i);
            spelt.append(next == '\\' || (escaped && (next == '%' || next == '_')) ? "\\" : "")
                    .append(next);
        }
        return Optional.of(spelt.toString());
    }

    /** Nothing if the pattern has a set of characters. */
    public static Optional<String> ofGlob(String pattern) {
        return pattern.contains("[")
                ? Optional.empty()
                : Optional.of(pattern.replaceAll("[%_\\\\]", "\\\\$0")
                        .replace('*', '%')
                        .replace('?', '_'));
    }

    public static String asGlob(String pattern) {
        StringBuilder glob = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            boolean escaped = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
            char next = pattern.charAt(escaped ? ++i : i);
            if (!escaped && (next == '%' || next == '_')) {
                glob.append(next == '%' ? '*' : '?');
            } else {
                glob.append("*?[".indexOf(next) >= 0 ? "[" + next + "]" : String.valueOf(next));
            }
        }
        return glob.toString();
    }
}
