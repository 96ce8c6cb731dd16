package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code a JOIN b WHERE ...}: a join without ON, which SQLite and MySQL allow; or an ON without a join. */
final class CompleteJoin implements RepairRule {
    static final String UNMATCHED = "This join does not say how its tables' rows are matched.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Clause from = site.clause()
                .filter(clause -> clause.kind() == Clause.Kind.FROM)
                .orElse(null);
        int at = site.at();
        if (site.fault().is(Fault.AMBIGUOUS_COLUMN)
                && tokens.is(at - 1, "on")
                && site.expressions().partAround(at).size() == 1) {
            return List.of(site.editor()
                    .replace(
                            new Range(at - 1, at + 1),
                            tokens.keyword("using (") + tokens.text(at) + ")",
                            "ON takes a condition, not the name of a column.")
                    .as(TYPO, "ON for USING")
                    .doubted(-0.01));
        }
        if (from == null || !site.fault().isGrammar()) {
            return List.of();
        }
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = Math.max(from.body().from(), tokens.opener(at) + 1); i < at; i = tokens.skip(i)) {
            if (tokens.is(i, "join") && !tokens.is(startOfJoin(tokens, i), "natural", "cross")) {
                open.push(i);
            } else if (tokens.is(i, "on", "using")) {
                open.poll();
            }
        }
        if (open.isEmpty()
                && tokens.is(at, ",")
                && tokens.opener(at) > from.range().from()
                && !site.inCondition(at)) {
            return List.of(site.editor()
                    .replace(
                            at,
                            tokens.keyword(" cross join"),
                            "Tables in brackets must be joined; a comma will not do there.")
                    .as(OTHER_DIALECT, "comma in a bracketed join"));
        }
        if (open.isEmpty()) {
            return tokens.is(at, "on", "using") ? withoutJoin(site, from) : List.of();
        }
        if (at < from.range().to() && !tokens.is(at, ",", ")")) {
            return List.of();
        }
        if (tokens.is(at, "where") && !tokens.is(startOfJoin(tokens, open.element()), "join", "inner")) {
            return List.of(
                    site.editor().replace(at, tokens.keyword("on"), UNMATCHED).as(OTHER_DIALECT, "JOIN without ON"));
        }
        // The error stays where it is until every join has its ON or needs none, so all are changed at once.
        return Change.everywhere(open.stream()
                .sorted()
                .map(join -> site.editor()
                        .replace(
                                new Range(startOfJoin(tokens, join), join + 1),
                                tokens.keyword("cross join"),
                                UNMATCHED + " Only a cross join or a natural join needs no ON.")
                        .as(OTHER_DIALECT, "JOIN without ON")
                        .leaving(Component.JOIN))
                .toList());
    }

    private static List<Change> withoutJoin(ErrorSite site, Clause from) {
        Tokens tokens = site.tokens();
        for (int i = site.at() - 1;
                i > from.range().from();
                i = tokens.partner(i) >= 0 ? Math.min(i, tokens.partner(i)) - 1 : i - 1) {
            if (tokens.is(i, ",")) {
                return List.of(site.editor()
                        .replace(i, tokens.keyword(" join"), "ON and USING belong to a JOIN, not to a comma.")
                        .as(OTHER_DIALECT, "ON after a comma"));
            }
            if (tokens.is(i, "natural", "cross")) {
                return List.of(site.editor()
                        .remove(Range.of(i), "A natural join or a cross join takes no condition of its own.")
                        .as(OTHER_DIALECT, "condition on a natural or cross join"));
            }
        }
        return List.of();
    }

    private static int startOfJoin(Tokens tokens, int join) {
        int start = join;
        while (tokens.is(start - 1, "inner", "outer", "left", "right", "full", "natural", "cross")) {
            start--;
        }
        return start;
    }
}
