package org.querymark.dataset.constraint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Cast;
import org.querymark.query.Literal;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/** A CHECK constraint that can be asked about a row: in memory where it can be simulated, otherwise on PostgreSQL. */
public final class RowCheck {
    private static final int MAX_REMEMBERED = 20_000;

    private final Schema schema;
    private final int table;
    private final Check check;
    private final SandboxRunner sandbox;
    private final List<Integer> columns;
    private final @Nullable Select violations;
    private final @Nullable Simulation simulation;
    private final Map<List<Datum>, Boolean> verdicts = new ConcurrentHashMap<>();

    RowCheck(Schema schema, int table, Check check, SandboxRunner sandbox) {
        this.schema = schema;
        this.table = table;
        this.check = check;
        this.sandbox = sandbox;
        Table owner = schema.tables().get(table);
        columns = Syntax.of(schema).tokens(check.condition()).stream()
                .filter(Token::isName)
                .map(token -> owner.indexOf(token.value()))
                .filter(column -> column >= 0)
                .distinct()
                .toList();
        TestedQuery query = TestedQuery.read(
                "SELECT 1 FROM " + owner.name().sql() + " WHERE NOT (" + check.condition() + ")", schema);
        violations = query.tree() instanceof Select select ? select : null;
        simulation = query.simulation().orElse(null);
    }

    public Check check() {
        return check;
    }

    public List<Integer> columns() {
        return columns;
    }

    public boolean concernsOnly(int column) {
        return columns.size() == 1 && columns.get(0) == column;
    }

    /** A query for the rows that break the constraint, if the parser reads it. */
    public Optional<Select> violations() {
        return Optional.ofNullable(violations);
    }

    /** Looks only at the constraint's own columns. */
    boolean accepts(List<Datum> row) {
        List<Datum> values = ForeignKeyLink.project(row, columns);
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
            MemoryDatabase alone = new MemoryDatabase(schema);
            alone.rows(table).add(row);
            SimulatedResult result = simulation.run(alone);
            if (result.stop() == null) {
                return result.rows().isEmpty();
            }
        }
        String values = columns.stream()
                .map(position -> {
                    Column column = new ColumnId(table, position).in(schema);
                    Datum value = row.get(position);
                    Cast typed = new Cast(value.isNull() ? Literal.NULL : Literal.of(value.text()), column.type());
                    return Syntax.of(schema).printer(typed).part(new Output(typed, column.name()));
                })
                .collect(Collectors.joining(", "));
        return !sandbox.refuses(
                "SELECT 1 FROM (SELECT " + values + ") AS candidate WHERE (" + check.condition() + ") IS NOT FALSE");
    }
}
