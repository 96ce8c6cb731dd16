package org.querymark.dataset.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.schema.SqlType;

/** Simulates conditions in SQL's logic of three values, and reports their outcomes to the run's coverage. */
public final class ConditionCompiler {
    private static final int MAX_DISTANCE = 12;

    private final QueryCompiler queries;
    private final ScalarCompiler scalars;

    ConditionCompiler(QueryCompiler queries, ScalarCompiler scalars) {
        this.queries = queries;
        this.scalars = scalars;
    }

    Execution.Scalar compile(Condition condition) {
        if (condition instanceof Comparison comparison) {
            return comparison(comparison);
        }
        Execution.Scalar test = test(condition);
        int probe = queries.conditionProbe();
        return run -> {
            Datum outcome = test.of(run);
            run.observe(probe, outcome.isNull() ? 0 : outcome.isTrue() ? 1 : 2);
            return outcome;
        };
    }

    /** BETWEEN or IN with a list, spelt out as comparisons. Any other condition stays as it is. */
    public static Expression spelledOut(Condition condition) {
        if (condition instanceof Between between) {
            Expression within = new And(List.of(
                    new Comparison(Comparison.Operator.GREATER_OR_EQUAL, between.operand(), between.low()),
                    new Comparison(Comparison.Operator.LESS_OR_EQUAL, between.operand(), between.high())));
            return between.negated() ? new Not(within) : within;
        }
        if (condition instanceof InList list) {
            Expression any = new Or(list.values().stream()
                    .<Expression>map(value -> Comparison.equal(list.operand(), value))
                    .toList());
            return list.negated() ? new Not(any) : any;
        }
        if (condition instanceof InSubquery in) {
            return new Quantified(
                    in.negated() ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL,
                    in.operand(),
                    in.negated(),
                    in.query());
        }
        return condition;
    }

    private Execution.Scalar test(Condition condition) {
        if (condition instanceof And and) {
            List<Execution.Scalar> operands = scalars.compile(and.operands());
            return run -> quantify(true, operands, operand -> operand.of(run));
        }
        if (condition instanceof Or or) {
            List<Execution.Scalar> operands = scalars.compile(or.operands());
            return run -> quantify(false, operands, operand -> operand.of(run));
        }
        if (condition instanceof Not not) {
            Execution.Scalar operand = scalars.compile(not.operand(), SqlType.BOOLEAN);
            return run -> not(operand.of(run));
        }
        if (condition instanceof IsNull isNull) {
            Execution.Scalar operand = scalars.passedOn(isNull.operand());
            return run -> Datum.of(operand.of(run).isNull() != isNull.negated());
        }
        if (condition instanceof Exists exists) {
            Execution.Producer query = queries.subquery(exists.query());
            return run -> Datum.of(query.rows(run).isEmpty() == exists.negated());
        }
        if (condition instanceof Quantified quantified) {
            return quantified(quantified);
        }
        return condition instanceof Like like ? like(like) : scalars.compile(spelledOut(condition));
    }

    private Execution.Scalar quantified(Quantified quantified) {
        SqlType type = quantified.query().columnTypes().get(0);
        Execution.Scalar operand = scalars.compile(quantified.operand(), type);
        boolean trims = ScalarCompiler.losesEndSpaces(type, quantified.operand().type());
        Execution.Producer query = queries.subquery(quantified.query());
        return run -> {
            Datum value = operand.of(run);
            return quantify(quantified.all(), query.rows(run), row -> {
                run.step();
                Datum other = row.size() == 1 ? row.get(0) : new Datum.Array(row);
                return compare(quantified.operator(), value, trims ? ScalarCompiler.withoutEndSpaces(other) : other);
            });
        };
    }

    private Execution.Scalar like(Like like) {
        Execution.Scalar operand = scalars.compile(like.operand());
        Execution.Scalar pattern = scalars.compile(like.pattern());
        SqlType type = like.operand().type();
        int paddedLength = type.kind() == SqlType.Kind.CHAR ? type.size() : 0;
        UnaryOperator<String> folded = text -> like.ignoresCase() ? text.toLowerCase(Locale.ROOT) : text;
        return run -> {
            Datum value = operand.of(run);
            Datum wanted = pattern.of(run);
            if (value.isNull() || wanted.isNull()) {
                return Datum.NULL;
            }
            String text = value.text()
                    + " ".repeat(Math.max(0, paddedLength - value.text().length()));
            return Datum.of(isLike(folded.apply(text), folded.apply(wanted.text())) != like.negated());
        };
    }

