package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.Optional;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.schema.SqlType;

/**
 * Spells a comparison of a date's year with a constant as bounds on the date itself.
 *
 * <pre>{@code
 *     extract(year FROM hired) = 2020
 * =>  '2020-01-01' <= hired AND hired < '2021-01-01'
 * }</pre>
 */
public final class YearAsRange extends Rule<Comparison> {
    public YearAsRange() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison original, Scope scope) {
        Comparison comparison = original.left() instanceof Literal ? original.flipped() : original;
        if (!(comparison.right() instanceof Literal year)
                || !year.text().matches("[1-8]\\d{3}")
                || Conditions.isNullSafe(comparison)) {
            return original;
        }
        ColumnRef date = dateOf(comparison.left()).orElse(null);
        if (date == null) {
            return original;
        }
        Expression started = new Comparison(Operator.LESS_OR_EQUAL, Literal.of(year.text() + "-01-01"), date);
        Expression notOver =
                new Comparison(Operator.LESS, date, Literal.of((Integer.parseInt(year.text()) + 1) + "-01-01"));
        return switch (comparison.operator()) {
            case EQUAL -> new And(List.of(started, notOver));
            case GREATER_OR_EQUAL -> started;
            case LESS_OR_EQUAL -> notOver;
            case LESS -> Conditions.negation(started);
            case GREATER -> Conditions.negation(notOver);
            default -> Conditions.negation(new And(List.of(started, notOver)));
        };
    }

    private static Optional<ColumnRef> dateOf(Expression year) {
        Expression date = null;
        if (year instanceof Opaque extract && extract.fragments().get(0).equals("extract(year from ")) {
            date = extract.operands().get(0);
        } else if (year instanceof FunctionCall call
                && call.name().equals("date_part")
                && call.arguments().size() == 2
                && call.arguments().get(0).equals(Literal.of("year"))) {
            date = call.arguments().get(1);
        }
        return date instanceof ColumnRef column
                        && (column.type().equals(SqlType.DATE) || column.type().kind() == SqlType.Kind.TIMESTAMP)
                ? Optional.of(column)
                : Optional.empty();
    }
}
