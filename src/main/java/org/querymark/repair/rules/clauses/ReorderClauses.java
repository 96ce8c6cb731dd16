package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import java.util.Optional;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code ORDER BY a WHERE b = 1}: a clause after one that it must come before. */
final class ReorderClauses implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Block block = site.block().orElse(null);
        Clause.Kind kind = Clause.Kind.at(site.tokens(), site.at());
        if (!site.fault().isGrammar() || block == null || kind == null || kind == Clause.Kind.SELECT) {
            return fromBeforeSelect(site);
        }
        Clause late = block.clauseAt(site.at());
        int place = block.placeFor(kind);
        if (place >= site.at() || !block.clause(kind).equals(Optional.of(late))) {
            return List.of();
        }
        Clause early = block.clauseAt(place + 1);
        String what = "The clauses are out of order: " + kind.keyword() + " comes before "
                + early.kind().keyword() + ".";
        // A GROUP BY often has to go afterwards, and if it is the one that moved, the move is then not charged.
        Change change = early.kind() == Clause.Kind.GROUP_BY && early.range().to() == site.at()
                ? site.editor()
                        .move(early.range(), early.range(), late.range().last(), "", what)
                        .as(SQL_RULE, "clauses out of order")
                        .saying("Move " + site.editor().quote(early.range()) + " after the " + kind.keyword()
                                + " clause.")
                : site.editor()
                        .move(late.range(), late.range(), place, "", what)
                        .as(SQL_RULE, "clauses out of order")
                        .saying("Move " + site.editor().quote(late.range()) + " before "
                                + early.kind().keyword() + ".");
        return List.of(change);
    }

    private static List<Change> fromBeforeSelect(ErrorSite site) {
        Tokens tokens = site.tokens();
        int select = tokens.find(tokens.all(), i -> tokens.is(i, "select"));
        if (!site.fault().isGrammar() || !tokens.is(0, "from") || select == tokens.size()) {
            return List.of();
        }
        Range start = new Range(0, select);
        return List.of(site.editor()
                .move(
                        start,
                        start,
                        Block.at(tokens, select).clauses().get(0).range().last(),
                        "",
                        "The clauses are out of order: SELECT comes first.")
                .as(SQL_RULE, "clauses out of order"));
    }
}
