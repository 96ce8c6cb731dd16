package org.querymark.canonical.rewrite;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * Applies rules to one query until none fires, children before parents. Each step keeps the meaning, so that stopping
 * at a bound can cost a proof but never makes one. The bounds count steps, never time.
 */
@SuppressWarnings("ReferenceEquality") // a part that no rule touched is the very same object
public final class Fixpoint {
    /** No rule may make a query larger than this, in nodes. */
    public static final int MAX_NODES = 5_000;

    private static final int MAX_PASSES = 40;
    private static final int MAX_STEPS = 3_000;
    private static final int MAX_VISITS = 15_000;

    private final Workspace workspace;
    private final boolean cautious;
    private final @Nullable BiConsumer<String, Query> observer;
    private int maxSteps = MAX_STEPS;
    private int steps;
    private int visits;
    private int size;

    /**
     * Prepares to rewrite a query and what becomes of it.
     *
     * @param observer is told each rule that fires, with the whole query after it
     */
    public Fixpoint(Workspace workspace, boolean cautious, @Nullable BiConsumer<String, Query> observer) {
        this.workspace = workspace;
        this.cautious = cautious;
        this.observer = observer;
    }

    public Query reach(Query query, RuleSet rules) {
        size = Reads.size(query, MAX_NODES);
        Node current = query;
        for (int pass = 0; pass < MAX_PASSES && visits < MAX_VISITS; pass++) {
            Node next = visit(current, Scope.ofRoot(workspace, cautious), rules, UnaryOperator.identity());
            if (next == current) {
                break;
            }
            current = next;
        }
        return (Query) current;
    }

    /** Whether one of the rules fires anywhere. Asking a few rules costs less than a pass of all. */
    public boolean anyFires(Query query, RuleSet rules) {
        Fixpoint trial = new Fixpoint(workspace, cautious, null);
        trial.maxSteps = 1;
        trial.reach(query, rules);
        return trial.steps > 0;
    }

    /** Siblings are rewritten one after another, since each may rely on what the others say by then. */
    private Node visit(Node node, Scope scope, RuleSet rules, UnaryOperator<Node> whole) {
        visits++;
        Node current = node;
        List<Node> children = node.children();
        for (int i = 0; i < children.size() && steps < maxSteps; i++) {
            Node child = children.get(i);
            Scope inner =
                    isLeaf(child) ? null : Descent.to(child, i, current, scope).orElse(null);
            if (inner != null) {
                Node parent = current;
                int index = i;
                Node visited = visit(child, inner, rules, changed -> whole.apply(withChild(parent, index, changed)));
                if (visited != child) {
                    current = DistinctOrder.followed(withChild(current, i, visited), child, visited, workspace.ids());
                    children = current.children();
                }
            }
        }
        for (Node next = step(current, scope, rules, whole);
                next != current;
                next = step(current, scope, rules, whole)) {
            current = next;
        }
        return current;
    }

    private static boolean isLeaf(Node node) {
        return node instanceof Output output
                ? isLeaf(output.expression())
                : node instanceof ColumnRef || node instanceof Literal || node instanceof TableScan;
    }

    private static Node withChild(Node parent, int index, Node child) {
        int[] position = {0};
        return parent.mapChildren(each -> position[0]++ == index ? child : each);
    }

    private Node step(Node node, Scope scope, RuleSet rules, UnaryOperator<Node> whole) {
        for (Rule<?> rule : rules.suiting(node)) {
            if (steps >= maxSteps || (scope.isCautious() && rule.tolerance() != Tolerance.ANYTHING)) {
                continue;
            }
            Node next = rule.applyTo(node, scope);
            if (next == node || next.equals(node)) {
                continue;
            }
            steps++;
            int growth = Reads.size(next, MAX_NODES) - Reads.size(node, MAX_NODES);
            if ((growth <= 0 || size + growth <= MAX_NODES) && isSafe(rule, node, next)) {
                size += growth;
                if (observer != null) {
                    observer.accept(rule.name(), (Query) whole.apply(next));
                }
                return next;
            }
        }
        return node;
    }

    /** The demands that all rules share, so that none can forget them. */
    private boolean isSafe(Rule<?> rule, Node before, Node after) {
        Tolerance tolerance = rule.tolerance();
        if (tolerance == Tolerance.ANYTHING) {
            return true;
        }
        if (after instanceof Select select && !Grouping.isLegal(select)) {
            return false;
        }
        // Grouping sets blank each key by itself, so not even an equal value can take a key's place.
        if (before instanceof Select sets
                && Grouping.hasGroupingSets(sets)
                && !rule.knowsGroupingSets()
                && !(after instanceof Select same && same.groupBy().equals(sets.groupBy()))) {
            return false;
        }
        int failures = Failures.count(before, workspace);
        return failures == 0
                || (Failures.count(after, workspace) >= failures
                        && (tolerance == Tolerance.FAILURES || failsOnlyInResults(before)));
    }

    private boolean failsOnlyInResults(Node node) {
        // Results are worked out before LIMIT and DISTINCT ON, for the rows that those drop too.
        if (!(node instanceof Select select)
                || select.limit() != null
                || !select.distinctOn().isEmpty()) {
            return false;
        }
        List<Node> earlier = Lists.concat(select.from(), select.where());
        earlier.addAll(select.groupBy());
        earlier.addAll(select.having());
        earlier.addAll(Selects.find(select, Aggregate.class));
        earlier.addAll(Selects.find(select, WindowCall.class));
        return !Failures.anyIn(earlier, workspace);
    }
}
