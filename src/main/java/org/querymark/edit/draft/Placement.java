package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;

/**
 * One condition of a block, with the place where it acts. WHERE and the ON of an inner join are one place.
 *
 * @param clause where it is written
 * @param outerJoin the outer join whose matches it decides, if it decides no rows of the block itself
 */
public record Placement(
        Expression condition, Clause clause, @Nullable OuterJoin outerJoin) {
    public static List<Placement> within(Select select) {
        List<Placement> all = new ArrayList<>();
        select.from().forEach(item -> collect(item, null, all));
        add(select.where(), Clause.WHERE, null, all);
        add(select.having(), Clause.HAVING, null, all);
        return all;
    }

    private static void collect(Relation item, @Nullable OuterJoin above, List<Placement> all) {
        if (item instanceof OuterJoin join) {
            collect(join.left(), join.kind() == OuterJoin.Kind.LEFT ? above : join, all);
            collect(join.right(), join.kind() == OuterJoin.Kind.RIGHT ? above : join, all);
            add(join.on(), Clause.ON, join, all);
        } else if (item instanceof InnerJoin join) {
            join.inputs().forEach(input -> collect(input, above, all));
            add(join.on(), Clause.ON, above, all);
        }
    }

    private static void add(List<Expression> conditions, Clause clause, @Nullable OuterJoin join, List<Placement> all) {
        for (Expression written : conditions) {
            for (Expression condition : And.conjuncts(written)) {
                if (!condition.equals(Literal.TRUE)) {
                    all.add(new Placement(condition, clause, join));
                }
            }
        }
    }

    public Placement with(Expression other) {
        return new Placement(other, clause, outerJoin);
    }

    /** Its operands below all AND and OR; itself if it has none. */
    public Stream<Placement> tests() {
        return condition instanceof And || condition instanceof Or
                ? condition.children().stream()
                        .flatMap(child -> with((Expression) child).tests())
                : Stream.of(this);
    }

    /** The two columns that it equates; empty for any other condition. */
    public List<ColumnRef> equated() {
        return condition instanceof Comparison comparison
                        && comparison.operator() == Comparison.Operator.EQUAL
                        && comparison.left() instanceof ColumnRef left
                        && comparison.right() instanceof ColumnRef right
                        && !left.equals(right)
                ? List.of(left, right)
                : List.of();
    }

    /** Whether it holds for every row of the block. */
    public boolean filtersRows() {
        return outerJoin == null && clause != Clause.HAVING;
    }

    public Component component() {
        return clause == Clause.HAVING ? Component.HAVING : componentOf(condition);
    }

    /** Whether a condition of WHERE or ON joins sources or selects rows. */
    public static Component componentOf(Expression condition) {
        return condition instanceof Comparison
                        && !Queries.hasSubquery(condition)
                        && Joins.sourcesRead(condition).size() > 1
                ? Component.JOIN
                : Component.SELECTION;
    }
}
