package org.querymark.repair.rules.dialects;

import java.util.List;
import org.querymark.mistake.MistakeKind;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** Takes out of a CREATE the words that the dialect lacks, such as {@code OR REPLACE}. They bear on no result. */
final class RemoveUnknownWords implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = tokens.indexAt(site.fault().offset());
        if (!site.fault().is(Fault.NOT_ONE_QUERY)
                || !tokens.is(at - 1, "create")
                || !tokens.is(at, "or", "materialized", "unlogged")) {
            return List.of();
        }
        return List.of(site.editor()
                .remove(
                        new Range(at, at + (tokens.is(at, "or") ? 2 : 1)),
                        site.system() + " does not have these words.")
                .as(MistakeKind.OTHER_DIALECT, "words after CREATE"));
    }
}
