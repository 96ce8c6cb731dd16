package org.querymark.proof;

import java.util.List;
import org.querymark.query.Comparison;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/** A condition under three-valued logic: it is NULL where it is neither true nor false. */
record Truth(Term isTrue, Term isFalse) {
    static Truth of(Term holds) {
        return new Truth(holds, holds.not());
    }

    static Truth of(Value value) {
        return of(value.number().isEqualTo(Term.ONE)).nullIf(value.isNull());
    }

    static Truth all(List<Truth> operands) {
        return new Truth(Term.all(Lists.map(operands, Truth::isTrue)), Term.any(Lists.map(operands, Truth::isFalse)));
    }

    static Truth any(List<Truth> operands) {
        return all(Lists.map(operands, Truth::not)).not();
    }

    /** The comparison of two values that share a scale. */
    static Truth comparing(Comparison.Operator operator, Value left, Value right) {
        Term unknown = left.isNull().or(right.isNull());
        return switch (operator) {
            case EQUAL -> of(left.number().isEqualTo(right.number())).nullIf(unknown);
            case LESS -> of(left.number().isLessThan(right.number())).nullIf(unknown);
            case GREATER -> of(right.number().isLessThan(left.number())).nullIf(unknown);
            case NOT_DISTINCT -> of(left.isSameAs(right));
            case NOT_EQUAL, LESS_OR_EQUAL, GREATER_OR_EQUAL, DISTINCT ->
                comparing(operator.negated(), left, right).not();
        };
    }

    Truth not() {
        return new Truth(/* isTrue= */ isFalse, /* isFalse= */ isTrue);
    }

    Truth negatedIf(boolean negated) {
        return negated ? not() : this;
    }

    Truth nullIf(Term condition) {
        return new Truth(condition.not().and(isTrue), condition.not().and(isFalse));
    }

    Value asValue() {
        Term unknown =
                isFalse.equals(isTrue.not()) ? Term.FALSE : isTrue.or(isFalse).not();
        return Value.of(SqlType.BOOLEAN, isTrue.asNumber()).nullIf(unknown);
    }
}
