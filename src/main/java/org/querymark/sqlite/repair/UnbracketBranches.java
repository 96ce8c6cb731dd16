package org.querymark.sqlite.repair;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;
import org.querymark.support.Lists;

/** {@code (SELECT ...) UNION (SELECT ...)}: a branch in brackets. One that needs them becomes a subquery of FROM. */
final class UnbracketBranches implements RepairRule {
    private static final String WHAT = "In SQLite the sides of UNION, INTERSECT and EXCEPT stand in no brackets.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        List<Integer> opens =
                tokens.all().indexes().filter(i -> isBranch(tokens, i)).boxed().toList();
        if (!site.fault().isGrammar()
                || opens.stream().noneMatch(open -> open == site.at() || tokens.skip(open) == site.at())) {
            return List.of();
        }
        return Change.everywhere(Lists.map(
                opens,
                open -> unbracketed(site, open)
                        .as(OTHER_DIALECT, "branch in brackets")
                        .doubted(-0.1)));
    }

    private static boolean isBranch(Tokens tokens, int open) {
        if (!tokens.opensQuery(open) || tokens.partner(open) < 0) {
            return false;
        }
        boolean follows = isOperator(tokens, tokens.is(open - 1, "all") ? open - 2 : open - 1);
        return follows || ((open == 0 || tokens.is(open - 1, "(")) && isOperator(tokens, tokens.skip(open)));
    }

    private static boolean isOperator(Tokens tokens, int index) {
        return tokens.is(index, "union", "intersect", "except");
    }

    private static Change unbracketed(ErrorSite site, int open) {
        Tokens tokens = site.tokens();
        int close = tokens.partner(open);
        boolean needed = tokens.find(
                        new Range(open + 1, close),
                        i -> isOperator(tokens, i) || tokens.is(i, "order", "limit", "with"))
                < close;
        if (needed) {
            return site.editor().insertBefore(open, tokens.keyword("select * from"), WHAT);
        }
        return site.editor()
                .replace(open, open == 0 ? "" : " ", WHAT)
                .and(Splice.replace(tokens.get(close).span(), " "))
                .saying("Remove the brackets around each side.");
    }
}
