package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Confusions;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Not;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Two expressions of one build: a wrong operator, function or connective, and mistakes in the operands. */
public final class OperatorDiff implements ExpressionDiff {
    /** Up to this size, several slips in one test or aggregate are told as one edit. */
    private static final int SMALL = 6;

    @Override
    public @Nullable List<Change> between(Expression answer, Expression model, ExpressionPair slips) {
        // A subquery's value may stand in a formula on one side only.
        boolean twoComparisons = answer instanceof Comparison && model instanceof Comparison;
        List<Node> ours = twoComparisons ? answer.children() : operands(answer);
        List<Node> theirs = twoComparisons ? model.children() : operands(model);
        boolean sameBuild = answer.getClass() == model.getClass() || (isTest(answer) && isTest(model));
        if (!sameBuild
                || answer instanceof ColumnRef
                || answer instanceof Literal
                || answer instanceof And
                || answer instanceof Or
                || ours.size() != theirs.size()
                || !Heads.layout(answer).equals(Heads.layout(model))) {
            return null;
        }
        List<Change> changes = new ArrayList<>();
        boolean related = !isTest(answer);
        for (int i = 0; i < ours.size(); i++) {
            List<Change> within = operand(ours.get(i), theirs.get(i), answer, slips);
            if (within == null) {
                return null;
            }
            related |= !(theirs.get(i) instanceof Expression wanted) || slips.areRelated(within, wanted);
            changes.addAll(within);
        }
        if (!Heads.of(answer).equals(Heads.of(model))) {
            changes.add(head(answer, model, slips.site()));
        }
        return related ? merged(changes, answer, slips.site()) : null;
    }

    private static boolean isTest(Expression expression) {
        return expression instanceof Condition
                && !(expression instanceof And || expression instanceof Or || expression instanceof Not);
    }

    /** The children; for a comparison with a subquery's one value, the subquery itself, as IN has it. */
    private static List<Node> operands(Node node) {
        return node instanceof Comparison comparison && comparison.right() instanceof ScalarSubquery subquery
                ? List.of(comparison.left(), subquery.query())
                : node.children();
    }

    private static @Nullable List<Change> operand(Node ours, Node theirs, Expression parent, ExpressionPair slips) {
        if (ours instanceof Expression first && theirs instanceof Expression second) {
            return slips.between(first, second);
        } else if (ours instanceof Query first && theirs instanceof Query second) {
            return slips.betweenQueries(first, second, parent instanceof Exists ? Use.EXISTENCE : Use.VALUES);
        } else if (ours instanceof Case.When first && theirs instanceof Case.When second) {
            return Lists.concat(
                    slips.between(first.test(), second.test()), slips.between(first.result(), second.result()));
        } else if (ours instanceof SortKey first && theirs instanceof SortKey second) {
            List<Change> changes = slips.between(first.expression(), second.expression());
            return Heads.of(first).equals(Heads.of(second))
                    ? changes
                    : Lists.concat(
                            changes,
                            List.of(OrderDiff.redirect(slips.site(), first, second.descending(), second.nullsFirst())));
        }
        return null;
    }

    /** Gives the answer's expression the operator, function or connective of {@code model}. */
    public static Change head(Expression answer, Expression model, Site site) {
        Site charged = site.charging(
                Queries.hasSubquery(answer) && answer.getClass() != model.getClass()
                        ? Component.SUBQUERY_CONNECTIVE
                        : Costs.ownComponent(model, site.component()));
        double cost = Costs.SLIP * charged.unit();
        if (answer instanceof Aggregate ours
                && model instanceof Aggregate theirs
                && ours.distinct() != theirs.distinct()) {
            charged = site.charging(Component.DISTINCT);
            cost = charged.unit() + (ours.name().equals(theirs.name()) ? 0 : cost);
        }
        return charged.replace(answer, answer.getClass(), cost, Confusions.ofOperator(answer, model), now -> {
            List<Node> operands = operands(now);
            if (operands.size() != operands(model).size()) {
                throw new InapplicableEditException();
            }
            return model instanceof Comparison comparison && operands.get(1) instanceof Query query
                    ? new Comparison(
                            comparison.operator(),
                            (Expression) operands.get(0),
                            now instanceof Comparison former ? former.right() : new ScalarSubquery(query))
                    : Queries.withChildren(model, operands);
        });
    }

    private static List<Change> merged(List<Change> changes, Expression answer, Site site) {
        if (changes.size() < 2
                || !(isTest(answer) || answer instanceof Aggregate)
                || Queries.hasSubquery(answer)
                || Trees.find(answer, Node.class).size() > SMALL
                || !changes.stream()
                        .allMatch(change -> Origins.identical(change.site().query(), site.query()))) {
            return changes;
        }
        Change all = changes.stream().reduce(Change::and).orElseThrow();
        UnaryOperator<Draft> patch = draft -> {
            Draft changed = all.patch().apply(draft);
            return changed.placing(List.of(changed.current(answer, Expression.class)));
        };
        MistakeKind mistake = changes.stream()
                .map(Change::mistake)
                .max(Comparator.comparingInt(MistakeKind::deduction))
                .orElseThrow();
        return List.of(site.charging(Costs.ownComponent(answer, site.component()))
                .change(Edit.Kind.REPLACE, all.cost(), answer, mistake, Change.CHANGE, patch));
    }
}
