package org.querymark.proof;

import java.util.function.UnaryOperator;
import org.querymark.canonical.parts.Types;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;

/**
 * An SQL value as terms.
 *
 * @param number its place on the real line, unless it is NULL: a number is itself, a date or a timestamp its seconds,
 *     TRUE is 1, and other types lie somewhere in their own order
 * @param spelling what tells equal values apart: the scale of a number, the padding of a char(n), the sign of a zero
 */
record Value(SqlType type, Term isNull, Term number, Term spelling) {
    static Value of(SqlType type, Term number) {
        return new Value(type, Term.FALSE, number, Term.ZERO);
    }

    static Value nullOf(SqlType type) {
        return new Value(type, Term.TRUE, Term.ZERO, Term.ZERO);
    }

    /** Whether SQL's {@code =} and {@code <} on the type are those of the numbers. */
    static boolean isOrdered(SqlType type) {
        return Types.isKnown(type) && type.kind() != SqlType.Kind.INTERVAL;
    }

    /** Whether values of the two types are equal just if their numbers are. */
    static boolean shareScale(SqlType first, SqlType second) {
        return (Types.isExactNumber(first) && Types.isExactNumber(second))
                || (first.kind() == SqlType.Kind.TEXT && second.kind() == SqlType.Kind.TEXT)
                || (Calendar.isLocal(first) && Calendar.isLocal(second))
                || Types.alike(first, second);
    }

    Value as(SqlType other) {
        return new Value(other, isNull, number, spelling);
    }

    Value withNumber(Term other) {
        return new Value(type, isNull, other, spelling);
    }

    /** The value for a place where it is known not to be NULL. */
    Value notNull() {
        return new Value(type, Term.FALSE, number, spelling);
    }

    Value nullIf(Term condition) {
        return new Value(type, isNull.or(condition), number, spelling);
    }

    /** This value where the condition is true, and the other where it is not. */
    Value onlyIf(Term condition, Value otherwise) {
        if (isNull.equals(Term.TRUE) || otherwise.isNull.equals(Term.TRUE)) {
            Value other = isNull.equals(Term.TRUE) ? otherwise : this;
            return new Value(type, condition.choose(isNull, otherwise.isNull), other.number, other.spelling);
        }
        return new Value(
                type,
                condition.choose(isNull, otherwise.isNull),
                condition.choose(number, otherwise.number),
                condition.choose(spelling, otherwise.spelling));
    }

    /** With one number for all NULLs, so that a function of it cannot tell them apart. */
    Value normalized() {
        boolean fixed = spelling.constant().isPresent();
        return new Value(
                type, isNull, isNull.choose(Term.ZERO, number), fixed ? spelling : isNull.choose(Term.ZERO, spelling));
    }

    /** IS NOT DISTINCT FROM. A type without an order is the same only as its very copy. */
    Term isSameAs(Value other) {
        Term equal = shareScale(type, other.type) ? number.isEqualTo(other.number) : Term.FALSE;
        return isNull.choose(other.isNull, other.isNull.not().and(equal));
    }

    Value map(UnaryOperator<Term> change) {
        return new Value(type, change.apply(isNull), change.apply(number), change.apply(spelling));
    }
}
