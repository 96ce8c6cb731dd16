package org.querymark.canonical.semantic.unfolding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/**
 * Spells "row n of each partition" without a row number, where it cannot matter which row that is.
 *
 * <pre>{@code
 *     SELECT school FROM (SELECT school, row_number() OVER (PARTITION BY school ORDER BY name) n FROM teacher) t WHERE n = 1
 * =>  SELECT school FROM (SELECT DISTINCT school, rank() OVER (PARTITION BY school ORDER BY name) n FROM teacher) t WHERE n = 1
 * }</pre>
 *
 * The first rows tie, so they must agree in all that the sort keys determine. For a later row, all rows of the partition
 * must agree, and it exists if they are that many. The partition's keys stay among the columns, to keep partitions apart.
 */
public final class RowNumberAsDistinct extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select outer = block.select();
        for (Relation input : outer.from()) {
            for (Expression condition : outer.where()) {
                if (input instanceof DerivedTable table
                        && table.columnAliases().isEmpty()
                        && table.query() instanceof Select inner
                        && condition instanceof Comparison test
                        && test.left() instanceof ColumnRef column
                        && column.source() == table.id()) {
                    Optional<Select> distinct = position(test).flatMap(n -> distinct(inner, column.index(), n, scope));
                    if (distinct.isPresent()) {
                        return Optional.of((Select) Trees.replace(outer, table, table.withQuery(distinct.get())));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The only row number that passes the test. */
    private static Optional<Literal> position(Comparison test) {
        return Constants.number(test.right())
                .filter(number -> number.scale() == 0 && number.signum() > 0)
                .map(number -> test.operator() == Comparison.Operator.LESS ? number.subtract(BigDecimal.ONE) : number)
                .filter(last -> switch (test.operator()) {
                    case EQUAL -> last.precision() < 10;
                    case LESS, LESS_OR_EQUAL -> last.compareTo(BigDecimal.ONE) == 0;
                    default -> false;
                })
                .map(Literal::of);
    }

    private static Optional<Select> distinct(Select inner, int column, Literal position, Scope scope) {
        if (!(inner.outputExpressions().get(column) instanceof WindowCall call)
                || !call.name().equals("row_number")
                || Selects.find(inner, WindowCall.class).size() != 1
                || inner.grouped()
                || inner.distinct()
                || !inner.distinctOn().isEmpty()
                || !inner.orderBy().isEmpty()
                || inner.limit() != null) {
            return Optional.empty();
        }
        boolean first = position.equals(Literal.of(1));
        List<Expression> keys = first
                ? Lists.concat(call.partitionBy(), Lists.map(call.orderBy(), SortKey::expression))
                : call.partitionBy();
        Block rows = new Block(inner, Facts.none(scope.workspace()));
        List<Expression> outputs = new ArrayList<>(inner.outputExpressions());
        outputs.remove(column);
        if (!keys.stream().allMatch(key -> Types.isKnown(key.type()))
                || rows.isUniqueBeforeDistinct(keys)
                || !outputs.stream()
                        .allMatch(output -> Types.printsOneWay(output.type())
                                && !Trees.anyMatch(output, WindowCall.class::isInstance)
                                && rows.closureOf(keys).determines(output))) {
            return Optional.empty();
        }
        List<Expression> missing = Lists.filter(call.partitionBy(), key -> !outputs.contains(key));
        Expression number = first
                ? new WindowCall("rank", List.of(), null, call.partitionBy(), call.orderBy(), "")
                : ifReached(position, call);
        Select replaced = (Select) Trees.replace(inner, call, number);
        return Optional.of(replaced.withOutputs(Lists.concat(replaced.outputs(), Selects.outputs(missing)))
                .withDistinct(true));
    }

    private static Expression ifReached(Literal position, WindowCall call) {
        Expression size = new WindowCall("count", List.of(), null, call.partitionBy(), List.of(), "");
        Expression reached = new Comparison(Comparison.Operator.LESS_OR_EQUAL, position, size);
        return new Case(null, List.of(new Case.When(reached, new Cast(position, SqlType.BIGINT))), null);
    }
}
