package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;
import static org.querymark.mistake.MistakeKind.UNREADABLE_PART;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** Several queries, or prose around the query. The last query is taken for the student's final word. */
final class KeepOneQuery implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().isGrammar()) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        if (site.fault().is(Fault.NOT_ONE_QUERY) && tokens.is(site.at(), "drop") && tokens.is(site.at() + 1, "view")) {
            int semicolon = tokens.find(new Range(site.at(), tokens.size()), i -> tokens.is(i, ";"));
            return List.of(editor.remove(
                            new Range(site.at(), Math.min(semicolon + 1, tokens.size())),
                            "This DROP VIEW fails, and is not needed.")
                    .as(TYPO, "DROP VIEW that fails"));
        }
        List<Integer> starts = tokens.all()
                .indexes()
                .filter(i -> startsQuery(tokens, i))
                .boxed()
                .toList();
        if (starts.isEmpty()) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        int first = starts.get(0);
        int last = starts.get(starts.size() - 1);
        if (starts.size() > 1) {
            String what = "An answer is one query, and here are several.";
            changes.add(editor.remove(new Range(first, last), what)
                    .as(SQL_RULE, "several queries")
                    .saying("Keep the last query alone."));
            changes.add(editor.remove(new Range(starts.get(1), tokens.size()), what)
                    .as(SQL_RULE, "several queries")
                    .saying("Keep the first query alone.")
                    .guessed());
        }
        String what = "This is no part of the query. A remark needs `--` before it.";
        if (first > 0 && site.at() <= first && !tokens.is(0, "(", "create", "drop", "from")) {
            changes.add(editor.remove(new Range(0, first), what)
                    .as(TYPO, "text around the query")
                    .doubted(0.1));
        }
        int end = tokens.find(new Range(last, tokens.size()), i -> tokens.is(i, ";")) + 1;
        if (end < tokens.size() && Clause.Kind.at(tokens, end) == null) {
            changes.add(editor.remove(new Range(end, tokens.size()), what)
                    .as(TYPO, "text around the query")
                    .doubted(0.1));
        }
        site.nearby(2)
                .filter(i -> i > last
                        && startsLine(tokens, i)
                        && tokens.size() - i > 1
                        && !site.expressions().startsCondition(i)
                        && tokens.isName(i)
                        && new Range(i, tokens.size())
                                .indexes()
                                .noneMatch(later -> Clause.Kind.at(tokens, later) != null
                                        || site.expressions().isComparison(later)))
                .forEach(i -> changes.add(editor.remove(new Range(i, tokens.size()), what)
                        .as(UNREADABLE_PART, "last lines", Component.SYNTAX, 1)
                        .guessed()));
        return changes;
    }

    private static boolean startsLine(Tokens tokens, int index) {
        return tokens.text()
                .substring(
                        tokens.get(index - 1).span().end(),
                        tokens.get(index).span().start())
                .contains("\n");
    }

    /** A SELECT or WITH at the top that continues nothing before it. */
    private static boolean startsQuery(Tokens tokens, int index) {
        if (tokens.opener(index) >= 0
                || tokens.is(
                        index - 1,
                        "union",
                        "intersect",
                        "except",
                        "minus",
                        "all",
                        "as",
                        "in",
                        "exists",
                        "from",
                        "=",
                        "<",
                        ">",
                        "<=",
                        ">=",
                        "distinct")) {
            return false;
        }
        if (tokens.is(index, "with")) {
            return tokens.is(index + 1, "recursive") || tokens.is(index + 2, "as", "(");
        }
        boolean endsWithClause =
                tokens.is(index - 1, ")") && tokens.is(tokens.partner(index - 1) - 1, "as", "materialized");
        return tokens.is(index, "select") && !endsWithClause;
    }
}
