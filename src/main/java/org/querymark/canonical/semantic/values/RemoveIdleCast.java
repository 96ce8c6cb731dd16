package org.querymark.canonical.semantic.values;

import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;

/**
 * Drops a cast to the type that a value has already, and one that a comparison would make by itself.
 *
 * <pre>{@code
 *     id::integer = 1 AND credits::numeric > 1.5
 * =>  id = 1 AND credits > 1.5
 * }</pre>
 */
public final class RemoveIdleCast extends Rule<Expression> {
    public RemoveIdleCast() {
        super(Expression.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Expression expression, Scope scope) {
        if (expression instanceof Cast cast) {
            SqlType from = cast.operand().type();
            return Types.isKnown(from)
                            && (cast.type().equals(from) || cast.type().equals(from.unsized()))
                    ? cast.operand()
                    : cast;
        } else if (expression instanceof Comparison comparison
                && (comparison.left() instanceof Cast || comparison.right() instanceof Cast)) {
            return new Comparison(
                    comparison.operator(),
                    compared(comparison.left(), comparison.right()),
                    compared(comparison.right(), comparison.left()));
        } else if (expression instanceof Like like && like.operand() instanceof Cast) {
            return new Like(
                    compared(like.operand(), Literal.of("")), like.pattern(), like.ignoresCase(), like.negated());
        } else if (expression instanceof FunctionCall call
                && Functions.isStrict(call)
                && call.type().equals(SqlType.TEXT)) {
            return call.mapChildren(argument -> compared((Expression) argument, Literal.of("")));
        }
        return expression;
    }

    private static Expression compared(Expression operand, Expression other) {
        if (!(operand instanceof Cast cast) || cast.type().size() != SqlType.UNLIMITED) {
            return operand;
        }
        SqlType from = cast.operand().type();
        boolean text = from.kind() == Kind.TEXT
                && cast.type().kind() == Kind.TEXT
                && (other.type().kind() == Kind.TEXT || Types.isUntyped(other));
        boolean number =
                Types.isExactNumber(from) && cast.type().kind() == Kind.NUMERIC && Types.isExactNumber(other.type());
        return text || number ? cast.operand() : operand;
    }
}
