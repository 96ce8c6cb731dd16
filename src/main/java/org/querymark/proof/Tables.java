package org.querymark.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Key;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.support.Lists;

/** The tables that the queries read, with their keys and foreign keys as axioms. Two equal rows are still two rows. */
final class Tables {
    private final Theory theory;
    private final Scalars scalars;
    private final Map<String, Table> bySort = new LinkedHashMap<>();
    private final Map<TableName, String> sorts = new HashMap<>();

    Tables(Theory theory, Scalars scalars) {
        this.theory = theory;
        this.scalars = scalars;
    }

    /** Whether the row is in its table. */
    static Term holds(Term row) {
        return Term.call("in_" + row.sort(), Term.BOOL, List.of(row));
    }

    /** All rows of the table, under a new variable. */
    Branch scan(Table table) {
        Term row = Term.variable(theory.name("row"), sortOf(table));
        return new Branch(List.of(row), holds(row), columns(table, row));
    }

    /** The same branch under new variables. */
    Branch copy(Branch branch) {
        return branch.at(Lists.map(branch.rows(), row -> Term.variable(theory.name("row"), row.sort())));
    }

    private String sortOf(Table table) {
        return sorts.computeIfAbsent(table.name(), unused -> {
            String sort = theory.name("Table");
            bySort.put(sort, table);
            return sort;
        });
    }

    private List<Value> columns(Table table, Term row) {
        return columns(table, Lists.map(table.columns(), Column::name), row);
    }

    private List<Value> columns(Table table, List<String> names, Term row) {
        return Lists.map(names, name -> {
            String function = row.sort() + "_" + table.indexOf(name);
            Value value = scalars.unknown(function, table.column(name).type(), List.of(row));
            return table.column(name).nullable()
                    ? value.nullIf(Term.call(function + "_null", Term.BOOL, List.of(row)))
                    : value;
        });
    }

    /** The row that has these values of a key, if there is one. */
    private static Term rowWith(String sort, Table table, Key key, List<Term> values) {
        return Term.call(sort + "_key" + table.keys().indexOf(key), sort, values);
    }

    /**
     * States the constraints of the tables that were scanned so far.
     *
     * @param checks gives what a table's CHECK constraints say of the one row of a scan
     */
    void assumeConstraints(BiFunction<Table, Branch, Term> checks) {
        for (Table table : List.copyOf(bySort.values())) {
            Branch scan = scan(table);
            Term row = scan.rows().get(0);
            List<Term> facts = new ArrayList<>(List.of(checks.apply(table, scan)));
            for (Key key : table.keys()) {
                List<Value> values = columns(table, key.columns(), row);
                facts.add(anyNull(values)
                        .or(rowWith(row.sort(), table, key, Lists.map(values, Value::number))
                                .isEqualTo(row)));
            }
            table.foreignKeys().forEach(key -> facts.add(hasParent(table, key, row)));
            for (Value value : scan.values()) {
                if (value.type().kind() == SqlType.Kind.ENUM) {
                    facts.add(Term.any(IntStream.range(0, value.type().labels().size())
                                    .mapToObj(label -> value.number().isEqualTo(Term.of(label)))
                                    .toList())
                            .or(value.isNull()));
                }
            }
            theory.assume(List.of(holds(row)), holds(row).implies(Term.all(facts)));
        }
    }

    private Term hasParent(Table child, ForeignKey key, Term row) {
        String sort = sorts.get(key.parent());
        Table table = bySort.get(sort);
        if (sort == null || table == null) {
            return Term.TRUE;
        }
        List<Value> values = columns(child, key.columns(), row);
        Term parent = Term.call(theory.name("parent"), sort, Lists.map(values, Value::number));
        List<Value> referred = columns(table, key.parentColumns(), parent);
        boolean comparable = IntStream.range(0, values.size())
                .allMatch(i -> Value.isOrdered(values.get(i).type())
                        && Value.shareScale(
                                values.get(i).type(), referred.get(i).type()));
        return comparable
                ? anyNull(values)
                        .or(holds(parent).and(Branch.UNIT.giving(referred).gives(values)))
                : Term.TRUE;
    }

    private static Term anyNull(List<Value> values) {
        return Term.any(Lists.map(values, Value::isNull));
    }

    /**
     * The same branch with its rows in the order of their tables, and without those that it looks up by a key: in
     * {@code course c, teacher t WHERE t.id = c.teacher}, {@code t} is a function of {@code c}.
     */
    Branch withoutLookups(Branch branch) {
        List<Term> rows = new ArrayList<>(branch.rows());
        rows.sort(Comparator.comparing(Term::sort));
        for (Term row : rows) {
            Table table = Objects.requireNonNull(bySort.get(row.sort()));
            for (Key key : table.keys()) {
                List<Term> values = new ArrayList<>();
                columns(table, key.columns(), row)
                        .forEach(column ->
                                equated(column, row, branch.condition()).ifPresent(values::add));
                if (values.size() == key.columns().size()) {
                    Term found = rowWith(row.sort(), table, key, values);
                    return withoutLookups(branch.map(term -> term.with(List.of(row), List.of(found)))
                            .over(Lists.filter(rows, other -> !other.equals(row))));
                }
            }
        }
        return branch.over(rows);
    }

    /** What the condition says that a column of the row equals, if that reads nothing of the row. */
    private static Optional<Term> equated(Value column, Term row, Term condition) {
        List<Term> conjuncts = condition.conjuncts();
        if (!column.isNull().equals(Term.FALSE)
                && !conjuncts.contains(column.isNull().not())) {
            return Optional.empty();
        }
        return conjuncts.stream()
                .filter(each -> each.is("=") && each.arguments().contains(column.number()))
                .flatMap(each -> each.arguments().stream())
                .filter(side -> !side.mentions(List.of(row)))
                .findFirst();
    }
}
