package org.querymark.repair.rules.types;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Tokens;

/** {@code WHERE (SELECT ...)}, {@code a EXISTS (...)}: a subquery that is meant to be tested for rows. */
final class TestSubqueryWithExists implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        boolean manyColumns = site.fault().says("only one column") && tokens.is(at - 1, "where", "and", "or", "not");
        if (tokens.opensQuery(at) && (site.fault().isNotCondition() || manyColumns)) {
            return List.of(site.editor()
                    .insertBefore(
                            at,
                            tokens.keyword("exists"),
                            "A subquery alone is no condition: nothing says what to test it for.")
                    .as(SQL_RULE, "subquery without a test", Component.SUBQUERY_CONNECTIVE, 1)
                    .saying("Add `EXISTS` before the subquery."));
        }
        int exists = tokens.is(at, "not") ? at + 1 : at;
        int before = tokens.is(exists - 1, "not") ? exists - 2 : exists - 1;
        if (site.fault().isGrammar()
                && tokens.is(exists, "exists")
                && site.expressions().endsOperand(before)) {
            return List.of(site.editor()
                    .replace(exists, tokens.keyword("in"), "EXISTS takes a subquery alone, with no value before it.")
                    .as(SQL_RULE, "EXISTS for IN")
                    .doubted(0.1));
        }
        return List.of();
    }
}
