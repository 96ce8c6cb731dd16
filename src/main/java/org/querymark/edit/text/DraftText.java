package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.query.And;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Not;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Values;
import org.querymark.schema.Identifiers;

/** The text of a draft's nodes: as typed wherever no edit has touched them. */
final class DraftText {
    /** How much untouched text may be changed, where an edit has changed what it would mean. */
    enum Care {
        AS_TYPED,
        /** Columns that have become ambiguous get their table, and result columns that are read keep their name. */
        QUALIFIED,
        /** Stars, NATURAL and USING are written out too. */
        SPELT_OUT
    }

    private static final Pattern MARK = Pattern.compile("(?:SELECT )?edited_part_(\\d+)\\(\\)");

    private final Original original;
    private final Draft draft;
    private final Care care;
    private final SqlPrinter printer;
    private final ColumnText columns;

    DraftText(Original original, Draft draft, Care care) {
        this.original = original;
        this.draft = draft;
        this.care = care;
        printer = original.syntax().printer(draft.query());
        columns = new ColumnText(original, draft, care, printer);
    }

    Original original() {
        return original;
    }

    Care care() {
        return care;
    }

    /** With the comments and the semicolon around the query. */
    String whole() {
        String text = original.text();
        return original.span(original.draft().query())
                .map(span -> text.substring(0, span.start()) + of(draft.query()) + text.substring(span.end()))
                .orElseGet(() -> printer.part(draft.query()));
    }

    String of(Node node) {
        if (node instanceof ColumnRef column) {
            return columns.of(column);
        }
        Node typed = original.typed(node).orElse(null);
        Span span = original.span(node).orElse(null);
        if (typed == null || span == null || original.isImplied(node) || isFromStar(node)) {
            return afresh(node);
        }
        if (Origins.identical(typed, node)
                && (care == Care.AS_TYPED || node.children().isEmpty())) {
            return span.of(original.text());
        }
        try {
            Splices splices = new Splices(original.text(), span);
            return splice(typed, node, splices) ? splices.apply() : afresh(node);
        } catch (InapplicableEditException e) {
            return afresh(node);
        }
    }

    boolean isFromStar(Node node) {
        return original.span(node, SourceMap.Part.STAR).isPresent();
    }

    /** Says whether the typed text can be kept, with replacements. */
    private boolean splice(Node typed, Node node, Splices splices) {
        if (typed instanceof Select before && node instanceof Select now) {
            new QueryText(this, splices).splice(before, now);
            return true;
        } else if (typed instanceof SetOperation before && node instanceof SetOperation now) {
            return new QueryText(this, splices).splice(before, now);
        } else if (typed instanceof Relation before && node instanceof Relation now && !(now instanceof Source)) {
            return new JoinText(this).splice(before, now, splices);
        }
        List<Node> before = typed.children();
        List<Node> now = node.children();
        if (before.size() != now.size() || !spliceHead(typed, node, splices)) {
            return false;
        }
        for (int i = 0; i < now.size(); i++) {
            spliceChild(before.get(i), now.get(i), node, splices);
        }
        return true;
    }

    private boolean spliceHead(Node typed, Node node, Splices splices) {
        if (typed instanceof Comparison before
                && node instanceof Comparison now
                && before.operator() != now.operator()) {
            splices.replace(
                    place(typed, SourceMap.Part.OPERATOR), now.operator().sql());
            return true;
        } else if (typed instanceof Output before && node instanceof Output now && columns.needsName(before, now)) {
            splices.insert(place(typed).end(), " AS " + Identifiers.quote(now.name()));
        } else if (typed instanceof Source before && node instanceof Source now) {
            return before.alias().equals(now.alias()) && columns.hasSameColumns(before, now);
        } else if (typed instanceof CommonTable before && node instanceof CommonTable now) {
            return before.columnAliases().equals(now.columnAliases());
        }
        return Heads.of(typed).equals(Heads.of(node));
    }

    void spliceChild(Node typed, Node child, Node parent, Splices splices) {
        if (!Origins.identical(typed, child)
                || (care != Care.AS_TYPED && original.span(typed).isPresent())) {
            boolean enclosed = original.span(typed, SourceMap.Part.PARENTHESES).isPresent();
            splices.replace(place(typed), enclosed ? of(child) : within(parent, child));
        }
    }

