package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code (SELECT ... UNION SELECT ...) WHERE ...}: a query in brackets, with clauses that only a SELECT can have. */
final class SelectFromSubquery implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        if (!site.fault().isGrammar()
                || !tokens.is(at, "where", "group")
                || !tokens.is(at - 1, ")")
                || tokens.partner(at - 1) != 0) {
            return List.of();
        }
        String select = tokens.keyword("select * from");
        String alias = tokens.keyword("as") + " result";
        return List.of(Change.of(
                        Edit.Kind.INSERT,
                        Range.of(at),
                        "This clause belongs to no SELECT. A query in brackets can be read in the FROM of another.",
                        "Put " + Editor.quote(select) + " before the bracket, and " + Editor.quote(alias)
                                + " after it.",
                        site.editor().before(0, select),
                        site.editor().after(at - 1, alias))
                .as(SQL_RULE, "clause without a SELECT"));
    }
}
