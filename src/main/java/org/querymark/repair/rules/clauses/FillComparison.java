package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code credits 30}, {@code id (SELECT ...)}: two operands with no operator between them. */
final class FillComparison implements RepairRule {
    private static final String WHAT = "Nothing says how these two are compared.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        int at = site.at();
        // Before a text, a column passes for a type, and before a bracket for a function.
        boolean misread = site.fault().is(Fault.UNDEFINED_OBJECT, Fault.UNDEFINED_FUNCTION, Fault.UNDEFINED_SCHEMA)
                && site.scopes().column(site.reference()).isPresent();
        int gap = misread ? site.reference().to() : tokens.opensQuery(at - 1) ? at - 1 : at;
        if (!(misread || site.fault().isGrammar()) || !site.inCondition(gap - 1) || !expressions.startsOperand(gap)) {
            return List.of();
        }
        Range part = expressions.partBefore(gap);
        Range left = expressions.operandFrom(part.from());
        int end = expressions.operandFrom(gap).to();
        boolean value = !tokens.isName(gap)
                || tokens.is(gap + 1, "(")
                || site.scopes().column(expressions.name(gap)).isPresent();
        if (left.to() < gap || !expressions.endsOperand(gap - 1) || !value || end != part.to()) {
            return List.of();
        }
        String operator = tokens.is(gap, "(")
                ? "in"
                : tokens.is(gap, Token.Kind.STRING) && tokens.value(gap).contains("%") ? "like" : "=";
        return List.of(site.editor()
                .wrap(new Range(gap, end), tokens.keyword(operator) + " ", "", WHAT)
                .at(part)
                .saying("Add " + Editor.quote(tokens.keyword(operator)) + " after "
                        + site.editor().quote(new Range(part.from(), gap)) + ".")
                .as(SQL_RULE, "comparison without an operator")
                .guessed());
    }
}
