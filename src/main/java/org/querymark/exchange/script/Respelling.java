package org.querymark.exchange.script;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A replacement in a statement's code. Its pattern sees {@link Vendor#code}, so that it never matches inside a string,
 * a quoted name or a comment. The statement keeps its number of lines.
 *
 * @param replacement from the groups of a match, as the statement has them
 */
record Respelling(Pattern pattern, Function<List<String>, String> replacement) {
    static final String NAME = "(?:\"_*+\"|[\\p{L}_][\\p{L}\\d_$#]*+)";

    /** Parentheses, with up to three more levels of them inside. */
    static final String GROUP = "\\((?:[^()]++|\\((?:[^()]++|\\((?:[^()]++|\\([^()]*+\\))*+\\))*+\\))*+\\)";

    private static final Pattern REFERENCE = Pattern.compile("\\$(\\d)");

    /** In the regex a space stands for any white space, and in the replacement {@code $1} for a group. */
    static Respelling respell(String regex, String replacement) {
        return respell(
                regex,
                groups -> REFERENCE
                        .matcher(replacement)
                        .replaceAll(group -> Matcher.quoteReplacement(groups.get(Integer.parseInt(group.group(1))))));
    }

    static Respelling respell(String regex, Function<List<String>, String> replacement) {
        return new Respelling(
                Pattern.compile(regex.replace(" ", "\\s++"), Pattern.CASE_INSENSITIVE | Pattern.DOTALL), replacement);
    }

    /** Replaces a column's type, or that of a CAST, and not a column of that name. Its own groups start at 2. */
    static Respelling type(String regex, String replacement) {
        return respell(
                "((?:[(,]\\s*+|\\b(?:add|column) )" + NAME
                        + "\\s*+(?<![\\w$#])|\\bas (?=\\w++\\s*+[()])|^create domain \\S++ as )(?:" + regex
                        + ")(?![\\w$#])",
                "$1" + replacement);
    }

    static String applyAll(List<Respelling> respellings, String statement) {
        String sql = statement;
        String code = Vendor.code(sql);
        for (Respelling respelling : respellings) {
            Matcher match = respelling.pattern.matcher(code);
            if (match.find()) {
                sql = respelling.apply(sql, match);
                code = Vendor.code(sql);
            }
        }
        return sql;
    }

    private String apply(String sql, Matcher match) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        do {
            List<String> groups = IntStream.rangeClosed(0, match.groupCount())
                    .mapToObj(
                            group -> match.start(group) < 0 ? "" : sql.substring(match.start(group), match.end(group)))
                    .toList();
            String made = replacement.apply(groups);
            int lost = ScriptStatement.lineFeeds(groups.get(0)) - ScriptStatement.lineFeeds(made);
            result.append(sql, at, match.start()).append(made).append("\n".repeat(Math.max(0, lost)));
            at = match.end();
        } while (match.find());
        return result.append(sql, at, sql.length()).toString();
    }
}
