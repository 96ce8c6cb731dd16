package org.querymark.repair.rules.dialects;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code TOP 5}, {@code ROWNUM <= 5}, {@code LIMIT 2, 5}: other systems' ways to keep the first rows. */
final class TranslateRowLimit implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        if (block == null) {
            return List.of();
        }
        String what = site.system() + " keeps the first rows of a result in another way.";
        List<Change> changes = new ArrayList<>();
        site.nearby(3).forEach(i -> {
            int count = tokens.is(i + 1, "(") ? i + 2 : i + 1;
            if (tokens.is(i, "top") && tokens.is(count, Token.Kind.NUMBER)) {
                Range top = new Range(i, tokens.skip(i + 1));
                changes.add(limit(
                        site, block, site.editor().remove(top, what).as(OTHER_DIALECT, "top"), tokens.text(count)));
            }
            if (tokens.is(i, "limit") && tokens.is(i + 2, ",") && tokens.is(i + 3, Token.Kind.NUMBER)) {
                changes.add(site.editor()
                        .replace(
                                new Range(i + 1, i + 4),
                                tokens.text(i + 3) + tokens.keyword(" offset ") + tokens.text(i + 1),
                                what)
                        .as(OTHER_DIALECT, "LIMIT with a comma"));
            }
            if (tokens.is(i, "limit") && tokens.is(i + 1, "=")) {
                changes.add(site.editor()
                        .remove(Range.of(i + 1), "LIMIT is followed by the number alone.")
                        .as(TYPO, "stray ="));
            }
        });
        int at = site.at();
        if (tokens.is(at, "rownum")
                && tokens.is(at + 1, "<", "<=", "=")
                && tokens.value(at + 2).matches("[1-9]\\d{0,8}")) {
            Range test = new Range(at, at + 3);
            Clause where = block.clauseAt(at);
            Change removal = where.body().equals(test)
                    ? site.editor().remove(where.range(), what).as(OTHER_DIALECT, "rownum")
                    : site.editor().removeItem(test, what).as(OTHER_DIALECT, "rownum");
            changes.add(limit(
                    site,
                    block,
                    removal,
                    String.valueOf(Integer.parseInt(tokens.value(at + 2)) - (tokens.is(at + 1, "<") ? 1 : 0))));
        }
        return changes;
    }

    private static Change limit(ErrorSite site, Block block, Change removal, String count) {
        String limit = site.tokens().keyword("limit ") + count;
        return removal.and(site.editor().after(block.range().last(), limit))
                .saying("Write " + Editor.quote(limit) + " at the end in place of "
                        + site.editor().quote(removal.focus()) + ".");
    }
}
