package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.Trees;

/**
 * Puts edits into words. The first two levels are made of fixed phrases and the student's own text alone, so they
 * cannot give anything of a model answer away.
 */
final class Hints {
    static final String OUTERMOST = "your query";

    private static final int SHORT = 6;

    private final Original original;

    Hints(Original original) {
        this.original = original;
    }

    static Edit rewriting(String answer, double cost) {
        // The new text is a model answer, which no level of hint may give away whole.
        Hint hint = new Hint(
                "Look at your query as a whole.",
                "It takes a way that does not lead to the right rows: read the question again.",
                "Write it anew: no small edits lead from it to a right query.");
        return new Edit(Edit.Kind.REPLACE, Component.OUTER_QUERY, cost, new Span(0, answer.length()), hint);
    }

    /** The route's edits, with their costs scaled down alike if less than their sum is charged. */
    List<Edit> of(Route route, double charge) {
        double scale = route.cost() > charge ? charge / route.cost() : 1;
        List<Edit> edits = new ArrayList<>();
        double paid = 0;
        for (Route step : route.steps()) {
            // Rounding the running sum keeps the parts adding up to the whole.
            double due = Change.rounded(step.cost() * scale);
            edits.add(edit(step, Change.rounded(due - paid)));
            paid = due;
        }
        return edits;
    }

    private Edit edit(Route step, double cost) {
        Change change = Objects.requireNonNull(step.last());
        Draft before = Objects.requireNonNull(step.before()).draft();
        List<Node> path = before.pathTo(change.focus());
        Node subject = subject(change, path);
        String owner = owner(change.site().query(), before);
        boolean implied = change.kind() == Edit.Kind.REMOVE && original.isImplied(subject);
        Hint hint = new Hint(
                where(change, subject, owner) + ".",
                (implied ? "A join also matches rows on a column that only shares its name" : change.what()) + ".",
                (implied ? "Write the join with ON. " : "") + new Instruction(original, step, subject).text(owner)
                        + ".");
        return new Edit(change.kind(), change.component(), cost, span(change, path), hint);
    }

    /** What to quote: for a slip the short test or call that it is in, which shows the place. */
    private static Node subject(Change change, List<Node> path) {
        Node subject = path.isEmpty() ? change.focus() : path.get(path.size() - 1);
        if (change.how().equals(Change.CHANGE) && (subject instanceof ColumnRef || subject instanceof Literal)) {
            for (int i = path.size() - 2; i >= 0 && path.get(i) instanceof Expression parent; i--) {
                if (parent instanceof And || parent instanceof Or || nodesOutsideSubqueries(parent) > SHORT) {
                    break;
                }
                subject = parent;
            }
        }
        return subject;
    }

    private static int nodesOutsideSubqueries(Node node) {
        return node instanceof Query
                ? 0
                : 1
                        + node.children().stream()
                                .mapToInt(Hints::nodesOutsideSubqueries)
                                .sum();
    }

    private String where(Change change, Node subject, String owner) {
        if (subject instanceof Relation join && !(join instanceof Source)) {
            List<Source> sources = join.sources();
            Optional<String> joined = typed(sources.get(sources.size() - 1));
            if (joined.isPresent()) {
                return "Look at the join of " + joined.get();
            }
        }
        Clause clause = change.site().clause();
        String place = "the " + clause.words() + " of " + owner;
        Optional<String> quote =
                subject instanceof Query || original.isImplied(subject) ? Optional.empty() : typed(subject);
        if (quote.isPresent()) {
            return "Look at " + quote.get() + (clause == Clause.LIMIT ? " in " + owner : " in " + place);
        }
        boolean present = clause == Clause.SELECT
                || original.span(change.site().query(), clause.part()).isPresent();
        return present && clause != Clause.LIMIT
                ? "Look at " + (clause == Clause.ON ? "the joins of " + owner : place)
                : "Look at " + clause.purpose() + " in " + owner;
    }

    private String owner(Query query, Draft draft) {
        String owner = OUTERMOST;
        Node parent = null;
        for (Node node : draft.pathTo(query)) {
            if (node instanceof CommonTable table && original.typed(table).isPresent()) {
                owner = Quotes.of(table.name());
            } else if (node instanceof Query inner && parent instanceof SetOperation operation) {
                owner = "branch " + (Queries.blocks(operation).indexOf(Queries.firstBlock(inner)) + 1) + " of "
                        + owner.replaceFirst("^branch \\d+ of ", "");
            } else if (node instanceof Query inner && (parent instanceof Expression || parent instanceof Source)) {
                owner = "the subquery"
                        + firstTable(inner).map(table -> " on " + table).orElse("");
            }
            parent = node;
        }
        return owner;
    }

    private Optional<String> firstTable(Query query) {
        return Trees.find(query, Source.class).stream()
                .filter(source -> !(source instanceof DerivedTable))
                .flatMap(source -> typed(source).stream())
                .findFirst();
    }

    /** The student's own words for the node, shortened. */
    private Optional<String> typed(Node node) {
        return original.span(node).map(span -> Quotes.shortened(span.of(original.text())));
    }

    private @Nullable Span span(Change change, List<Node> path) {
        Node focus = change.focus();
        Optional<Span> own;
        if (focus instanceof Query && Origins.identical(focus, change.site().query())) {
            own = clauseSpan(focus, change);
        } else if (focus instanceof Relation && !(focus instanceof Source)) {
            own = original.span(focus, SourceMap.Part.OPERATOR);
        } else {
            own = original.span(focus);
        }
        for (int i = path.size() - 1; i >= 0 && own.isEmpty(); i--) {
            own = original.span(path.get(i));
        }
        return own.orElse(null);
    }

    private Optional<Span> clauseSpan(Node query, Change change) {
        Clause clause = change.site().clause();
        Optional<Span> span = clause == Clause.LIMIT ? Optional.empty() : original.span(query, clause.part());
        if (clause == Clause.SELECT
                && change.component() != Component.DISTINCT
                && original.typed(query).orElse(null) instanceof Select typed
                && !typed.outputs().isEmpty()) {
            Optional<Span> last = original.span(typed.outputs().get(typed.width() - 1));
            return span.map(keyword -> last.map(keyword::cover).orElse(keyword));
        }
        return span;
    }
}
