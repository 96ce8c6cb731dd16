package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Row;
import org.querymark.schema.SqlType.Kind;
import org.querymark.support.Lists;

/**
 * Spells an IN list as equalities joined by OR. PostgreSQL first brings a list to one type with its operand, which for
 * a {@code real} rounds the constants, so each value must compare with the operand as it is.
 *
 * <pre>{@code
 *     x IN (1, 2)
 * =>  x = 1 OR x = 2
 * }</pre>
 */
public final class ExpandInList extends Rule<InList> {
    public ExpandInList() {
        super(InList.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(InList in, Scope scope) {
        if (in.values().size() > 1
                && (widensQuoted(in) || !in.values().stream().allMatch(value -> comparesAsItIs(in.operand(), value)))) {
            return in;
        }
        Expression any = Or.of(Lists.map(
                in.values(), value -> Comparison.equal(Substitution.fresh(in.operand(), scope.ids()), value)));
        return in.negated() ? Conditions.negation(any) : any;
    }

    /** Beside a fraction, a quoted constant is read as one too; alone it would have to be whole, like the operand. */
    private static boolean widensQuoted(InList in) {
        return in.operand().type().kind() == Kind.INTEGER
                && in.values().stream().anyMatch(Types::isUntyped)
                && in.values().stream().anyMatch(value -> value.type().kind() == Kind.NUMERIC);
    }

    private static boolean comparesAsItIs(Expression operand, Expression value) {
        if (operand instanceof Row) {
            return value instanceof Row;
        }
        return Types.isUntyped(operand)
                ? value instanceof ColumnRef
                : Types.isUntyped(value) || Types.compareExactly(operand.type(), value.type());
    }
}
