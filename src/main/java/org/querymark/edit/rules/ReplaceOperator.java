package org.querymark.edit.rules;

import java.util.List;
import java.util.function.BiConsumer;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.OperatorDiff;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Respelling;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.ScalarSubquery;
import org.querymark.schema.SqlType;

/** {@code a >= b} to {@code a > b}; {@code IN} to {@code NOT IN}; {@code = (subquery)} to {@code IN}; {@code +} to {@code -}. */
final class ReplaceOperator implements EditRule {
    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");
    private static final List<Comparison.Operator> COMPARISONS = List.of(
            Comparison.Operator.EQUAL,
            Comparison.Operator.NOT_EQUAL,
            Comparison.Operator.LESS,
            Comparison.Operator.LESS_OR_EQUAL,
            Comparison.Operator.GREATER,
            Comparison.Operator.GREATER_OR_EQUAL);

    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(Expression.class, (written, place) -> {
            BiConsumer<Expression, Double> offer =
                    (other, doubt) -> out.add(doubt, OperatorDiff.head(written, other, place.site()));
            if (written instanceof Comparison test) {
                ofComparison(test, place, offer, out);
            } else if (written instanceof Quantified test) {
                offer.accept(new Quantified(test.operator(), test.operand(), !test.all(), test.query()), Doubt.LIKELY);
                others(
                        test.operator(),
                        0,
                        (operator, doubt) -> offer.accept(
                                new Quantified(operator, test.operand(), test.all(), test.query()), doubt));
            } else if (written instanceof Operation operation) {
                ofOperation(operation, place, scene, offer, out);
            } else if (written instanceof Condition
                    && !(written instanceof And || written instanceof Or || place.around() instanceof Not)) {
                Respelling.negated(written).ifPresent(other -> offer.accept(other, Doubt.LIKELY));
            }
            if (written instanceof Between range && !range.negated()) {
                withOpenEnd(range, place.site(), out);
            }
            if (written instanceof Like like) {
                boolean plain = like.ignoresCase()
                        && like.pattern() instanceof Literal pattern
                        && pattern.text().matches("[^%_]*");
                Comparison.Operator operator =
                        like.negated() ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL;
                offer.accept(
                        plain
                                ? new Comparison(operator, like.operand(), like.pattern())
                                : new Like(like.operand(), like.pattern(), !like.ignoresCase(), like.negated()),
                        Doubt.POSSIBLE);
            }
        });
    }

    /** BETWEEN takes both of its ends, and one or both may have to go. */
    private static void withOpenEnd(Between range, Site site, Suggestions out) {
        for (Comparison.Operator from : List.of(Comparison.Operator.GREATER_OR_EQUAL, Comparison.Operator.GREATER)) {
            for (Comparison.Operator to : List.of(Comparison.Operator.LESS, Comparison.Operator.LESS_OR_EQUAL)) {
                if (from == Comparison.Operator.GREATER || to == Comparison.Operator.LESS) {
                    out.add(
                            Doubt.LIKELY,
                            site.replace(
                                    range,
                                    Between.class,
                                    Costs.SLIP * site.unit(),
                                    MistakeKind.BOUNDARY,
                                    now -> new And(List.of(
                                            new Comparison(from, now.operand(), now.low()),
                                            new Comparison(
                                                    to, (Expression) Origins.twin(now.operand()), now.high())))));
                }
            }
        }
    }

    private static void ofComparison(
            Comparison test, Place place, BiConsumer<Expression, Double> offer, Suggestions out) {
        boolean equal = test.operator() == Comparison.Operator.EQUAL;
        boolean equality = equal || test.operator() == Comparison.Operator.NOT_EQUAL;
        // An equality of two columns is nearly always meant.
        double further = equal && test.left() instanceof ColumnRef && test.right() instanceof ColumnRef ? 2 : 0;
        others(
                test.operator(),
                further,
                (operator, doubt) -> offer.accept(new Comparison(operator, test.left(), test.right()), doubt));
        if (!equality) {
            return;
        }
        if (test.right() instanceof ScalarSubquery rows && !Queries.givesOneRow(rows.query())) {
            offer.accept(new InSubquery(test.left(), rows.query(), !equal), Doubt.LIKELY);
        } else if (test.right().equals(Literal.NULL)) {
            Site site = place.site();
            out.add(
                    Doubt.LIKELY,
                    site.replace(
                                    test,
                                    Comparison.class,
                                    Costs.SLIP * site.unit(),
                                    MistakeKind.NULL_COMPARISON,
                                    now -> new IsNull(now.left(), !equal))
                            .needed(true));
        } else if (test.right() instanceof Literal pattern && pattern.text().contains("%")) {
            offer.accept(new Like(test.left(), pattern, false, !equal), Doubt.LIKELY);
        } else if (!equal) {
            offer.accept(new Comparison(Comparison.Operator.DISTINCT, test.left(), test.right()), Doubt.UNLIKELY);
        }
    }

    private static void others(
            Comparison.Operator written, double further, BiConsumer<Comparison.Operator, Double> offer) {
        for (Comparison.Operator other : COMPARISONS) {
            boolean near = other == written.negated().flipped() || other == written.flipped();
            if (other != written) {
                offer.accept(other, further + (near ? Doubt.LIKELY : Doubt.POSSIBLE));
            }
        }
    }

    private static void ofOperation(
            Operation written, Place place, Scene scene, BiConsumer<Expression, Double> offer, Suggestions out) {
        int position = ARITHMETIC.indexOf(written.operator());
        if (position < 0) {
            return;
        }
        for (int i = 0; i < ARITHMETIC.size(); i++) {
            Operation other = new Operation(ARITHMETIC.get(i), written.left(), written.right());
            if (i != position
                    && other.type().equals(SqlType.UNDETERMINED)
                            == written.type().equals(SqlType.UNDETERMINED)) {
                offer.accept(other, scene.doubt(i / 2 == position / 2 ? Doubt.POSSIBLE : Doubt.REMOTE, written, other));
            }
        }
        if (!written.operator().equals("+") && !written.operator().equals("*")) {
            Site site = place.site();
            out.add(
                    Doubt.POSSIBLE,
                    site.replace(
                            written,
                            Operation.class,
                            Costs.SLIP * site.unit(),
                            MistakeKind.WRONG_FORMULA,
                            now -> new Operation(now.operator(), /* left= */ now.right(), /* right= */ now.left())));
        }
    }
}
