package org.querymark.repair.rules.words;

import java.util.List;
import org.querymark.mistake.MistakeKind;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code CREATE VIEW v SELECT ...}, without its AS. */
final class InsertViewAs implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        if (!site.fault().is(Fault.NOT_ONE_QUERY) || !tokens.is(site.at(), "create")) {
            return List.of();
        }
        int query = tokens.find(new Range(site.at(), tokens.size()), at -> tokens.is(at, "select", "with", "as", ";"));
        return tokens.is(query, "select", "with")
                ? List.of(site.editor()
                        .insertBefore(query, tokens.keyword("AS"), "The query of a view follows AS.")
                        .as(MistakeKind.TYPO, "as"))
                : List.of();
    }
}
