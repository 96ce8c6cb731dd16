package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.MISSING_COLUMN;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Tokens;

/** {@code SELECT DISTINCT FROM t}, {@code ORDER BY} and nothing more: a clause that has only its keyword. */
final class FillEmptyClause implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        if (site.fault().isGrammar() && tokens.is(site.at(), "from") && tokens.is(site.at() - 1, "distinct")) {
            return List.of(site.editor()
                    .insertAfter(site.at() - 1, "*", "The query does not say which columns to return.")
                    .as(MISSING_COLUMN, "", Component.PROJECTION, 1)
                    .leaving(Component.PROJECTION));
        }
        return site.clause().stream()
                .filter(clause -> site.fault().isGrammar()
                        && clause.body().isEmpty()
                        && clause.kind().compareTo(Clause.Kind.WHERE) > 0)
                .map(clause -> site.editor()
                        .remove(
                                clause.range(),
                                "Nothing follows " + clause.kind().keyword() + ".")
                        .as(TYPO, "empty clause")
                        .leaving(clause.kind().component()))
                .toList();
    }
}
