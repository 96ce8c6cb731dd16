package org.querymark.web.show;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.querymark.query.Span;

/** SQL as HTML, with highlighting. It takes any text, since wrong answers are shown as well. */
final class SqlMarkup {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)--[^\\n]*+|/\\*.*?(?:\\*/|\\z)|'[^']*+'?|\"[^\"]*+\"?|[0-9][0-9.]*+|[\\p{L}_][\\p{L}\\p{N}_$]*+|[<>=!|:]++|\\S");
    private static final Set<String> KEYWORDS = Set.of("""
            all and any as asc avg between by case cast check coalesce count create cross default desc distinct else end \
            except exists fetch filter foreign from full glob group having in inner insert intersect into is join key lateral \
            left like limit max min natural not null offset on or order outer over partition primary recursive references \
            right select some sum table then union unique using values view when where with""".split(" "));

    private SqlMarkup() {}

    /** The text with each of the spans marked. Spans may overlap, be empty or run past the end. */
    static String html(String sql, List<Span> marks) {
        BitSet marked = new BitSet();
        for (Span span : marks) {
            int end = Math.min(span.end(), sql.length());
            marked.set(span.start() < end ? span.start() : Math.max(0, end - 1), end);
        }
        StringBuilder html = new StringBuilder();
        int at = 0;
        for (MatchResult token : tokens(sql)) {
            append(html, sql, new Span(at, token.start()), "", marked);
            append(html, sql, new Span(token.start(), token.end()), styleOf(token.group()), marked);
            at = token.end();
        }
        append(html, sql, new Span(at, sql.length()), "", marked);
        return html.toString().replace("</mark><mark>", "");
    }

    /** The stretches of {@code sql} that {@code other} lacks, apart from case and layout. */
    static List<Span> differences(String sql, String other) {
        List<MatchResult> tokens = tokens(sql);
        return DiffUtils.diff(comparable(tokens), comparable(tokens(other))).getDeltas().stream()
                .map(AbstractDelta::getSource)
                .filter(chunk -> chunk.size() > 0)
                .map((Chunk<String> chunk) -> new Span(
                        tokens.get(chunk.getPosition()).start(),
                        tokens.get(chunk.last()).end()))
                .toList();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                // No Ajax response can carry these, since it is XML.
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", " ");
    }

    private static List<MatchResult> tokens(String sql) {
        return TOKEN.matcher(sql).results().toList();
    }

    private static List<String> comparable(List<MatchResult> tokens) {
        return tokens.stream()
                .map(MatchResult::group)
                .map(token -> token.startsWith("'") || token.startsWith("\"") ? token : token.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String styleOf(String token) {
        if (token.startsWith("--") || token.startsWith("/*")) {
            return "sql-comment";
        } else if (token.startsWith("'")) {
            return "sql-string";
        } else if (Character.isDigit(token.charAt(0))) {
            return "sql-number";
        }
        return KEYWORDS.contains(token.toLowerCase(Locale.ROOT)) ? "sql-keyword" : "";
    }

    private static void append(StringBuilder html, String sql, Span stretch, String style, BitSet marked) {
        int from = stretch.start();
        while (from < stretch.end()) {
            int change = marked.get(from) ? marked.nextClearBit(from) : marked.nextSetBit(from);
            int to = change < 0 ? stretch.end() : Math.min(change, stretch.end());
            String piece = escape(sql.substring(from, to));
            if (!style.isEmpty()) {
                piece = "<span class=\"" + style + "\">" + piece + "</span>";
            }
            html.append(marked.get(from) ? "<mark>" + piece + "</mark>" : piece);
            from = to;
        }
    }
}
