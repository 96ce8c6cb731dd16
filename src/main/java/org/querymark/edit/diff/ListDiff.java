package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.support.Lists;

/** Lists whose order does not matter: the operands of AND, of OR, of a sum or a product, and the values of IN. */
final class ListDiff implements ExpressionDiff {
    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, ExpressionPair slips) {
        if (answer instanceof InList ours && model instanceof InList theirs) {
            return values(ours, theirs, slips);
        }
        if (answer instanceof Operation ours && model instanceof Operation theirs) {
            return terms(ours, theirs, slips);
        }
        Expression list = model instanceof And || model instanceof Or ? model : answer;
        if (!(list instanceof And || list instanceof Or)) {
            return null;
        }
        List<Change> changes = connected(answer, model, list, slips);
        boolean confused =
                (answer instanceof And && model instanceof Or) || (answer instanceof Or && model instanceof And);
        if (confused && answer.children().size() == model.children().size()) {
            List<Change> other = Lists.concat(
                    match(operands(answer, answer), operands(model, model), slips)
                            .changes(),
                    List.of(OperatorDiff.head(answer, model, slips.site())));
            return changes == null || Change.rank(other) < Change.rank(changes) ? other : changes;
        }
        return changes;
    }

    /** The operands that the operator of {@code list} joins in this expression: itself, if it has another. */
    private static List<Expression> operands(Expression expression, Expression list) {
        if (!Heads.of(expression).equals(Heads.of(list))) {
            return List.of(expression);
        }
        return expression.children().stream()
                .flatMap(child -> operands((Expression) child, list).stream())
                .toList();
    }

    private static @Nullable List<Change> connected(
            Expression answer, Expression model, Expression list, ExpressionPair slips) {
        Matching<Expression> matching = match(operands(answer, list), operands(model, list), slips);
        if (matching.pairs().stream().noneMatch(both -> slips.areRelated(both.changes(), both.model()))) {
            return null;
        }
        boolean or = list instanceof Or;
        return complete(matching, answer, slips, (now, added) -> {
            List<Expression> all = Lists.concat(operands(now, list), List.of(added));
            return or ? new Or(all) : new And(all);
        });
    }

    private static @Nullable List<Change> values(InList ours, InList theirs, ExpressionPair slips) {
        List<Change> operand = slips.between(ours.operand(), theirs.operand());
        Matching<Expression> matching = match(ours.values(), theirs.values(), slips);
        if (!operand.isEmpty()
                && matching.pairs().stream().noneMatch(both -> both.changes().isEmpty())) {
            return null;
        }
        List<Change> changes = Lists.concat(operand, complete(matching, ours, slips, (now, added) -> {
            if (!(now instanceof InList list)) {
                throw new InapplicableEditException();
            }
            return new InList(list.operand(), Lists.concat(list.values(), List.of(added)), list.negated());
        }));
        if (ours.negated() != theirs.negated()) {
            changes.add(slips.site()
                    .replace(
                            ours,
                            InList.class,
                            Costs.SLIP * slips.site().unit(),
                            MistakeKind.NEGATION,
                            now -> new InList(now.operand(), now.values(), theirs.negated())));
        }
        return changes;
    }

    private static @Nullable List<Change> terms(Operation ours, Operation theirs, ExpressionPair slips) {
        List<Expression> first = operands(ours, theirs);
        List<Expression> second = operands(theirs, theirs);
        boolean commutes = theirs.operator().equals("+") || theirs.operator().equals("*");
        if (!commutes || first.size() != second.size()) {
            return null;
        }
        Matching<Expression> matching = match(first, second, slips);
        return matching.missing().isEmpty() ? matching.changes() : null;
    }

    private static List<Change> complete(
            Matching<Expression> matching, Expression list, ExpressionPair slips, BinaryOperator<Expression> add) {
        Site site = slips.site();
        // What is added goes directly around the list, so it comes before anything that goes around a lone operand.
        List<Change> changes = new ArrayList<>();
        for (Expression missing : matching.missing()) {
            Supplier<Expression> wanted = slips.translation().of(missing, Expression.class);
            changes.add(site.change(
                            Edit.Kind.INSERT,
                            site.size(missing),
                            list,
                            list instanceof InList ? MistakeKind.WRONG_CONSTANT : MistakeKind.MISSING_CONDITION,
                            Change.CHANGE,
                            draft -> draft.replace(list, Expression.class, now -> add.apply(now, wanted.get())))
                    .wanting(slips.alignment().describe(missing)));
        }
        changes.addAll(matching.changes());
        matching.surplus()
                .forEach(surplus -> changes.add(site.remove(
                        surplus, list instanceof InList ? MistakeKind.WRONG_CONSTANT : MistakeKind.SURPLUS_CONDITION)));
        return changes;
    }

    private static Matching<Expression> match(List<Expression> ours, List<Expression> theirs, ExpressionPair slips) {
        return Matching.of(ours, theirs, new Matching.Prices<>() {
            @Override
            public boolean alike(Expression answer, Expression model) {
                return slips.alignment().alike(answer, model);
            }

            @Override
            public List<Change> changes(Expression answer, Expression model) {
                return slips.between(answer, model);
            }

            @Override
            public double removal(Expression answer) {
                return slips.site().costs().removal(answer, slips.site().component());
            }

            @Override
            public double insertion(Expression model) {
                return slips.site().size(model);
            }
        });
    }
}
