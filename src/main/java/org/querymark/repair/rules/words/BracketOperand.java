package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code IN 1, 2}, {@code IN recent}, {@code = SELECT ...}, {@code MAX salary}, {@code COUNT > 1}: brackets left out. */
final class BracketOperand implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        List<Change> changes = new ArrayList<>();
        if (site.fault().is(Fault.UNDEFINED_COLUMN) && tokens.is(at, "count") && !tokens.isName(at + 1)) {
            changes.add(editor.wrap(Range.of(at), "", "(*)", "COUNT needs brackets that say what to count.")
                    .as(TYPO, "COUNT without (*)")
                    .doubted(0.05));
        }
        if (site.fault().is(Fault.WRONG_OBJECT) && tokens.is(at, "count") && tokens.is(at + 2, ")")) {
            changes.add(editor.replace(
                            new Range(at, at + 3), tokens.text(at) + "(*)", "COUNT needs to be told what to count.")
                    .as(TYPO, "COUNT without (*)"));
        }
        site.nearby(site.fault().isGrammar() ? 2 : 0)
                .filter(i -> tokens.is(i, "count", "sum", "avg", "min", "max")
                        && (tokens.isName(i + 1) || tokens.is(i + 1, "*"))
                        && site.scopes().column(Range.of(i)).isEmpty())
                .forEach(i -> {
                    Range argument = site.expressions().name(i + 1);
                    changes.add(editor.replace(
                                    new Range(i, argument.to()),
                                    tokens.text(i) + "(" + tokens.text(argument) + ")",
                                    "The argument of an aggregate stands in brackets.")
                            .as(TYPO, "aggregate without brackets"));
                });
        if (!site.fault().isGrammar()) {
            return changes;
        }
        if (tokens.is(at, "*") && tokens.is(at - 1, "(") && tokens.is(at + 1, ")") && !tokens.isName(at - 2)) {
            changes.add(editor.insertBefore(
                            at - 1, tokens.keyword("count"), "`(*)` needs the name of an aggregate before it.")
                    .as(TYPO, "(*) without COUNT"));
        }
        if (tokens.is(at, "select")
                && (site.expressions().isTest(at - 1)
                        || tokens.is(at - 1, "from", "join", "all", "any", "some", "as"))) {
            changes.add(editor.wrap(Block.at(tokens, at).range(), "(", ")", "A subquery stands in brackets.")
                    .as(TYPO, "subquery without brackets"));
        }
        if (tokens.is(at - 1, "in") && site.scopes().tableNames().contains(tokens.value(at))) {
            changes.add(editor.wrap(
                            Range.of(at),
                            tokens.keyword("(select * from "),
                            ")",
                            "IN takes a list or a subquery, not the name of a table.")
                    .as(SQL_RULE, "table after IN"));
        } else if (tokens.is(at - 1, "in") && site.expressions().startsOperand(at)) {
            int end = at + 1;
            while (tokens.is(end, ",") && tokens.isConstant(end + 1)) {
                end += 2;
            }
            changes.add(editor.wrap(new Range(at, end), "(", ")", "The list after IN stands in brackets.")
                    .as(TYPO, "list without brackets")
                    .doubted(tokens.isConstant(at) ? 0 : Change.GUESS));
        }
        if (tokens.is(at - 1, "in") && tokens.is(at, "[", "{")) {
            Range list = new Range(at, tokens.find(new Range(at + 1, tokens.size()), i -> tokens.is(i, "]", "}")) + 1);
            changes.add(editor.replace(
                            list, "(" + tokens.text(list.inside()) + ")", "The list after IN stands in round brackets.")
                    .as(TYPO, "list without brackets"));
        }
        if (tokens.is(at - 1, "using") && tokens.isName(at)) {
            changes.add(editor.wrap(Range.of(at), "(", ")", "The columns after USING stand in brackets.")
                    .as(TYPO, "list without brackets"));
        }
        if (tokens.is(at, "union", "intersect", "except")) {
            site.block()
                    .filter(block -> block.has(Clause.Kind.ORDER_BY) || block.has(Clause.Kind.LIMIT))
                    .ifPresent(block -> changes.add(editor.wrap(
                                    block.range(),
                                    "(",
                                    ")",
                                    "A query with its own ORDER BY or LIMIT needs brackets before " + editor.quote(at)
                                            + ".")
                            .as(OTHER_DIALECT, "sorted branch without brackets")));
        }
        return changes;
    }
}
