package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.UNREADABLE_PART;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;

/** {@code AND IN (...)}, {@code max()}, {@code credits >}: an operator or a function that lacks its operand. */
final class FillOperand implements RepairRule {
    private static final int MAX_COLUMNS = 40;

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Expressions expressions = site.expressions();
        int error = site.at();
        if (site.fault().is(Fault.UNDEFINED_FUNCTION) && tokens.is(error + 1, "(") && tokens.is(error + 2, ")")) {
            return columns(site, error + 2, site.editor().quote(error) + " needs something in its brackets.");
        }
        if (site.fault().isGrammar()
                && tokens.is(error - 1, "by")
                && tokens.is(error, "asc", "desc", ",")
                && !site.expressions().startsOperand(tokens.is(error, ",") ? error : error + 1)) {
            return columns(site, error, "A column is missing after BY.");
        }
        if (site.fault().says("subquery has too few columns")) {
            int open = tokens.find(new Range(error, tokens.size()), tokens::opensQuery);
            return tokens.is(open + 2, "from") ? columns(site, open + 2, "The subquery returns no column.") : List.of();
        }
        // A sign of comparison passes for a prefix operator, so that only the types show the error.
        boolean prefix = site.fault().isUnknownOperator() && expressions.isComparison(site.at());
        int at = tokens.is(site.at() - 1, "not", "between") && !expressions.endsOperand(site.at() - 2)
                ? site.at() - 1
                : site.at();
        if (!(site.fault().isGrammar() || prefix) || expressions.endsOperand(at - 1)) {
            return List.of();
        }
        if (!expressions.testAt(at).isEmpty() && tokens.is(at - 1, "where", "having", "on", "when", "and", "or", "(")) {
            return columns(site, at, "This condition does not say which column it tests.");
        }
        boolean open = expressions.isComparison(at - 1)
                || tokens.is(at - 1, "+", "-", "/", "||", "between", "then", "else")
                || (tokens.is(at - 1, "*") && expressions.endsOperand(at - 2))
                || (tokens.is(at - 1, "and")
                        && tokens.is(expressions.operandBefore(at - 1).from() - 1, "between"));
        boolean ends = at == tokens.size()
                || tokens.is(at, ")", "and", "as")
                || expressions.partAround(at).to() == at;
        if (!open || !ends) {
            return List.of();
        }
        Range part = expressions.partBefore(at);
        return List.of(site.editor()
                .wrap(
                        Range.of(at - 1),
                        "",
                        tokens.keyword(" null"),
                        "No value follows " + site.editor().quote(at - 1) + ".")
                .saying("Put a value after " + site.editor().quote(part.isEmpty() ? Range.of(at - 1) : part)
                        + ". Until then `NULL` stands in for it.")
                .as(UNREADABLE_PART, "missing value", Component.SYNTAX, 1)
                .guessed());
    }

    /** Each column in turn, before this token. */
    private static List<Change> columns(ErrorSite site, int before, String what) {
        List<FromItem> items = site.scopes().around(before).stream()
                .findFirst()
                .map(site.scopes()::sources)
                .orElse(List.of());
        return items.stream()
                .flatMap(item -> item.columns().stream()
                        .map(Column::name)
                        .filter(name -> !name.isEmpty())
                        .map(name -> items.size() == 1 ? Identifiers.quote(name) : item.qualify(name)))
                .limit(MAX_COLUMNS)
                .map(column -> site.editor()
                        .insertBefore(before, column, what)
                        .as(UNREADABLE_PART, "missing column", Component.SYNTAX, 1)
                        .guessed())
                .toList();
    }
}
