package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;

/** {@code SELECT a, DISTINCT b}: DISTINCT anywhere but straight after SELECT. */
final class PlaceDistinct implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        if (block == null || !tokens.is(site.at(), "distinct") || !site.fault().isGrammar()) {
            return List.of();
        }
        String what = "DISTINCT stands once, straight after SELECT, and holds for whole rows.";
        Range word = Range.of(site.at());
        int select = block.range().from();
        Change change = tokens.is(select + 1, "distinct")
                ? site.editor().remove(word, what).as(TYPO, "misplaced DISTINCT")
                : site.editor().move(word, word, select, "", what).as(TYPO, "misplaced DISTINCT");
        return List.of(change);
    }
}
