package org.querymark.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Select;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/** A CHECK constraint that can be asked about a row: in memory where it can be simulated, otherwise on PostgreSQL. */
final class RowCheck {
    private static final int MAX_REMEMBERED = 20_000;

    private final Schema schema;
    private final int table;
    private final Check check;
    private final Referee referee;
    private final List<Integer> columns;
    private final @Nullable Select violations;
    private final @Nullable Simulation simulation;
    private final Map<List<Datum>, Boolean> verdicts = new ConcurrentHashMap<>();

    RowCheck(Schema schema, int table, Check check, Referee referee) {
        this.schema = schema;
        this.table = table;
        this.check = check;
        this.referee = referee;
        Table owner = schema.tables().get(table);
        columns = Lexer.tokens(check.condition()).stream()
                .filter(Token::isName)
                .map(token -> owner.indexOf(token.value()))
                .filter(column -> column >= 0)
                .distinct()
                .toList();
        Subject query =
                Subject.read("SELECT 1 FROM " + owner.name().sql() + " WHERE NOT (" + check.condition() + ")", schema);
        violations = query.tree() instanceof Select select ? select : null;
        simulation = query.simulation().orElse(null);
    }

    Check check() {
        return check;
    }

    List<Integer> columns() {
        return columns;
    }

    boolean concernsOnly(int column) {
        return columns.size() == 1 && columns.get(0) == column;
    }

    /** A query for the rows that break the constraint, if the parser reads it. */
    Optional<Select> violations() {
        return Optional.ofNullable(violations);
    }

    /** Looks only at the constraint's own columns. */
    boolean accepts(List<Datum> row) {
        List<Datum> values = Link.project(row, columns);
        Boolean verdict = verdicts.get(values);
        if (verdict == null) {
            if (verdicts.size() > MAX_REMEMBERED) {
                verdicts.clear();
            }
            verdict = evaluate(row);
            verdicts.put(values, verdict);
        }
        return verdict;
    }

    private synchronized boolean evaluate(List<Datum> row) {
        if (simulation != null) {
            Draft alone = new Draft(schema);
            alone.rows(table).add(row);
            Simulated result = simulation.run(alone);
            if (result.stop() == null) {
                return result.rows().isEmpty();
            }
        }
        String values = columns.stream()
                .map(position -> {
                    Column column = new Place(table, position).in(schema);
                    Datum value = row.get(position);
                    return "CAST(" + (value.isNull() ? "NULL" : Identifiers.quoteText(value.text())) + " AS "
                            + column.type().sql() + ") AS " + Identifiers.quote(column.name());
                })
                .collect(Collectors.joining(", "));
        return !referee.refuses(
                "SELECT (" + check.condition() + ") IS NOT FALSE FROM (SELECT " + values + ") AS candidate");
    }
}
