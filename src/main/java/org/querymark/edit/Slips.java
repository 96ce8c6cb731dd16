package org.querymark.edit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** Compares expressions in one clause of a block, and finds the cheapest way to make one into another. */
final class Slips {
    static final String WRONG_CONSTANT = "It uses the wrong constant";
    static final String WRONG_COLUMN = "It uses the wrong column";
    static final String NEARLY_RIGHT_TEST = "This condition does not test quite the right thing";
    static final String WRONG_AGGREGATE = "This aggregate does not compute what was asked for";

    /** The most of a long value's size that is lost for computing it wrongly from the right inputs. */
    private static final double WRONG_FORMULA = 0.5;

    private final Difference difference;
    private final Alignment alignment;
    private final Site site;
    private final Block block;
    private final IdentityHashMap<Expression, IdentityHashMap<Expression, List<Change>>> known =
            new IdentityHashMap<>();

    /** Shared by all that follow columns from one clause, so that no definition is compared twice. */
    private final IdentityHashMap<Select, Slips> inOtherBlocks;

    Slips(Difference difference, Alignment alignment, Site site, Block block) {
        this(difference, alignment, site, block, new IdentityHashMap<>(0));
    }

    private Slips(
            Difference difference,
            Alignment alignment,
            Site site,
            Block block,
            IdentityHashMap<Select, Slips> inOtherBlocks) {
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
    Slips inOutputsOf(Select select) {
        Site there = new Site(select, Clause.SELECT, site.component(), site.costs());
        return inOtherBlocks.computeIfAbsent(
                select,
                unused -> new Slips(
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
        Setting setting = new Setting(alignment, site.costs().within(Component.WHERE_SUBQUERY), use, false);
        return difference.compare(answer, model, setting).changes();
    }

    private List<Change> cheapest(Expression answer, Expression model) {
        difference.effort().spend(1);
        List<Change> best = null;
        for (Expression spelling : Respelling.like(answer, model, alignment)) {
            if (alignment.sameLeaf(answer, spelling)) {
                return List.of();
            }
            for (Slip kind : Slip.KINDS) {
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
                .replace(answer, Expression.class, cost, mistake(answer, model, kept > 0), unused -> wanted.get())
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

    private static String mistake(Expression answer, Expression model, boolean related) {
        if (answer instanceof Condition) {
            return related ? NEARLY_RIGHT_TEST : "This is the wrong condition";
        } else if (answer instanceof ColumnRef && model instanceof ColumnRef) {
            return WRONG_COLUMN;
        } else if (answer instanceof Literal && model instanceof Literal) {
            return WRONG_CONSTANT;
        }
        return answer instanceof Aggregate && model instanceof Aggregate
                ? WRONG_AGGREGATE
                : "This is not the value that is needed here";
    }
}
