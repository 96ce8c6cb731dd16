package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** {@code a = 'x' OR 'y'}, {@code a > 1 AND < 5}: a condition that borrows its column from the one before. */
final class CompleteComparison implements RepairRule {
    private static final String WHAT =
            "Each condition must be complete: it does not take its column from the one before.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        int at = site.at();
        int joint = tokens.is(at, ",") ? at : tokens.is(at - 1, "not") ? at - 2 : at - 1;
        if (!tokens.is(joint, ",", "and", "or") || (tokens.is(joint, ",") && !site.inCondition(at))) {
            return List.of();
        }
        int first = expressions.partBefore(joint).from();
        Range subject = expressions.operandFrom(tokens.is(first, "not") ? first + 1 : first);
        Range operator = expressions.testAt(subject.to());
        if (operator.isEmpty()) {
            return List.of();
        }
        if (!tokens.is(joint, ",") && !expressions.testAt(joint + 1).isEmpty()) {
            return List.of(charged(site.editor().insertBefore(joint + 1, tokens.text(subject), WHAT)));
        }
        boolean loneValue = expressions.partAround(joint + 1).size() == 1
                && (tokens.isConstant(joint + 1) || (tokens.isName(joint + 1) && !site.isKnown(joint + 1)));
        if (!loneValue || !expressions.isComparison(operator.last())) {
            return List.of();
        }
        String start = tokens.text(subject) + " " + tokens.text(operator) + " ";
        Change change = charged(site.editor().wrap(Range.of(joint + 1), start, "", WHAT));
        if (!tokens.is(joint, ",")) {
            return List.of(change);
        }
        String connective = tokens.keyword(tokens.is(operator.from(), "=", "like") ? "or" : "and");
        return List.of(change.and(Splice.replace(tokens.get(joint).span(), " " + connective))
                .saying("Change " + site.editor().quote(new Range(joint, joint + 2)) + " to "
                        + Editor.quote(connective + " " + start + tokens.text(joint + 1)) + "."));
    }

    private static Change charged(Change change) {
        return change.as(SQL_RULE, "condition without its column").doubted(0.01);
    }
}
