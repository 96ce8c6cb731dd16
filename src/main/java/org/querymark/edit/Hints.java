package org.querymark.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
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
    private static final int LONGEST_QUOTE = 70;
    private static final Pattern SLOT = Pattern.compile("\\{(old|new|on|clause)}");

    private final Original original;

    Hints(Original original) {
        this.original = original;
    }

    static Edit rewriting(String answer, String modelAnswer, double cost) {
        Hint hint = new Hint(
                "Look at your query as a whole.",
                "It takes a way that does not lead to the right rows: read the question again.",
                "Write it as " + quoted(modelAnswer) + ".");
        return new Edit(Edit.Kind.REPLACE, Component.OUTER_QUERY, cost, new Span(0, answer.length()), hint);
    }

    List<Edit> of(Route route) {
        return route.steps().stream().map(this::edit).toList();
    }

    private Edit edit(Route step) {
        Change change = Objects.requireNonNull(step.last());
        Draft before = Objects.requireNonNull(step.before()).draft();
        List<Node> path = before.pathTo(change.focus());
        Node subject = subject(change, path);
        Hint hint = new Hint(
                where(change, subject, before) + ".",
                change.what() + ".",
                how(change, subject, before, step.draft()) + ".");
        return new Edit(change.kind(), change.component(), Change.rounded(change.cost()), span(change, path), hint);
    }

    /** What to quote: for a slip the short test or call that it is in, which shows the place. */
    private static Node subject(Change change, List<Node> path) {
        Node subject = path.isEmpty() ? change.focus() : path.get(path.size() - 1);
        if (change.how().equals(Change.CHANGE) && (subject instanceof ColumnRef || subject instanceof Literal)) {
            for (int i = path.size() - 2; i >= 0 && path.get(i) instanceof Expression parent; i--) {
                if (parent instanceof And
                        || parent instanceof Or
                        || Queries.hasSubquery(parent)
                        || Trees.find(parent, Node.class).size() > 6) {
                    break;
                }
                subject = parent;
            }
        }
        return subject;
    }

    private String where(Change change, Node subject, Draft draft) {
        String owner = owner(change.site().query(), draft);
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
        String owner = "your query";
        Node parent = null;
        for (Node node : draft.pathTo(query)) {
            if (node instanceof CommonTable table) {
                owner = quoted(table.name());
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
        return original.span(node).map(span -> quoted(shortened(oneLine(span.of(original.text())))));
    }

    private String how(Change change, Node subject, Draft before, Draft after) {
        DraftText was = new DraftText(original, before, DraftText.Care.AS_TYPED);
        DraftText is = new DraftText(original, after, DraftText.Care.AS_TYPED);
        boolean climbed = !before.origins().related(subject, change.focus());
        List<Node> placed = (climbed ? List.of(subject) : after.placed())
                .stream()
                        .map(node -> after.pathTo(node).stream()
                                .reduce((parent, child) -> child)
                                .orElse(node))
                        .toList();
        boolean joins = change.how().contains("{on}");
        String old = change.how().contains("{old}") ? oneLine(was.of(subject)) : "";
        String now = oneLine(ListText.withCommas(is)
                .afresh(joins ? placed.subList(0, 1) : change.how().contains("{new}") ? placed : List.of()));
        List<String> pair = change.how().equals(Change.CHANGE) ? elided(old, now) : List.of(shortened(old), now);
        return SLOT.matcher(change.how())
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                            case "old" -> quoted(pair.get(0));
                            case "new" -> quoted(pair.get(1));
                            case "on" -> quoted(ListText.ofConditions(is).afresh(placed.subList(1, placed.size())));
                            default -> change.site().clause().words() + ownerUnlessRoot(change, before);
                        }));
    }

    private String ownerUnlessRoot(Change change, Draft draft) {
        return draft.outline().blocks().size() == 1
                ? ""
                : " of " + owner(change.site().query(), draft);
    }

    /** Both texts without most of a long ending that they share, such as the subquery after IN. */
    private static List<String> elided(String old, String now) {
        int shared = 0;
        while (shared < Math.min(old.length(), now.length())
                && old.charAt(old.length() - 1 - shared) == now.charAt(now.length() - 1 - shared)) {
            shared++;
        }
        int space = old.indexOf(' ', old.length() - shared + LONGEST_QUOTE / 4);
        if (shared < LONGEST_QUOTE / 2 || space < 0) {
            return List.of(old, now);
        }
        int cut = old.length() - space;
        return List.of(old.substring(0, space) + " ...", now.substring(0, now.length() - cut) + " ...");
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

    private static String quoted(String sql) {
        return "`" + oneLine(sql).replace('`', '\'') + "`";
    }

    /** Without comments, line breaks or a last semicolon. */
    private static String oneLine(String sql) {
        StringBuilder line = new StringBuilder();
        int end = 0;
        for (Token token : Lexer.tokens(sql)) {
            line.append(line.isEmpty() || token.span().start() == end ? "" : " ")
                    .append(token.span().of(sql));
            end = token.span().end();
        }
        return line.toString().replaceFirst(" ?;$", "");
    }

    private static String shortened(String sql) {
        int space = sql.lastIndexOf(' ', LONGEST_QUOTE);
        return sql.length() <= LONGEST_QUOTE || space < 0 ? sql : sql.substring(0, space) + " ...";
    }
}
