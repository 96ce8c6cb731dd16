package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Confusions;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.Respelling;
import org.querymark.edit.goal.Translation;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** Compares expressions in one clause of a block, and finds the cheapest way to make one into another. */
final class ExpressionPair {

    /** The most of a long value's size that is lost for computing it wrongly from the right inputs. */
    private static final double WRONG_FORMULA = 0.5;

    /** What comparing two expressions takes from the budget. */
    private static final int STEPS = 10;

    private final Difference difference;
    private final Alignment alignment;
    private final Site site;
    private final Block block;
    private final IdentityHashMap<Expression, IdentityHashMap<Expression, List<Change>>> known =
            new IdentityHashMap<>();

    /** Shared by all that follow columns from one clause, so that no definition is compared twice. */
    private final IdentityHashMap<Select, ExpressionPair> inOtherBlocks;

    ExpressionPair(Difference difference, Alignment alignment, Site site, Block block) {
        this(difference, alignment, site, block, new IdentityHashMap<>(0));
    }

    private ExpressionPair(
            Difference difference,
            Alignment alignment,
            Site site,
            Block block,
            IdentityHashMap<Select, ExpressionPair> inOtherBlocks) {
        this.inOtherBlocks = inOtherBlocks;
        this.difference = difference;
        this.alignment = alignment;
        this.site = site;
        this.block = block;
    }

    Site site() {
        return site;
    }

    Alignment alignment() {
        return alignment;
    }

    Translation translation() {
        return new Translation(alignment, block.visible());
    }

    /** The same comparison, in the select list of another of the answer's blocks. */
    ExpressionPair inOutputsOf(Select select) {
        Site there = new Site(select, Clause.SELECT, site.component(), site.costs());
        return inOtherBlocks.computeIfAbsent(
                select,
                unused -> new ExpressionPair(
                        difference, alignment, there, difference.answerOutline().block(select), inOtherBlocks));
    }

    /** Empty if the two are the same. */
    List<Change> between(Expression answer, Expression model) {
        if (alignment.sameLeaf(answer, model)) {
            return List.of();
        }
        IdentityHashMap<Expression, List<Change>> byModel =
                known.computeIfAbsent(answer, unused -> new IdentityHashMap<>(4));
        List<Change> changes = byModel.get(model);
        if (changes == null) {
            changes = cheapest(answer, alignment.unfolded(model));
            byModel.put(model, changes);
        }
        return changes;
    }

    List<Change> betweenQueries(Query answer, Query model, Use use) {
        Context context = new Context(alignment, site.costs().within(Component.WHERE_SUBQUERY), use, false);
        return difference.compare(answer, model, context).changes();
    }

    private List<Change> cheapest(Expression answer, Expression model) {
        difference.budget().spend(STEPS);
        List<Change> best = null;
        for (Expression spelling : Respelling.like(answer, model, alignment)) {
            if (alignment.sameLeaf(answer, spelling)) {
                return List.of();
            }
            for (ExpressionDiff kind : ExpressionDiff.KINDS) {
                List<Change> changes = kind.between(answer, spelling, this);
                if (changes != null && changes.isEmpty()) {
                    return changes;
                }
                best = changes != null && (best == null || Change.rank(changes) < Change.rank(best)) ? changes : best;
            }
        }
        List<Change> whole = List.of(whole(answer, model));
        return best == null || Change.rank(whole) < Change.rank(best) ? whole : best;
    }

    /** Whether these changes keep something of the answer's expression. */
    boolean areRelated(List<Change> changes, Expression model) {
        return changes.isEmpty() || Change.cost(changes) < site.size(alignment.unfolded(model));
    }

    /** Writing the model answer's expression instead. The columns and constants that were right are not charged. */
    private Change whole(Expression answer, Expression model) {
        List<Node> ours = leaves(answer, new ArrayList<>());
        double kept = 0;
        for (Node leaf : leaves(model, new ArrayList<>())) {
            Optional<Node> same =
                    ours.stream().filter(own -> alignment.sameLeaf(own, leaf)).findFirst();
            if (same.isPresent()) {
                ours.remove(same.get());
                kept += site.unit();
            }
        }
        if (answer instanceof Aggregate first
                && model instanceof Aggregate second
                && first.name().equals(second.name())) {
            kept += site.costs().unit(Component.AGGREGATE);
        }
        double removal = Math.min(site.size(answer) - site.size(model), Costs.CONDITION * site.unit());
        double cost = Math.max(Math.max(site.size(model) - kept, removal), Costs.SLIP * site.unit());
        if (kept > 0 && !(model instanceof Condition) && !Queries.hasSubquery(model)) {
            cost = Math.min(cost, Math.max(Costs.CONDITION * site.unit(), WRONG_FORMULA * site.size(model)));
        }
        Supplier<Expression> wanted = translation().of(model, Expression.class);
        return site.charging(Costs.ownComponent(model, site.component()))
                .replace(
                        answer,
                        Expression.class,
                        cost,
                        kept == 0
                                        && answer instanceof Condition
                                        && !Queries.hasSubquery(model)
                                        && site.component() != Component.JOIN
                                ? MistakeKind.MISSING_CONDITION
                                : Confusions.ofWhole(answer, model),
                        unused -> wanted.get())
                .wanting(alignment.describe(model));
    }

    private static List<Node> leaves(Node node, List<Node> found) {
        if (node instanceof ColumnRef || node instanceof Literal) {
            found.add(node);
        } else if (!(node instanceof Query)) {
            node.forEachChild(child -> leaves(child, found));
        }
        return found;
    }
}
