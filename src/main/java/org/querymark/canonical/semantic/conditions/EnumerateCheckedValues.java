package org.querymark.canonical.semantic.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.semantic.values.FoldConstants;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.schema.SqlType;

/**
 * Where a CHECK lists a text column's values, replaces a test of its case or a LIKE by the values that pass it.
 *
 * <pre>{@code
 *     WHERE term LIKE 'S%'
 * =>  WHERE term = 'Spring' OR term = 'Summer'
 * }</pre>
 */
public final class EnumerateCheckedValues extends Rule<Condition> {
    public EnumerateCheckedValues() {
        super(Condition.class);
    }

    @Override
    protected Node apply(Condition test, Scope scope) {
        Expression operand = test instanceof Like like
                ? like.operand()
                : test instanceof Comparison comparison && comparison.left() instanceof FunctionCall call ? call : null;
        Expression bare =
                operand instanceof FunctionCall call && call.arguments().size() == 1
                        ? call.arguments().get(0)
                        : operand;
        if (operand == null
                || !(bare instanceof ColumnRef column)
                || !column.type().isString()
                || !scope.nullCountsAsFalse()) {
            return test;
        }
        // LIKE sees the padding of a char(n); a function does not.
        boolean padded = column.type().kind() == SqlType.Kind.CHAR
                && operand instanceof ColumnRef
                && column.type().size() != 1;
        List<Literal> values = new Restriction(column, scope.facts().domain(column))
                .constants()
                .orElse(null);
        if (values == null || padded) {
            return test;
        }
        List<Expression> passing = new ArrayList<>();
        for (Literal value : values) {
            Optional<Boolean> passes = Optional.of(value.text())
                    .filter(text -> !text.isEmpty())
                    .flatMap(text -> operand instanceof FunctionCall call
                            ? FoldConstants.inCase(call.name(), text)
                            : Optional.of(text))
                    .flatMap(text -> passes(text, test));
            if (passes.isEmpty()) {
                return test;
            } else if (passes.get()) {
                passing.add(Comparison.equal(column, value));
            }
        }
        return Or.of(passing);
    }

    private static Optional<Boolean> passes(String text, Condition test) {
        if (test instanceof Like like) {
            UnaryOperator<Optional<String>> cased =
                    each -> like.ignoresCase() ? each.flatMap(one -> FoldConstants.inCase("lower", one)) : each;
            return cased.apply(Constants.text(like.pattern()))
                    .filter(pattern -> !pattern.contains("\\"))
                    .flatMap(pattern ->
                            cased.apply(Optional.of(text)).map(value -> matches(value, pattern) != like.negated()));
        }
        Comparison comparison = (Comparison) test;
        boolean asksEquality = comparison.operator() == Comparison.Operator.EQUAL
                || comparison.operator() == Comparison.Operator.NOT_EQUAL;
        return Constants.text(comparison.right())
                .filter(unused -> asksEquality)
                .map(other -> text.equals(other) == Conditions.equates(comparison));
    }

    /** Keeps the lengths of the text's beginnings that match the pattern so far, which takes no backtracking. */
    private static boolean matches(String text, String pattern) {
        int[] characters = text.codePoints().toArray();
        BitSet matched = new BitSet();
        matched.set(0);
        for (int symbol : pattern.codePoints().toArray()) {
            BitSet next = new BitSet();
            for (int length : matched.stream().toArray()) {
                if (symbol == '%') {
                    next.set(length, characters.length + 1);
                } else if (length < characters.length && (symbol == '_' || symbol == characters[length])) {
                    next.set(length + 1);
                }
            }
            matched = next;
        }
        return matched.get(characters.length);
    }
}
