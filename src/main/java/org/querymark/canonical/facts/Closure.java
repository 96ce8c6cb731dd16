package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/**
 * What some expressions functionally determine in a join: any two of its rows that agree on them agree on this too.
 * Constants and columns of enclosing blocks are the same for all rows.
 */
public final class Closure {
    private final Joins joins;
    private final Facts facts;
    private final Set<Integer> local;
    private final Set<ColumnRef> columns = new HashSet<>();
    private final List<Expression> computed = new ArrayList<>();
    private final Set<Integer> rows = new HashSet<>();
    private final Map<Integer, Integer> columnsWhenLastAsked = new HashMap<>();

    /** {@code facts} are those that hold for the rows of {@code joins}. */
    public Closure(Joins joins, Facts facts, Collection<? extends Expression> seeds) {
        this.joins = joins;
        this.facts = facts;
        List<Source> sources = Trees.sources(joins.from());
        local = Reads.ids(sources);
        seeds.forEach(this::add);
        int before;
        do {
            before = size();
            joins.conditions().forEach(this::follow);
            sources.forEach(this::followKeys);
            joins.optional().forEach(this::follow);
        } while (size() > before && !determinesAllRows());
    }

    private int size() {
        return columns.size() + computed.size() + rows.size();
    }

    /** Whether both rows of the join hold the very same row of this source. */
    public boolean determinesRowOf(Source source) {
        return rows.contains(source.id());
    }

    /** Whether no two rows of the join agree on the seeds. */
    public boolean determinesAllRows() {
        return rows.size() == local.size();
    }

    public boolean determines(Expression expression) {
        return isListed(expression) || determinesExactly(expression);
    }

    private boolean isListed(Expression expression) {
        return expression instanceof ColumnRef ? columns.contains(expression) : Sameness.among(computed, expression);
    }

    /** Equal is not enough for the operand of a function: 1.0 and 1.00 differ as text. */
    private boolean determinesExactly(Node node) {
        if (node instanceof ColumnRef column && (!local.contains(column.source()) || rows.contains(column.source()))) {
            return true;
        } else if (node instanceof Expression expression
                && isListed(expression)
                && Types.printsOneWay(expression.type())) {
            return true;
        } else if (node instanceof Query) {
            return Reads.columns(List.of(node), local).stream().allMatch(this::determinesExactly);
        }
        return !(node instanceof ColumnRef
                        || node instanceof OutputColumn
                        || node instanceof Aggregate
                        || node instanceof WindowCall)
                && node.children().stream().allMatch(this::determinesExactly);
    }

    private void add(Expression expression) {
        if (expression instanceof ColumnRef column) {
            columns.add(column);
        } else if (!determines(expression)) {
            computed.add(expression);
        }
    }

    private void follow(Expression condition) {
        if (condition instanceof Comparison comparison && Conditions.equates(comparison)) {
            followEquality(comparison.left(), comparison.right());
            followEquality(comparison.right(), comparison.left());
        } else if (condition instanceof IsNull test && !test.negated()) {
            add(test.operand());
        }
    }

    private void followEquality(Expression from, Expression to) {
        if ((Types.isUntyped(from) || Types.compareExactly(from.type(), to.type())) && determines(from)) {
            add(to);
        }
    }

    private void followKeys(Source source) {
        if (!determinesRowOf(source) && hasDeterminedKey(source)) {
            rows.add(source.id());
        }
    }

    private boolean hasDeterminedKey(Source source) {
        if (source instanceof TableScan scan) {
            // Rows with a NULL in a UNIQUE column may repeat.
            return scan.table().keys().stream()
                    .anyMatch(key -> key.columns().stream().allMatch(name -> columns.contains(scan.column(name)))
                            && key.columns().stream()
                                    .allMatch(name -> !scan.table().column(name).nullable()
                                            || facts.isNotNull(scan.column(name))));
        }
        if (!(source instanceof DerivedTable table) || !joins.required().contains(table) || Reads.any(table, local)) {
            return false;
        }
        Set<Integer> known = new TreeSet<>();
        columns.stream().filter(column -> column.source() == table.id()).forEach(column -> known.add(column.index()));
        return !Objects.equals(columnsWhenLastAsked.put(table.id(), known.size()), known.size())
                && Keys.isUnique(table.query(), known, facts.workspace());
    }

    /** Rows that agree on all that ON reads from the left have the same matches, or both have none. */
    private void follow(LeftJoin join) {
        Set<Integer> left = new HashSet<>(local);
        left.removeAll(join.ids());
        if (rows.containsAll(join.ids())
                || Reads.any(join.relation(), left)
                || !Reads.columns(join.on(), left).stream().allMatch(this::determinesExactly)) {
            return;
        }
        List<Relation> right = List.of(join.relation());
        Facts matched = Facts.none(facts.workspace()).with(right, join.on());
        if (new Closure(Joins.of(right, join.on()), matched, columns).determinesAllRows()) {
            rows.addAll(join.ids());
        }
    }
}
