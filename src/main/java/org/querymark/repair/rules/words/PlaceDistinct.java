package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code SELECT a, DISTINCT b}: DISTINCT anywhere but straight after SELECT. */
final class PlaceDistinct implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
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
