package org.querymark.sandbox.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.schema.Dialect;

/**
 * The end of a query block whose order matters: the outermost if it sorts, and any that limits its rows or has DISTINCT
 * ON. It is found from tokens alone, so it serves for whatever the database can run.
 *
 * @param sorted whether the block has an ORDER BY
 * @param end the offset at which further sort keys can be added
 * @param limit the LIMIT or FETCH clause, if there is one
 * @param offset the OFFSET clause, if there is one
 * @param outer whether the block's order is that of the whole result
 */
public record SortClause(
        boolean sorted,
        int end,
        @Nullable Span limit,
        @Nullable Span offset,
        boolean withTies,
        boolean distinctOn,
        boolean outer) {
    private static final Set<String> QUERY_WORDS = Set.of("select", "values", "table", "union", "intersect", "except");

    /** Whether the block chooses among its rows by their order. */
    boolean chooses() {
        return limit != null || offset != null || distinctOn;
    }

    /** All of them, in the order of their {@link #end}s. */
    public static List<SortClause> in(String sql, Dialect dialect) {
        List<Token> tokens = Syntax.of(dialect).tokens(sql).stream()
                .filter(token -> !token.is(";"))
                .toList();
        List<SortClause> found = new ArrayList<>();
        collect(tokens, true, found);
        found.sort(Comparator.comparingInt(SortClause::end));
        return found;
    }

    private static void collect(List<Token> tokens, boolean outer, List<SortClause> found) {
        List<Token> level = new ArrayList<>();
        List<List<Token>> groups = new ArrayList<>();
        for (int i = 0, depth = 0, open = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is(")") && --depth == 0) {
                groups.add(tokens.subList(open + 1, i));
            }
            // A keyword is a mere name after a dot or AS.
            boolean label = token.kind() == Token.Kind.WORD
                    && i > 0
                    && (tokens.get(i - 1).is(".") || tokens.get(i - 1).is("as"));
            if (depth == 0) {
                level.add(label ? new Token(Token.Kind.QUOTED_NAME, token.value(), token.span()) : token);
            }
            if (token.is("(") && depth++ == 0) {
                open = i;
            }
        }
        boolean hasBody = level.stream().anyMatch(token -> QUERY_WORDS.stream().anyMatch(token::is));
        SortClause own = level.isEmpty() ? null : of(level, outer);
        // `(SELECT ... ORDER BY a)`, perhaps after a WITH or before a LIMIT, is sorted by the clause inside.
        int body = hasBody || own == null || own.sorted ? -1 : lastGroupBefore(groups, own.end);
        if (own != null && body >= 0 && own.chooses() && !groups.get(body).isEmpty()) {
            int before = found.size();
            collect(groups.get(body), outer, found);
            if (found.size() > before) {
                SortClause inner = found.remove(found.size() - 1);
                found.add(new SortClause(
                        inner.sorted, inner.end, own.limit, own.offset, own.withTies, true, inner.outer));
                return;
            }
        }
        for (int i = 0; i < groups.size(); i++) {
            collect(groups.get(i), outer && i == body, found);
        }
        if (own != null && (own.chooses() || (outer && own.sorted))) {
            found.add(own);
        }
    }

    private static int lastGroupBefore(List<List<Token>> groups, int offset) {
        int last = groups.size() - 1;
        while (last >= 0
                && (groups.get(last).isEmpty() || groups.get(last).get(0).span().start() > offset)) {
            last--;
        }
        return last;
    }

    private static SortClause of(List<Token> level, boolean outer) {
        int tail = indexOf(level, 1, "limit", "offset", "fetch");
        int limitStart = indexOf(level, 1, "limit", "fetch");
        Span limit = null;
        if (limitStart < level.size()) {
            limit = level.get(limitStart)
                    .span()
                    .cover(level.get(indexOf(level, limitStart, "offset") - 1).span());
        }
        int offsetStart = indexOf(level, 1, "offset");
        Span offset = offsetStart == level.size()
                ? null
                : level.get(offsetStart)
                        .span()
                        .cover(level.get(indexOf(level, offsetStart, "limit", "fetch") - 1)
                                .span());
        int distinct = indexOf(level, 0, "distinct");
        return new SortClause(
                indexOf(level, 0, "order") < tail,
                level.get(tail - 1).span().end(),
                limit,
                offset,
                indexOf(level, limitStart, "ties") < level.size(),
                distinct + 1 < level.size() && level.get(distinct + 1).is("on"),
                outer);
    }

    /** The first place from {@code start} on with one of the words, else the size. */
    private static int indexOf(List<Token> level, int start, String... words) {
        int index = start;
        while (index < level.size() && Stream.of(words).noneMatch(level.get(index)::is)) {
            index++;
        }
        return index;
    }
}
