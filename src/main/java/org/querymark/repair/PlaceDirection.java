package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;

/** x */
final class PlaceDirection implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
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
