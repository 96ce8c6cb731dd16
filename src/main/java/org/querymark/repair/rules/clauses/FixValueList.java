package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code IN ('a' OR 'b')}, {@code = ('a', 'b')}, {@code BETWEEN (1, 2)}: several values, put together in the wrong way. */
final class FixValueList implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        List<Change> changes = new ArrayList<>();
        Range clause = site.clauseAt(Math.min(site.at(), tokens.size() - 1))
                .map(Clause::range)
                .orElse(new Range(0, 0));
        for (int open = clause.from(); open < clause.to(); open++) {
            Range list = new Range(open, tokens.skip(open));
            if (!tokens.is(open, "(") || !holdsConstants(tokens, list.inside())) {
                continue;
            }
            boolean commas = tokens.is(open + 2, ",");
            if (tokens.is(open - 1, "between")
                    && list.size() == 5
                    && site.fault().isGrammar()) {
                String ends = tokens.text(open + 1) + tokens.keyword(" and ") + tokens.text(open + 3);
                changes.add(editor.replace(list, ends, "The two ends of BETWEEN are joined by AND, without brackets.")
                        .as(TYPO, "BETWEEN with brackets")
                        .doubted(-0.01));
            } else if (!site.fault().isGrammar()
                    && tokens.is(open - 1, "in", "=", "<>", "!=")
                    && !(commas && tokens.is(open - 1, "in"))) {
                changes.add(asInList(site, list));
            }
        }
        return changes;
    }

    /** Two or more constants, with a comma, AND or OR between them. */
    private static boolean holdsConstants(Tokens tokens, Range inside) {
        return inside.size() >= 3
                && inside.size() % 2 == 1
                && inside.indexes()
                        .allMatch(i ->
                                (i - inside.from()) % 2 == 0 ? tokens.isConstant(i) : tokens.is(i, ",", "and", "or"));
    }

    private static Change asInList(ErrorSite site, Range list) {
        Tokens tokens = site.tokens();
        int operator = list.from() - 1;
        List<String> values =
                list.indexes().filter(tokens::isConstant).mapToObj(tokens::text).toList();
        String test = tokens.keyword(tokens.is(operator, "<>", "!=") ? "not in" : "in");
        String gap = tokens.get(operator - 1).span().end()
                        == tokens.get(operator).span().start()
                ? " "
                : "";
        return site.editor()
                .replace(
                        new Range(operator, list.to()),
                        gap + test + " (" + String.join(", ", values) + ")",
                        "A choice of values is tested by IN, with commas between them.")
                .as(SQL_RULE, "several values without IN")
                .doubted(-0.01);
    }
}
