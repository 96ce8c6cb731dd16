package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code ORDER BY DESC name}: a direction before its sort key. */
final class PlaceDirection implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        int key = tokens.is(at + 1, "by") ? at + 2 : at + 1;
        if (!site.fault().isGrammar()
                || !tokens.is(at, "asc", "desc")
                || !tokens.is(at - 1, "order", "by", ",")
                || !site.expressions().startsOperand(key)) {
            return List.of();
        }
        Range word = Range.of(at);
        return List.of(site.editor()
                .move(
                        word,
                        word,
                        site.expressions().operandFrom(key).last(),
                        "",
                        "The direction stands after what the rows are sorted by.")
                .as(TYPO, "direction before its sort key"));
    }
}
