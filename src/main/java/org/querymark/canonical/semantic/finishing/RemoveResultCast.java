package org.querymark.canonical.semantic.finishing;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;
import org.querymark.support.Lists;

/**
 * Drops the casts around the query's own results that change no value: results compare by value, whatever their types.
 *
 * <pre>{@code
 *     SELECT id::bigint FROM student
 * =>  SELECT id FROM student
 * }</pre>
 */
public final class RemoveResultCast extends Rule<Select> {
    public RemoveResultCast() {
        super(Select.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        // A constant sort key needs its cast, or it would read as a position.
        boolean sortsByConstant = select.orderBy().stream().anyMatch(key -> bare(key.expression()) instanceof Literal);
        if (!scope.isRoot() || select.grouped() || !select.distinctOn().isEmpty() || sortsByConstant) {
            return select;
        }
        List<Output> outputs =
                Lists.map(select.outputs(), output -> new Output(bare(output.expression()), output.name()));
        return select.withOutputs(outputs)
                .withOrderBy(Lists.map(
                        select.orderBy(),
                        key -> new SortKey(bare(key.expression()), key.descending(), key.nullsFirst())));
    }

    private static Expression bare(Expression value) {
        if (Constants.uncast(value) instanceof Literal constant) {
            Optional<Expression> number = Constants.number(constant).map(each -> Literal.of(each.stripTrailingZeros()));
            return number.orElse(constant.equals(Literal.NULL) || value.type().kind() == Kind.TEXT ? constant : value);
        }
        if (!(value instanceof Cast cast) || cast.type().size() != SqlType.UNLIMITED) {
            return value;
        }
        SqlType from = cast.operand().type();
        boolean widens = (Types.isExactNumber(from) && cast.type().kind() == Kind.NUMERIC)
                || (from.kind() == Kind.INTEGER && cast.type().equals(SqlType.BIGINT));
        return widens || (from.kind() == Kind.TEXT && cast.type().kind() == Kind.TEXT) ? cast.operand() : value;
    }
}
