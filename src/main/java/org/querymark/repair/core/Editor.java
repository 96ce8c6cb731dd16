package org.querymark.repair.core;

import java.util.regex.Pattern;
import org.querymark.edit.Edit;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** Makes the changes that rules propose, each at the cost of a typo and with the plain wording of what it does. */
public final class Editor {
    private static final int LONGEST_QUOTE = 100;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Tokens tokens;

    Editor(Tokens tokens) {
        this.tokens = tokens;
    }

    /** SQL for a hint: on one line, between backquotes, and with none of its own to end them early. */
    public static String quote(String sql) {
        String line = SPACES.matcher(sql.strip()).replaceAll(" ").replace('`', 'ˋ');
        boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_QUOTE;
        return "`" + (tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + " …" : line) + "`";
    }

    public String quote(Range range) {
        return quote(tokens.text(range));
    }

    public String quote(int index) {
        return quote(Range.of(index));
    }

    /** The token, with enough before it to find it by if it is only a mark. */
    public String quoteUpTo(int index) {
        int from = index;
        while (from > 0 && tokens.is(from, Token.Kind.SYMBOL)) {
            from--;
        }
        return quote(new Range(from, index + 1));
    }

    public Change replace(Range range, String text, String what) {
        String how = "Change " + quote(range) + " to " + quote(text) + ".";
        return Change.of(Edit.Kind.REPLACE, range, what, how).and(Splice.replace(tokens.span(range), text));
    }

    public Change replace(int index, String text, String what) {
        return replace(Range.of(index), text, what);
    }

    public Change remove(Range range, String what) {
        return Change.of(Edit.Kind.REMOVE, range, what, "Remove " + quote(range) + ".")
                .and(cut(range));
    }

    /** Removes an item of a list with one of the commas, or a condition with one of the connectives, beside it. */
    public Change removeItem(Range item, String what) {
        boolean before = tokens.is(item.from() - 1, ",", "and") || !tokens.is(item.to(), ",", "and", "or");
        before |= tokens.is(item.from() - 1, "or") && !tokens.is(item.to(), "and");
        Range removed = before ? new Range(item.from() - 1, item.to()) : new Range(item.from(), item.to() + 1);
        return Change.of(Edit.Kind.REMOVE, item, what, "Remove " + quote(item) + ".")
                .and(cut(removed));
    }

    public Change insertAfter(int index, String text, String what) {
        String how = "Add " + quote(text) + " after " + quoteUpTo(index) + ".";
        return Change.of(Edit.Kind.INSERT, Range.of(index), what, how).and(after(index, text));
    }

    public Change insertBefore(int index, String text, String what) {
        String how = "Add " + quote(text) + " before " + quote(index) + ".";
        return Change.of(Edit.Kind.INSERT, Range.of(index), what, how).and(before(index, text));
    }

    /** Puts text on both sides of the range, whose own tokens keep their places in the submitted text. */
    public Change wrap(Range range, String before, String after, String what) {
        String how = "Change " + quote(range) + " to " + quote(before + tokens.text(range) + after) + ".";
        Span span = tokens.span(range);
        return Change.of(Edit.Kind.REPLACE, range, what, how)
                .and(Splice.insert(span.start(), before), Splice.insert(span.end(), after));
    }

    /** Moves the range behind a token, with {@code lead} before it. The caller's {@code source} is what is cut out. */
    public Change move(Range range, Range source, int after, String lead, String what) {
        int offset = tokens.get(after).span().end();
        Span span = tokens.span(range);
        return Change.of(Edit.Kind.MOVE, range, what, "Move " + quote(range) + " after " + quote(after) + ".")
                .and(
                        Splice.insert(offset, lead.isEmpty() ? " " : (lead.startsWith(",") ? "" : " ") + lead + " "),
                        new Splice(new Span(offset, offset), tokens.text(range), span),
                        cut(source));
    }

    /** Adds a condition to WHERE or HAVING, and the clause itself if the block has none. */
    public Splice[] addCondition(Block block, Clause.Kind kind, String condition) {
        Clause clause = block.clause(kind).orElse(null);
        if (clause == null) {
            return new Splice[] {after(block.placeFor(kind), tokens.keyword(kind.keyword()) + " " + condition)};
        }
        Range body = clause.body();
        Splice added = after(body.last(), tokens.keyword("and ") + condition);
        boolean hasOr = tokens.find(body, i -> tokens.is(i, "or")) < body.to();
        return hasOr ? new Splice[] {before(body.from(), "("), after(body.last(), ")"), added} : new Splice[] {added};
    }

    public Splice after(int index, String text) {
        return Splice.insert(
                tokens.get(index).span().end(), (text.startsWith(",") || text.startsWith(")") ? "" : " ") + text);
    }

    public Splice before(int index, String text) {
        return Splice.insert(
                tokens.get(index).span().start(), text + (text.endsWith("(") || tokens.is(index, ")", ",") ? "" : " "));
    }

    /** Takes the white space before the range with it, but never the line break that ends a comment. */
    public Splice cut(Range range) {
        Span span = tokens.span(range);
        int gap = Math.min(tokens.get(range.from() - 1).span().end(), span.start());
        if (range.from() > 0
                && !tokens.is(range.from() - 1, "(")
                && tokens.text().substring(gap, span.start()).isBlank()) {
            return Splice.replace(new Span(gap, span.end()), "");
        }
        int end = span.end();
        while (tokens.text().startsWith(" ", end)
                || (range.from() == 0
                        && end < tokens.text().length()
                        && Character.isWhitespace(tokens.text().charAt(end)))) {
            end++;
        }
        return Splice.replace(new Span(span.start(), end), "");
    }
}