    private static boolean isLike(String text, String pattern) {
        BitSet reached = new BitSet();
        reached.set(0);
        for (int i = 0; i < pattern.length() && !reached.isEmpty(); i++) {
            char symbol = pattern.charAt(i);
            if (symbol == '%') {
                reached.set(reached.nextSetBit(0), text.length() + 1);
                continue;
            }
            char wanted = symbol == '\\' && i + 1 < pattern.length() ? pattern.charAt(++i) : symbol;
            for (int at = text.length(); at > 0; at--) {
                reached.set(at, reached.get(at - 1) && (symbol == '_' || text.charAt(at - 1) == wanted));
            }
            reached.clear(0);
        }
        return reached.get(text.length());
    }

    private Execution.Scalar comparison(Comparison comparison) {
        Execution.Scalar left =
                scalars.compile(comparison.left(), comparison.right().type());
        Execution.Scalar right =
                scalars.compile(comparison.right(), comparison.left().type());
        boolean measured = isComputed(comparison.left()) || isComputed(comparison.right());
        int probe = queries.conditionProbe();
        return run -> {
            Datum first = left.of(run);
            Datum second = right.of(run);
            if (run.isObserved()) {
                run.observe(probe, observation(first, second, measured));
            }
            return compare(comparison.operator(), first, second);
        };
    }

    private static boolean isComputed(Expression operand) {
        return !(operand instanceof Literal)
                && !(operand instanceof ColumnRef && operand.type().kind() != SqlType.Kind.INTEGER);
    }

    /** Tells apart NULL on either side, equality, the two sides of the boundary and, if measured, the distance. */
    private static int observation(Datum first, Datum second, boolean measured) {
        if (first.isNull() || second.isNull()) {
            return (first.isNull() ? 1 : 0) + (second.isNull() ? 2 : 0);
        }
        int order = first.compareTo(second);
        if (order == 0) {
            return 0;
        }
        int distance = 0;
        if (measured && first instanceof Datum.Decimal && second instanceof Datum.Decimal) {
            long gap = Math.abs(first.number().subtract(second.number()).longValue());
            distance =
                    (int) Math.min(MAX_DISTANCE, gap <= 8 ? gap : 7 + (Long.SIZE - Long.numberOfLeadingZeros(gap)) / 2);
        }
        return 4 + 2 * distance + (order < 0 ? 0 : 1);
    }

    static Datum compare(Comparison.Operator operator, Datum left, Datum right) {
        boolean seesNulls = operator == Comparison.Operator.DISTINCT || operator == Comparison.Operator.NOT_DISTINCT;
        if (!seesNulls && (left.isNull() || right.isNull())) {
            return Datum.NULL;
        }
        boolean byFields = operator == Comparison.Operator.EQUAL || operator == Comparison.Operator.NOT_EQUAL;
        if (byFields
                && left instanceof Datum.Array first
                && right instanceof Datum.Array second
                && first.elements().size() == second.elements().size()) {
            return quantify(
                    operator == Comparison.Operator.EQUAL,
                    IntStream.range(0, first.elements().size()).boxed().toList(),
                    field -> compare(
                            operator,
                            first.elements().get(field),
                            second.elements().get(field)));
        }
        int order = Conversions.like(right, left).compareTo(Conversions.like(left, right));
        return Datum.of(
                switch (operator) {
                    case EQUAL, NOT_DISTINCT -> order == 0;
                    case NOT_EQUAL, DISTINCT -> order != 0;
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    case GREATER_OR_EQUAL -> order >= 0;
                });
    }

    /** The AND of the tests if {@code all}, else their OR. */
    static <T> Datum quantify(boolean all, List<T> subjects, Function<T, Datum> test) {
        boolean unknown = false;
        for (T subject : subjects) {
            Datum outcome = test.apply(subject);
            if (all ? outcome.isFalse() : outcome.isTrue()) {
                return outcome;
            }
            unknown |= outcome.isNull();
        }
        return unknown ? Datum.NULL : Datum.of(all);
    }

    static Datum not(Datum truth) {
        return truth.isNull() ? truth : Datum.of(!truth.isTrue());
    }
}
