package org.querymark.sandbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.result.ResultTable;
import org.querymark.sandbox.text.QueryText;
import org.querymark.sandbox.text.SortClause;
import org.querymark.schema.Schema;

/**
 * A model answer, with the variants of it that reveal its ties. Each ORDER BY that matters is extended by all the block's
 * columns, once ascending and once descending. A run of tied rows then comes in opposite orders, whether or not the sort
 * keys are selected, and a LIMIT that cuts through one keeps different rows.
 */
final class ModelQuery {
    private static final String UNSORTABLE_TYPE = "42883";
    private static final int PLAIN = 0;
    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int UNLIMITED_UP = 3;
    private static final int UNLIMITED_DOWN = 4;

    /** A sort clause, and the columns by which its block can be sorted further, from 1. */
    private record TieBreak(SortClause clause, List<Integer> columns) {
        String keys(String direction) {
            return columns.isEmpty()
                    ? ""
                    : columns.stream()
                            .map(column -> column + direction)
                            .collect(Collectors.joining(", ", clause.sorted() ? ", " : " ORDER BY ", " "));
        }
    }

    private final String sql;
    private final Schema schema;
    private final boolean readsClock;
    private final boolean singlePrecision;
    private final List<TieBreak> tieBreaks = new ArrayList<>();
    private final @Nullable TieBreak outer;
    private final List<String> variants = new ArrayList<>();

    /** The positions in {@link #variants} of those that keep the ties at the end of the LIMIT and of the OFFSET, or -1. */
    private int limitWithTies = -1;

    private int offsetWithTies = -1;
    private int offsetAlone = -1;
    /** That of the variant with one more row, where the dialect has no WITH TIES; or -1. */
    private int oneMore = -1;

    private boolean hasUnlimited;

    ModelQuery(String sql, Backend backend) {
        this.sql = sql;
        schema = backend.schema();
        readsClock = QueryText.readsClock(sql, schema);
        singlePrecision = QueryText.computesWithReal(sql, schema);
        List<SortClause> clauses = SortClause.in(sql, schema.dialect());
        if (!clauses.isEmpty() && backend.validate(sql).isEmpty()) {
            clauses.stream()
                    .filter(clause -> clause.outer() || !clause.withTies())
                    .forEach(clause -> tieBreaks.add(new TieBreak(clause, sortableColumns(clause, backend))));
        }
        outer = tieBreaks.stream()
                .filter(tieBreak -> tieBreak.clause().outer())
                .findFirst()
                .orElse(null);
        variants.add(sql);
        if (!tieBreaks.isEmpty()) {
            // Further keys would change which rows WITH TIES keeps, so there the plain result says where to cut.
            boolean withTies = outer != null && outer.clause().withTies();
            variants.addAll(List.of(variant(" ASC", withTies), variant(" DESC", withTies)));
            // The middle of a tie is the same from both ends, so a cut by OFFSET is sought without the LIMIT.
            if (outer != null
                    && outer.clause().offset() != null
                    && outer.clause().limit() != null) {
                hasUnlimited = true;
                variants.addAll(List.of(variant(" ASC", true), variant(" DESC", true)));
            }
        }
        if (outer != null && outer.clause().sorted()) {
            addVariantsWithTies(outer.clause(), backend);
        }
    }

    /** Sorting further cannot show a cut between rows that look the same. Keeping the ties at the cut gives more rows. */
    private void addVariantsWithTies(SortClause clause, Backend backend) {
        Span limit = clause.limit();
        Span offset = clause.offset();
        if (limit != null && !clause.withTies()) {
            limitWithTies = addIfValid(replaced(limit, fetch(limit, "WITH TIES")), backend);
            if (limitWithTies < 0) {
                oneMore = addIfValid(replaced(limit, limit.of(sql) + " + 1"), backend);
            }
        }
        if (offset != null) {
            Span both = limit == null ? offset : offset.cover(limit);
            offsetAlone = addIfValid(replaced(both, fetch(offset, "ONLY")), backend);
            offsetWithTies = addIfValid(replaced(both, fetch(offset, "WITH TIES")), backend);
        }
    }

    /** A FETCH clause with the count of a LIMIT, OFFSET or FETCH clause. */
    private String fetch(Span clause, String ending) {
        String count = Lexer.tokens(clause.of(sql)).stream()
                .filter(token -> !token.isAny("limit", "offset", "fetch", "first", "next", "row", "rows", "only"))
                .map(Token::sql)
                .collect(Collectors.joining(" "));
        return " FETCH FIRST (" + (count.isEmpty() ? "1" : count) + ") ROWS " + ending + " ";
    }

    private String replaced(Span span, String text) {
        return sql.substring(0, span.start()) + text + sql.substring(span.end());
    }

    private int addIfValid(String variant, Backend backend) {
        if (backend.validate(variant).isPresent()) {
            return -1;
        }
        variants.add(variant);
        return variants.size() - 1;
    }

