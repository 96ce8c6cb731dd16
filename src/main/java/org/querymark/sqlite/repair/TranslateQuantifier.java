package org.querymark.sqlite.repair;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import java.util.Optional;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code >= ALL (SELECT ...)}, {@code = ANY (SELECT ...)}: a comparison with the rows of a subquery. */
final class TranslateQuantifier implements RepairRule {
    private static final String WHAT = "SQLite has no ALL, ANY or SOME before a subquery.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        return site.nearby(2)
                .filter(i ->
                        tokens.is(i, "all", "any", "some") && tokens.opensQuery(i + 1) && tokens.partner(i + 1) > 0)
                .mapToObj(i -> translated(site, i))
                .flatMap(Optional::stream)
                .map(change -> change.as(OTHER_DIALECT, "all or any").doubted(-0.1))
                .toList();
    }

    private static Optional<Change> translated(ErrorSite site, int word) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        boolean all = tokens.is(word, "all");
        Range both = new Range(word - 1, word + 1);
        if (all ? tokens.is(word - 1, "<>", "!=") : tokens.is(word - 1, "=")) {
            return Optional.of(editor.replace(both, tokens.keyword(all ? "not in" : "in"), WHAT));
        }
        if (!tokens.is(word - 1, "<", "<=", ">", ">=")) {
            return Optional.empty();
        }
        String extreme = tokens.keyword(tokens.is(word - 1, ">", ">=") == all ? "max" : "min");
        Change removal = editor.remove(Range.of(word), WHAT)
                .saying("Remove " + editor.quote(word) + ", and compare with the " + Editor.quote(extreme)
                        + " of the subquery's values.");
        Range rows = new Range(word + 1, tokens.skip(word + 1)).inside();
        Block block = Block.at(tokens, rows.from());
        List<Block.Item> items = tokens.is(rows.from(), "select") ? block.items(tokens) : List.of();
        boolean plain = items.size() == 1
                && block.range().equals(rows)
                && rows.indexes()
                        .noneMatch(i -> tokens.opener(i) == word + 1
                                && (tokens.is(i, "group", "limit", "over")
                                        || site.expressions().isAggregate(i)));
        if (plain) {
            Range value = items.get(0).expression();
            return Optional.of(
                    removal.and(editor.before(value.from(), extreme + "("), editor.after(value.last(), ")")));
        }
        return Optional.of(removal.and(
                editor.before(rows.from(), tokens.keyword("with") + " candidates(v) " + tokens.keyword("as (")),
                editor.after(
                        rows.last(),
                        ") " + tokens.keyword("select ") + extreme + "(v) " + tokens.keyword("from") + " candidates")));
    }
}
