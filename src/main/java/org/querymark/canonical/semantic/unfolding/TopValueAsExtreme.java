package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.schema.SqlType;

/**
 * Reads the first of some sorted values as their {@code max} or {@code min}, if there is a row. NULLs must sort last,
 * or not occur.
 *
 * <pre>{@code
 *     SELECT id FROM student ORDER BY id DESC LIMIT 1
 * =>  SELECT (SELECT max(id) FROM student) WHERE EXISTS (SELECT 1 FROM student)
 * }</pre>
 */
public final class TopValueAsExtreme extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!new Limit(Literal.of(1), null, false).equals(select.limit())
                || select.width() != 1
                || select.orderBy().isEmpty()
                || select.grouped()
                || !Selects.treatsRowsAlone(select.withLimit(null))
                || !Hazards.isRepeatable(Selects.rowsOf(select))) {
            return Optional.empty();
        }
        Output output = select.outputs().get(0);
        Expression value = output.expression();
        SortKey key = select.orderBy().get(0);
        SqlType type = value.type();
        boolean hasExtremes = type.isNumber()
                || type.isString()
                || type.kind() == SqlType.Kind.DATE
                || type.kind() == SqlType.Kind.TIMESTAMP;
        if (!hasExtremes
                || !Sameness.holds(key.expression(), value)
                || (key.nullsFirst() && !block.facts().isNotNull(value))
                || !Reads.any(value, block.ids())
                || Failures.anyIn(List.of(value), scope.workspace())) {
            return Optional.empty();
        }
        Aggregate extreme = new Aggregate(key.descending() ? "max" : "min", false, List.of(value));
        Expression top = new ScalarSubquery((Query) scope.ids().copy(Selects.aggregating(extreme, select)));
        Output typed = new Output(Types.alike(top.type(), type) ? top : new Cast(top, type), output.name());
        return Optional.of(
                Select.of(List.of(typed), List.of(), List.of(Conditions.exists(select.from(), select.where()))));
    }
}
