package org.querymark.sqlite.repair;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import java.util.Optional;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code ILIKE}, {@code x::real}, {@code DATE '2024-01-31'}, {@code FETCH FIRST 3 ROWS ONLY}: PostgreSQL's own words. */
final class TranslatePhrase implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        return site.nearby(1)
                .mapToObj(i -> translated(site, i))
                .flatMap(Optional::stream)
                .map(change -> change.doubted(-0.1))
                .toList();
    }

    private static Optional<Change> translated(ErrorSite site, int at) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        if (tokens.is(at, "ilike")) {
            return Optional.of(editor.replace(at, tokens.keyword("like"), "SQLite has no ILIKE. Its LIKE ignores case.")
                    .as(OTHER_DIALECT, "ilike"));
        }
        if (tokens.is(at, "date", "timestamp") && tokens.is(at + 1, Token.Kind.STRING) && !site.isKnown(at)) {
            return Optional.of(editor.remove(Range.of(at), "In SQLite a date is a plain text.")
                    .as(OTHER_DIALECT, "typed date"));
        }
        if (tokens.is(at, "::") && tokens.is(at + 1, Token.Kind.WORD)) {
            return Optional.of(cast(site, at));
        }
        int rows = tokens.is(at + 2, Token.Kind.NUMBER) ? at + 3 : at + 2;
        if (tokens.is(at, "fetch")
                && tokens.is(at + 1, "first", "next")
                && tokens.is(rows, "row", "rows")
                && tokens.is(rows + 1, "only")) {
            String limit = tokens.keyword("limit ") + (rows == at + 2 ? "1" : tokens.text(at + 2));
            return Optional.of(editor.replace(
                            new Range(at, rows + 2), limit, "SQLite keeps the first rows of a result with LIMIT.")
                    .as(OTHER_DIALECT, "fetch first"));
        }
        return Optional.empty();
    }

    /** A cast to a decimal would leave an integer as it is, and one to a date would leave only the year. */
    private static Change cast(ErrorSite site, int at) {
        Tokens tokens = site.tokens();
        int from = tokens.is(at - 1, ")") && tokens.partner(at - 1) >= 0 ? tokens.partner(at - 1) : at - 1;
        from -= tokens.is(from, "(") && tokens.isName(from - 1) && !tokens.is(from - 1, "by") ? 1 : 0;
        while (tokens.is(from - 1, ".")) {
            from -= 2;
        }
        Range operand = new Range(Math.max(0, from), at);
        int end = tokens.is(at + 2, "(") ? tokens.skip(at + 2) : tokens.is(at + 2, "precision") ? at + 3 : at + 2;
        String type = tokens.is(at + 1, "numeric", "decimal", "double") ? "real" : tokens.value(at + 1);
        String text = type.equals("date")
                ? "date(" + tokens.text(operand) + ")"
                : tokens.keyword("cast(") + tokens.text(operand) + tokens.keyword(" as " + type + ")");
        return site.editor()
                .replace(new Range(operand.from(), end), text, "SQLite has no `::`. It converts a value with CAST.")
                .as(OTHER_DIALECT, "::");
    }
}
