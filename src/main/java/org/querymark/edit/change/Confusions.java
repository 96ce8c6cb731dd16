package org.querymark.edit.change;

import java.util.Set;
import java.util.stream.Stream;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/** Names the mistake of writing one expression for another, as far as the two alone can tell it. */
public final class Confusions {
    private static final Set<String> RANKINGS = Set.of("rank", "dense_rank", "row_number");
    private static final Set<String> NEIGHBOURS = Set.of("lag", "lead", "first_value", "last_value");

    private Confusions() {}

    /** For two with the same operands. */
    public static MistakeKind ofOperator(Expression written, Expression right) {
        if (written instanceof Comparison ours && right instanceof Comparison theirs) {
            return ofComparison(ours.operator(), theirs.operator());
        } else if (written instanceof Quantified ours
                && right instanceof Quantified theirs
                && ours.all() == theirs.all()) {
            return ofComparison(ours.operator(), theirs.operator());
        } else if (written instanceof And || written instanceof Or) {
            return MistakeKind.AND_OR;
        } else if (isNegated(written) != isNegated(right)) {
            return MistakeKind.NEGATION;
        } else if (right instanceof InSubquery && written instanceof Comparison test && looksUpName(test.right())) {
            return MistakeKind.NAMESAKES;
        } else if (right instanceof InSubquery && written instanceof Comparison test && picksTop(test.right())) {
            return MistakeKind.TIES;
        } else if (written instanceof Condition) {
            return Queries.hasSubquery(written) ? MistakeKind.WRONG_SUBQUERY_USE : MistakeKind.WRONG_OPERATOR;
        } else if (written instanceof Aggregate ours && right instanceof Aggregate theirs) {
            return ofAggregate(ours, theirs);
        } else if (written instanceof WindowCall ours && right instanceof WindowCall theirs) {
            return ofWindow(ours, theirs);
        }
        return written instanceof Operation ? MistakeKind.WRONG_FORMULA : MistakeKind.WRONG_FUNCTION;
    }

    /** As {@code (SELECT id FROM author WHERE name = 'Ada')} does, which gives one row unless names repeat. */
    private static boolean looksUpName(Expression value) {
        return value instanceof ScalarSubquery rows
                && rows.query() instanceof Select select
                && Trees.sources(select.from()).size() == 1
                && select.where().stream()
                        .anyMatch(each -> each instanceof Comparison test
                                && test.operator() == Comparison.Operator.EQUAL
                                && test.right() instanceof Literal text
                                && text.kind() == Literal.Kind.STRING);
    }

    /** As {@code (SELECT id FROM book WHERE price = (SELECT max(price) FROM book))} does, which gives one row unless rows tie. */
    private static boolean picksTop(Expression value) {
        return value instanceof ScalarSubquery
                && Trees.anyMatch(
                        value,
                        node -> node instanceof Limit
                                || (node instanceof Quantified test && test.all())
                                || (node instanceof Aggregate call
                                        && Set.of("max", "min").contains(call.name())));
    }

    private static boolean isNegated(Expression test) {
        return (test instanceof IsNull isNull && isNull.negated())
                || (test instanceof InList list && list.negated())
                || (test instanceof Like like && like.negated())
                || (test instanceof Between range && range.negated())
                || (test instanceof Exists exists && exists.negated())
                || (test instanceof InSubquery in && in.negated())
                || (test instanceof Comparison comparison && comparison.operator() == Comparison.Operator.NOT_EQUAL);
    }

    private static MistakeKind ofComparison(Comparison.Operator written, Comparison.Operator right) {
        if (right == written.negated() || right == written.flipped()) {
            return MistakeKind.NEGATION;
        } else if (right == written.negated().flipped()) {
            return MistakeKind.BOUNDARY;
        }
        boolean nullSafe = Stream.of(written, right)
                .anyMatch(each -> each == Comparison.Operator.DISTINCT || each == Comparison.Operator.NOT_DISTINCT);
        return nullSafe ? MistakeKind.UNHANDLED_NULL : MistakeKind.WRONG_OPERATOR;
    }

    private static MistakeKind ofAggregate(Aggregate written, Aggregate right) {
        if (!written.name().equals(right.name())) {
            return MistakeKind.WRONG_AGGREGATE;
        } else if (written.distinct() != right.distinct()) {
            return right.distinct() ? MistakeKind.MISSING_DISTINCT : MistakeKind.SURPLUS_DISTINCT;
        }
        return written.name().equals("count") ? MistakeKind.WRONG_COUNT : MistakeKind.WRONG_AGGREGATE;
    }

    private static MistakeKind ofWindow(WindowCall written, WindowCall right) {
        if (RANKINGS.contains(written.name()) && RANKINGS.contains(right.name())) {
            return MistakeKind.UNHANDLED_TIES;
        } else if (written.partitionBy().size() != right.partitionBy().size()) {
            return MistakeKind.WRONG_GROUPING;
        }
        boolean order = written.name().equals(right.name()) || NEIGHBOURS.contains(written.name());
        return order ? MistakeKind.WINDOW_ORDER : MistakeKind.WRONG_AGGREGATE;
    }

    /** For two that may have nothing in common. */
    public static MistakeKind ofWhole(Expression written, Expression right) {
        boolean foldsRows = Trees.hasAggregate(right) || Trees.hasWindow(right);
        if (written instanceof Aggregate ours && right instanceof Aggregate theirs) {
            return ofAggregate(ours, theirs);
        } else if (written instanceof WindowCall ours && right instanceof WindowCall theirs) {
            return ofWindow(ours, theirs);
        } else if (written instanceof Literal) {
            return foldsRows || Queries.hasSubquery(right)
                    ? MistakeKind.HARD_CODED
                    : right instanceof Literal ? MistakeKind.WRONG_CONSTANT : MistakeKind.WRONG_COLUMN;
        } else if (Queries.hasSubquery(right) && !Queries.hasSubquery(written)) {
            return MistakeKind.MISSING_STEP;
        } else if (written instanceof Condition) {
            return written.children().contains(Literal.NULL)
                    ? MistakeKind.NULL_COMPARISON
                    : MistakeKind.WRONG_CONDITION;
        } else if (written instanceof ColumnRef && right instanceof ColumnRef) {
            return MistakeKind.WRONG_COLUMN;
        }
        return foldsRows && !Trees.hasAggregate(written) && !Trees.hasWindow(written) && !Queries.hasSubquery(written)
                ? MistakeKind.MISSING_AGGREGATE
                : MistakeKind.WRONG_FORMULA;
    }

    /** For a function, an operator or the like that is missing around an expression, or is too much. */
    public static MistakeKind ofWrapper(Expression wrapper, boolean missing) {
        if (wrapper instanceof FunctionCall call && call.name().equals("coalesce")) {
            return MistakeKind.UNHANDLED_NULL;
        } else if (wrapper instanceof Aggregate || wrapper instanceof WindowCall) {
            return missing ? MistakeKind.MISSING_AGGREGATE : MistakeKind.WRONG_AGGREGATE;
        } else if (wrapper instanceof Not) {
            return MistakeKind.NEGATION;
        }
        return wrapper instanceof Operation || wrapper instanceof Case
                ? MistakeKind.WRONG_FORMULA
                : MistakeKind.WRONG_FUNCTION;
    }
}