    private boolean cutsAmongLikeRows(List<List<List<@Nullable String>>> results) {
        int kept = results.get(PLAIN).size();
        // Without WITH TIES, a next row that looks like a kept one must be taken for tied with it.
        if (oneMore >= 0
                && results.get(oneMore).size() > kept
                && results.get(PLAIN).contains(results.get(oneMore).get(kept))) {
            return true;
        }
        return kept > 0
                && ((limitWithTies >= 0 && results.get(limitWithTies).size() > kept)
                        || (offsetAlone >= 0
                                && offsetWithTies >= 0
                                && results.get(offsetWithTies).size()
                                        > results.get(offsetAlone).size()));
    }

    /** Asks the database, since {@code *} hides a block's width and some types have no order. */
    private List<Integer> sortableColumns(SortClause clause, Backend backend) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 1; ; column++) {
            String probe = sql.substring(0, clause.end())
                    + new TieBreak(clause, List.of(column)).keys("")
                    + sql.substring(clause.end());
            Optional<SqlError> error = backend.validate(probe);
            if (error.isEmpty()) {
                columns.add(column);
            } else if (!error.get().state().equals(UNSORTABLE_TYPE)) {
                return columns;
            }
        }
    }

    private String variant(String direction, boolean unlimited) {
        StringBuilder text = new StringBuilder(sql);
        Span limit = unlimited && outer != null ? outer.clause().limit() : null;
        if (limit != null) {
            text.replace(limit.start(), limit.end(), " ".repeat(limit.end() - limit.start()));
        }
        for (int i = tieBreaks.size() - 1; i >= 0; i--) {
            text.insert(tieBreaks.get(i).clause().end(), tieBreaks.get(i).keys(direction));
        }
        return text.toString();
    }

    String sql() {
        return sql;
    }

    boolean readsClock() {
        return readsClock;
    }

    /** What must be run for {@link #expectation}. */
    List<String> variants() {
        return variants;
    }

    Expectation expectation(List<Outcome> outcomes) {
        List<List<List<@Nullable String>>> results = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (!(outcome instanceof Outcome.Result result)) {
                return new Expectation(outcome, Expectation.Gap.MODEL_FAILS, List.of(), singlePrecision, schema);
            }
            results.add(
                    tieBreaks.isEmpty()
                            ? List.of()
                            : ResultTable.of(result, singlePrecision).keys());
        }
        Outcome plain = outcomes.get(PLAIN);
        if (tieBreaks.isEmpty()) {
            return new Expectation(plain, null, List.of(), singlePrecision, schema);
        }
        List<List<@Nullable String>> rows = results.get(PLAIN);
        List<List<@Nullable String>> up = results.get(UP);
        List<List<@Nullable String>> down = results.get(DOWN);
        if (outer != null && outer.clause().withTies()) {
            up = up.subList(0, Math.min(up.size(), rows.size()));
            down = down.subList(0, Math.min(down.size(), rows.size()));
        }
        if (!sameBag(rows, up)
                || !sameBag(rows, down)
                || cutsAmongLikeRows(results)
                || (hasUnlimited && !sameBag(results.get(UNLIMITED_UP), results.get(UNLIMITED_DOWN)))) {
            return new Expectation(plain, Expectation.Gap.CUTS_A_TIE, List.of(), singlePrecision, schema);
        }
        if (outer == null || !outer.clause().sorted()) {
            return new Expectation(plain, null, List.of(), singlePrecision, schema);
        }
        List<Integer> ends = new ArrayList<>(sameBeginnings(up, down));
        ends.retainAll(new HashSet<>(sameBeginnings(rows, up)));
        return new Expectation(plain, null, joinIndistinguishable(ends, up, outer.columns()), singlePrecision, schema);
    }

    private static boolean sameBag(List<List<@Nullable String>> one, List<List<@Nullable String>> other) {
        return one.size() == other.size()
                && (one.isEmpty() || sameBeginnings(one, other).contains(one.size()));
    }

    /** Each n for which the first n rows of both are the same bag. */
    private static List<Integer> sameBeginnings(List<List<@Nullable String>> one, List<List<@Nullable String>> other) {
        List<Integer> lengths = new ArrayList<>();
        Map<List<@Nullable String>, Integer> surplus = new HashMap<>();
        for (int i = 0; i < one.size(); i++) {
            surplus.merge(one.get(i), 1, (a, b) -> a + b == 0 ? null : a + b);
            surplus.merge(other.get(i), -1, (a, b) -> a + b == 0 ? null : a + b);
            if (surplus.isEmpty()) {
                lengths.add(i + 1);
            }
        }
        return lengths;
    }

    /** Joins neighbouring runs whose rows are all equal in the sortable columns: the variants cannot show a tie there. */
    private static List<Integer> joinIndistinguishable(
            List<Integer> ends, List<List<@Nullable String>> rows, List<Integer> columns) {
        List<Integer> joined = new ArrayList<>();
        for (int run = 0; run < ends.size(); run++) {
            int start = run == 0 ? 0 : ends.get(run - 1);
            List<@Nullable String> first = rows.get(start);
            boolean joinsNext = run + 1 < ends.size()
                    && rows.subList(start, ends.get(run + 1)).stream()
                            .allMatch(row -> columns.stream()
                                    .allMatch(column -> Objects.equals(row.get(column - 1), first.get(column - 1))));
            if (!joinsNext) {
                joined.add(ends.get(run));
            }
        }
        return joined;
    }
}
