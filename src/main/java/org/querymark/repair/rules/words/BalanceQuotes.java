package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.edit.Edit;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** {@code a = 'x AND b = 'y'}, {@code a < 5'}: a quote too few or too many, which turns the rest inside out. */
final class BalanceQuotes implements RepairRule {
    private static final int MAX_STRINGS = 40;

    /** Where a value is likely to end inside a string that runs on: at a connective, a clause or punctuation. */
    private static final Pattern VALUE_END = Pattern.compile(
            "(?i)\\s++(?:and|or|order|group|limit|union|from|where|then|else|end)\\b|\\s*+[,;)\\n]|\\s*+$");

    private static final Pattern SQL_INSIDE = Pattern.compile("(?i)[=<>();]|\\b(?:and|or|by)\\b");

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int last = tokens.size() - 1;
        if (!tokens.endsUnclosed()) {
            return List.of();
        }
        if (tokens.text(last).startsWith("/*")) {
            return List.of(site.editor()
                    .wrap(Range.of(last), "", " */", "This comment is never closed.")
                    .as(TYPO, "unclosed comment")
                    .saying("Close the comment with `*/`."));
        }
        return tokens.all()
                .indexes()
                .filter(i -> tokens.text(i).startsWith("'") || tokens.text(i).startsWith("\""))
                .limit(MAX_STRINGS)
                .boxed()
                .flatMap(i -> candidates(site, i).stream())
                .flatMap(change -> scored(tokens, change).stream())
                .sorted(Comparator.comparingDouble(Change::doubt))
                .limit(3)
                .toList();
    }

    private static List<Change> candidates(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        String typed = tokens.text(index);
        String quote = typed.substring(0, 1);
        int start = tokens.get(index).span().start();
        List<Change> changes = new ArrayList<>();
        Matcher end = VALUE_END.matcher(typed);
        if (end.find(1) && end.start() > 1) {
            String value = typed.substring(0, end.start());
            // A quote of the other kind, or one too many, at the end of the value was meant to close it.
            String mark = value.endsWith("'") ? "'" : quote;
            String closed = mark + value.substring(1).replaceFirst("(?:''|[\"'`])$", "") + mark;
            changes.add(change(
                    index,
                    new Span(start, start + value.length()),
                    closed,
                    "The quotes around this text do not pair up.",
                    "Change " + Editor.quote(value) + " to " + Editor.quote(closed) + "."));
        }
        Span before = tokens.get(index - 1).span();
        if (before.end() == start && tokens.isName(index - 1)) {
            String opened = quote + tokens.text(index - 1);
            changes.add(change(
                    index - 1,
                    before,
                    opened,
                    "This text has a closing quote but no opening one.",
                    "Add a quote before " + site.editor().quote(index - 1) + "."));
        }
        changes.add(change(index, new Span(start, start + 1), "", "This quote has no partner.", "Remove the quote.")
                .doubted(0.01));
        if (tokens.isName(index + 1)
                && tokens.get(index + 1).span().start() == start + typed.length()
                && typed.endsWith("'")) {
            Span apostrophe = new Span(start + typed.length() - 1, start + typed.length());
            changes.add(change(
                    index,
                    apostrophe,
                    "''",
                    "An apostrophe ends the text here, before its closing quote.",
                    "Write the apostrophe twice."));
        }
        return changes;
    }

    private static Change change(int index, Span span, String text, String what, String how) {
        Edit.Kind kind = text.isEmpty() ? Edit.Kind.REMOVE : Edit.Kind.REPLACE;
        return Change.of(kind, Range.of(index), what, how, Splice.replace(span, text))
                .as(TYPO, "unpaired quote");
    }

    /** Drops a change that leaves a quote open, and doubts one by how much SQL it leaves inside strings. */
    private static Optional<Change> scored(Tokens tokens, Change change) {
        Splice splice = change.splices().get(0);
        List<Token> after = Lexer.tokens(new StringBuilder(tokens.text())
                .replace(splice.span().start(), splice.span().end(), splice.text())
                .toString());
        if (after.stream().anyMatch(token -> token.kind() == Token.Kind.UNCLOSED)) {
            return Optional.empty();
        }
        long swallowed = after.stream()
                .filter(token -> token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.QUOTED_NAME)
                .mapToLong(token -> SQL_INSIDE.matcher(token.value()).results().count())
                .sum();
        // The quotes go first: until they pair up, no other rule sees the tokens as they were meant.
        return Optional.of(change.doubted(Math.min(swallowed, 3) * 0.1 - 0.35));
    }
}
