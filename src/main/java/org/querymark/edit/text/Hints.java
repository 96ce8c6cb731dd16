package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.rules.Place;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.Condition;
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
import org.querymark.support.Lists;

/**
 * Puts edits into words. The first two levels are made of fixed phrases and the student's own text alone, so they
 * cannot give anything of a model answer away.
 */
public final class Hints {
    static final String OUTERMOST = "your query";

    private static final int SHORT = 6;

    private final Original original;

    public Hints(Original original) {
        this.original = original;
    }

    /**
     * One edit for each place that differs between the answer and the fixed query. A step that touches the text of an earlier
     * one is told with it.
     *
     * @param own the mistake of each step, for its words
     * @param charged the mistake that each is charged as
     */
    public List<Edit> of(List<Route.Step> steps, List<Mistake> own, List<Mistake> charged) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Route.Step step = steps.get(i);
            List<Integer> group = groups.stream()
                    .filter(each -> each.stream().anyMatch(earlier -> touches(step, steps.get(earlier))))
                    .findFirst()
                    .orElse(null);
            if (group == null) {
                groups.add(new ArrayList<>(List.of(i)));
            } else {
                group.add(i);
            }
        }
        return Lists.map(
                groups,
                group -> edit(
                        Lists.map(group, steps::get),
                        gravest(Lists.map(group, own::get)).kind(),
                        gravest(Lists.map(group, charged::get))));
    }

    private static Mistake gravest(List<Mistake> mistakes) {
        return Collections.max(
                mistakes, Comparator.comparingInt(mistake -> mistake.kind().deduction()));
    }

    private static boolean touches(Route.Step later, Route.Step earlier) {
        Draft draft = later.before().draft();
        List<Node> path = draft.pathTo(later.change().focus());
        boolean replaced = earlier.change().kind() == Edit.Kind.REPLACE;
        if (replaced) {
            List<Node> theirs = draft.pathTo(earlier.change().focus());
            Node value = valueAround(path);
            return value != null
                    && later.change().kind() != Edit.Kind.MOVE
                    && Origins.identical(value, valueAround(theirs))
                    && (value instanceof Condition
                            || Origins.indexOf(path, subject(earlier.change(), theirs)) >= 0
                            || Origins.indexOf(theirs, subject(later.change(), path)) >= 0);
        }
        return earlier.change().kind() != Edit.Kind.REMOVE
                && earlier.after().placed().stream()
                        .anyMatch(placed -> (!(placed instanceof Query)
                                        || (earlier.change().kind() == Edit.Kind.INSERT
                                                && earlier.change().reshapes()))
                                && path.stream()
                                        .anyMatch(node -> draft.origins().related(node, placed)));
    }

    /** The innermost test at the end of the path or, without one, the whole value or key; null for any other part. */
    private static @Nullable Node valueAround(List<Node> path) {
        Node value = Queries.innermostTest(path);
        for (int i = path.size() - 1;
                value == null
                        && i > 0
                        && !(path.get(i) instanceof Query || path.get(i) instanceof And || path.get(i) instanceof Or);
                i--) {
            value = path.get(i - 1) instanceof Query && !(path.get(i) instanceof Relation) ? path.get(i) : null;
        }
        return value;
    }

    private Edit edit(List<Route.Step> steps, MistakeKind kind, Mistake charged) {
        // Conditions that are combined anew are quoted whole, with any edits within them.
        Route.Step first = steps.stream()
                .filter(step -> step.change().mistake() == MistakeKind.AND_OR)
                .findFirst()
                .orElse(steps.get(0));
        Draft before = first.before().draft();
        List<Node> path = before.pathTo(first.change().focus());
        Change change = located(first.change(), path, before);
        Node subject = subject(change, path);
        if (steps.size() > 1 && change.kind() == Edit.Kind.REPLACE && change.mistake() != MistakeKind.AND_OR) {
            change = change.saying(Change.CHANGE);
            subject = Objects.requireNonNullElse(valueAround(path), subject);
        }
        Draft after = after(steps, first);
        if (change.kind() == Edit.Kind.INSERT
                && steps.size() > 1
                && first.after().placed().size() == 1) {
            change = whereItEnds(change, first.after().placed().get(0), after);
        }
        String owner = owner(change.site().query(), before);
        boolean implied = change.kind() == Edit.Kind.REMOVE && original.isImplied(subject);
        Instruction instruction = new Instruction(original, change, subject, first, after);
        Hint hint = new Hint(
                where(change, subject, owner) + ".",
                (implied ? "A join also matches rows on a column that only shares its name" : kind.label()) + ".",
                (implied ? "Write the join with ON. " : "") + instruction.text(owner) + ".");
        return new Edit(
                change.kind(),
                change.component(),
                Costs.sum(steps, step -> step.change().cost()),
                span(change, path),
                hint,
                charged);
    }

    /** The draft with just these steps made, so that no other edit shows in their text. Conditions that are combined anew show all. */
    private static Draft after(List<Route.Step> steps, Route.Step first) {
        Draft draft = first.change().mistake() == MistakeKind.AND_OR ? null : first.after();
        for (Route.Step step : steps.subList(1, steps.size())) {
            draft = draft == null ? null : draft.with(step.change().patch());
        }
        return draft == null ? steps.get(steps.size() - 1).after() : draft;
    }

    /** A part that one step adds, a later one may move to another clause. */
    private static Change whereItEnds(Change change, Node added, Draft after) {
        return Place.within(after.outline(), change.site().costs()).stream()
                .filter(place -> place.node() instanceof Condition
                        && after.origins().related(place.node(), added)
                        && after.origins()
                                .related(place.site().query(), change.site().query()))
                .findFirst()
                .map(place -> change.at(new Site(
                        change.site().query(),
                        place.site().clause(),
                        change.component(),
                        change.site().costs())))
                .orElse(change);
    }

    /** A value may have been compared as part of a test in an outer block. The hint names the block that it is written in. */
    private static Change located(Change change, List<Node> path, Draft draft) {
        return Place.within(draft.outline(), change.site().costs()).stream()
                .filter(place -> place.node() instanceof Expression
                        && Origins.indexOf(path, place.node()) == Math.max(0, path.size() - 1)
                        && !draft.origins()
                                .related(place.site().query(), change.site().query()))
                .findFirst()
                .map(place -> change.at(place.site().charging(change.component())))
                .orElse(change);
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
