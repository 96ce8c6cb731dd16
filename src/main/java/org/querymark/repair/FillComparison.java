package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.WRONG_CONDITION;

import java.util.List;
import org.querymark.edit.Component;

/**
 * {@code credits 30}, {@code credits >}: a comparison that lacks its operator or its value. A stand-in keeps the rest of
 * the condition, and the edit search finds what belongs there.
 */
final class FillComparison implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        int at = site.at();
        if (!site.fault().isGrammar() || !site.inCondition(at)) {
            return List.of();
        }
        Range part = expressions.partAround(at - 1);
        Range subject = expressions.operandFrom(part.from());
        if (subject.to() == at - 1 && expressions.isComparison(at - 1) && part.to() == at) {
            return List.of(site.editor()
                    .wrap(
                            part,
                            "",
                            tokens.keyword(" null"),
                            "Nothing follows " + site.editor().quote(at - 1) + " to compare with.")
                    .as(WRONG_CONDITION, site.subject(part), Component.SYNTAX, 1)
                    .guessed()
                    .saying("Put a value after " + site.editor().quote(part)
                            + ". Until then `NULL` stands in for it."));
        }
        boolean value = tokens.isConstant(at)
                || site.outline().column(expressions.name(at)).isPresent();
        if (subject.to() == at && value && expressions.operandFrom(at).to() == part.to()) {
            String sql = tokens.text(subject) + " = " + tokens.text(new Range(at, part.to()));
            return List.of(site.editor()
                    .replace(part, sql, "Nothing says how these two are compared.")
                    .as(SQL_RULE, "comparison without an operator")
                    .guessed());
        }
        return List.of();
    }
}
