package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;

/** {@code a = 'x' OR 'y'}, {@code a = 'x', 'y'}, {@code a > 1 AND < 5}: a comparison that leaves out its subject. */
final class CompleteComparison implements RepairRule {
    private static final String WHAT =
            "Each condition must be complete: it does not take its column from the one before.";

    @Override
    public List<Change> propose(Site site) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        int at = site.at();
        int joint = tokens.is(at, ",") ? at : at - 1;
        if (!site.inCondition(at) || !tokens.is(joint, ",", "and", "or")) {
            return List.of();
        }
        Range subject =
                expressions.operandFrom(expressions.partAround(joint - 1).from());
        Range operator = new Range(subject.to(), subject.to() + (tokens.is(subject.to(), "not") ? 2 : 1));
        if (!expressions.isComparison(operator.last())) {
            return List.of();
        }
        if (expressions.isComparison(joint + 1) && !tokens.is(joint, ",")) {
            return List.of(site.editor()
                    .insertBefore(joint + 1, tokens.text(subject), WHAT)
                    .as(SQL_RULE, "condition without its column"));
        }
        boolean lone = expressions.partAround(joint + 1).size() == 1
                && (tokens.isConstant(joint + 1) || (tokens.isName(joint + 1) && !site.isKnown(joint + 1)));
        if (!lone) {
            return List.of();
        }
        String start = tokens.text(new Range(subject.from(), operator.to()));
        Change change = site.editor()
                .wrap(Range.of(joint + 1), start + " ", "", WHAT)
                .as(SQL_RULE, "condition without its column");
        if (tokens.is(joint, ",")) {
            String connective = tokens.keyword(tokens.is(operator.from(), "=", "like") ? "or" : "and");
            change = change.and(Splice.replace(tokens.get(joint).span(), " " + connective))
                    .saying("Change " + site.editor().quote(new Range(joint, joint + 2)) + " to "
                            + Editor.quote(connective + " " + start + " " + tokens.text(joint + 1)) + ".");
        }
        return List.of(change);
    }
}
