package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code WHERE a = 1, b = 2}: conditions with a comma or nothing between them. */
final class ConnectConditions implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        boolean comma = tokens.is(at, ",");
        int next = comma ? at + 1 : at;
        if (!site.fault().isGrammar()
                || !site.inCondition(at)
                || !site.expressions().endsOperand(at - 1)
                || !site.expressions().startsCondition(next)) {
            return List.of();
        }
        // One column cannot equal two values at once.
        Range left =
                site.expressions().operandFrom(site.expressions().partBefore(at).from());
        Range right = site.expressions().operandFrom(next);
        boolean alternatives = tokens.normal(left).equals(tokens.normal(right))
                && tokens.is(left.to(), "=")
                && tokens.is(right.to(), "=", "is");
        String connective = tokens.keyword(alternatives ? "or" : "and");
        Change change = comma
                ? site.editor()
                        .replace(at, " " + connective, "Conditions are joined by AND or OR, not by a comma.")
                        .as(SQL_RULE, "conditions without AND or OR")
                : site.editor()
                        .insertBefore(at, connective, "Nothing joins this condition to the one before it.")
                        .as(SQL_RULE, "conditions without AND or OR");
        // Only the student knows which connective was meant.
        return List.of(change.doubted(0.01));
    }
}
