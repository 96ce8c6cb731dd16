package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.parse.Syntax;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.Check;
import org.querymark.schema.Dialect;
import org.querymark.statement.run.StatementRunner;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/**
 * Finds values for the columns of one table that its checks admit, or that tell its two definitions apart. The database
 * works the conditions out, on all combinations of some values. For one thread.
 */
final class CheckedRows {
    /** So many rows of a table can differ in every column. */
    static final int ROWS = 6;

    private static final int MAX_COMBINATIONS = 20_000;
    private static final int MAX_FOUND = 300;

    private final TablePair pair;
    private final StatementRunner runner;
    private final Dialect dialect;
    private final Lazy<List<Map<String, String>>> admitted = new Lazy<>(this::findAdmitted);

    CheckedRows(TablePair pair, StatementRunner runner) {
        this.pair = pair;
        this.runner = runner;
        dialect = runner.schema().dialect();
    }

    List<String> columnsOf(Check check) {
        return pair.columnsOf(check.condition(), dialect);
    }

    /** The columns, with those together that some check links. */
    List<List<String>> groups() {
        List<List<String>> linked = Lists.map(pair.checks(), this::columnsOf);
        return Groups.of(
                pair.columns(),
                (one, other) -> linked.stream().anyMatch(columns -> columns.contains(one) && columns.contains(other)));
    }

    List<Check> on(List<String> group, List<Check> checks) {
        return Lists.filter(checks, check -> !Collections.disjoint(columnsOf(check), group));
    }

    /** A check lets through what is not false. */
    static String admit(List<Check> checks) {
        return checks.isEmpty()
                ? "1 = 1"
                : String.join(" AND ", Lists.map(checks, check -> "(" + check.condition() + ") IS NOT FALSE"));
    }

    /** A row without NULL that both definitions admit or, failing that, the model answer's. */
    Map<String, String> row(int number) {
        return new LinkedHashMap<>(admitted.get().get(number % ROWS));
    }

    private List<Map<String, String>> findAdmitted() {
        List<Map<String, String>> rows = Stream.<Map<String, String>>generate(LinkedHashMap::new)
                .limit(ROWS)
                .toList();
        for (List<String> group : groups()) {
            List<Check> checks = on(group, pair.checks());
            List<Map<String, String>> found = checks.isEmpty() ? List.of() : find(group, admit(checks), false);
            if (found.isEmpty() && !checks.isEmpty()) {
                found = find(group, admit(on(group, pair.wanted().table().checks())), false);
            }
            List<Map<String, String>> chosen = new ArrayList<>();
            for (int i = 0; i < ROWS; i++) {
                int number = i;
                chosen.add(found.stream()
                        .min(Comparator.comparingLong(values -> repeats(values, chosen)))
                        .orElseGet(() -> group.stream()
                                .collect(Collectors.toMap(
                                        column -> column,
                                        column -> values(column).plain(number)))));
                rows.get(i).putAll(chosen.get(i));
            }
        }
        return rows;
    }

    private static long repeats(Map<String, String> values, List<Map<String, String>> earlier) {
        return earlier.stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(values.entrySet()::contains)
                .count();
    }

    TrialValues values(String column) {
        return new TrialValues(pair, column, Lists.map(on(List.of(column), pair.checks()), Check::condition), dialect);
    }

    /** Values for a group of columns on which the condition holds, the plainest first; none if it cannot be worked out. */
    List<Map<String, String>> find(List<String> group, String condition, boolean withNulls) {
        int most = (int) Math.pow(MAX_COMBINATIONS, 1.0 / group.size());
        List<List<String>> choices = new ArrayList<>();
        List<String> outputs = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        for (String column : group) {
            boolean takesNull = withNulls && pair.takesNull(column);
            List<String> values = new ArrayList<>(values(column).telling(most > 4 * ROWS ? ROWS : 2).stream()
                    .limit(Math.max(1, takesNull ? most - 1 : most))
                    .toList());
            if (takesNull) {
                values.add(TrialValues.NULL);
            }
            String alias = "querymark_" + choices.size();
            outputs.add(alias + ".column1 AS " + alias + ", "
                    + Syntax.of(dialect)
                            .stored(
                                    alias + ".column2",
                                    pair.wanted().table().column(column).writtenType()) + " AS "
                    + StatementRunner.quoted(column));
            sources.add(IntStream.range(0, values.size())
                    .mapToObj(i -> "(" + i + ", " + values.get(i) + ")")
                    .collect(Collectors.joining(", ", "(VALUES ", ") AS " + alias)));
            choices.add(values);
        }
        List<String> numbers =
                IntStream.range(0, group.size()).mapToObj(i -> "querymark_" + i).toList();
        String query = "SELECT " + String.join(", ", numbers) + " FROM (SELECT " + String.join(", ", outputs) + " FROM "
                + String.join(", ", sources) + ") AS "
                + StatementRunner.quoted(pair.name().name()) + " WHERE " + condition + " ORDER BY "
                + String.join(" + ", numbers) + ", " + String.join(", ", numbers) + " LIMIT " + MAX_FOUND;
        Scratch.Run run =
                runner.installation().withScratch(Dataset.EMPTY, scratch -> scratch.run(List.of(), List.of(query)));
        if (run.failure() instanceof Outcome.Stopped stopped) {
            throw new OutOfTimeException(stopped.message());
        }
        return run.failure() != null
                ? List.of()
                : Lists.map(
                        run.results().get(0).rows().values(),
                        row -> IntStream.range(0, group.size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        group::get,
                                        i -> choices.get(i).get(Integer.parseInt(String.valueOf(row.get(i)))))));
    }
}