    Span place(Node typed) {
        return original.span(typed).orElseThrow(InapplicableEditException::new);
    }

    Span place(Node typed, SourceMap.Part part) {
        return original.span(typed, part).orElseThrow(InapplicableEditException::new);
    }

    /** The child's text, in parentheses if its parent binds more tightly. */
    String within(Node parent, Node child) {
        return needsParentheses(parent, child) || needsParentheses(parent, written(child))
                ? "(" + of(child) + ")"
                : of(child);
    }

    private Node written(Node node) {
        return node instanceof Expression expression
                ? original.syntax().notation().written(expression)
                : node;
    }

    private static boolean needsParentheses(Node parent, Node child) {
        if (parent instanceof And || parent instanceof Or || parent instanceof Not) {
            return (child instanceof And || child instanceof Or) && child.getClass() != parent.getClass();
        } else if (parent instanceof Operation outer && child instanceof Operation inner) {
            int tighter = Operation.precedence(inner.operator()) - Operation.precedence(outer.operator());
            return tighter < 0 || (tighter == 0 && !Origins.identical(outer.left(), inner));
        } else if (parent instanceof SetOperation outer && child instanceof Query branch) {
            boolean continues = Origins.identical(outer.branches().get(0), child)
                    && Heads.of(child).equals(Heads.of(outer));
            return !(branch instanceof Select || continues)
                    || !Queries.orderBy(branch).isEmpty()
                    || Queries.limit(branch) != null;
        }
        boolean tight = parent instanceof Cast || parent instanceof Opaque;
        return (child instanceof Operation && tight)
                || (child instanceof Condition
                        && (tight || parent instanceof Operation || parent instanceof Condition));
    }

    /** A new node, around the typed text of whatever it has kept. */
    private String afresh(Node node) {
        if (node instanceof OutputColumn column) {
            return columns.of(column, this::of);
        } else if (node instanceof Output output) {
            String alias = printer.part(output)
                    .substring(printer.part(output.expression()).length());
            return of(output.expression()) + alias;
        } else if (node instanceof InnerJoin || node instanceof OuterJoin) {
            return new JoinText(this).afresh((Relation) node);
        } else if (node instanceof Select) {
            return withTypedSubqueries(printer.part(node), node);
        } else if (node instanceof Source || node instanceof Values) {
            return printer.part(node);
        }
        List<String> parts = new ArrayList<>();
        // What the dialect leaves out or writes otherwise depends on the children, so it is settled before they are
        // marks.
        Node written = written(node);
        if (node.anyChild(child -> Origins.identical(child, written))) {
            return of(written);
        }
        String frame = printer.part(written.mapChildren(child -> marked(written, child, parts)));
        return MARK.matcher(frame)
                .replaceAll(mark -> node instanceof Literal
                        ? Matcher.quoteReplacement(mark.group())
                        : Matcher.quoteReplacement(parts.get(Integer.parseInt(mark.group(1)))));
    }

    /** A new block may have been put around the student's own. */
    private String withTypedSubqueries(String printed, Node node) {
        String text = printed;
        for (Node child : node.children()) {
            text = child instanceof Query && original.span(child).isPresent()
                    ? text.replace(printer.part(child), of(child))
                    : withTypedSubqueries(text, child);
        }
        return text;
    }

    /** A stand-in that the printer writes as a mark, for the child's own text to take its place. */
    private Node marked(Node parent, Node child, List<String> parts) {
        if (child instanceof CommonTable table) {
            List<String> names = table.columnAliases();
            return new CommonTable(
                    table.id(), table.name(), names, table.recursive(), (Query) marked(table, table.query(), parts));
        } else if (!(child instanceof Expression || child instanceof Query)) {
            return child.mapChildren(inner -> marked(child, inner, parts));
        }
        Expression mark = new FunctionCall("edited_part_" + parts.size(), List.of());
        parts.add(within(parent, child));
        return child instanceof Query ? Select.of(List.of(new Output(mark)), List.of(), List.of()) : mark;
    }
}
