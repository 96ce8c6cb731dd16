package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** A bracket that is never closed, or one that closes nothing. */
final class BalanceBrackets implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().isGrammar()) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        int unopened = tokens.all()
                .indexes()
                .filter(i -> tokens.is(i, ")") && tokens.partner(i) < 0)
                .findFirst()
                .orElse(-1);
        if (unopened >= at) {
            return unopened(site, unopened);
        }
        int open = tokens.opener(at);
        if (open < 0 || tokens.opener(tokens.size()) < 0) {
            return List.of();
        }
        String what = "This bracket is never closed.";
        List<Change> changes = new ArrayList<>();
        if (tokens.isName(open - 1) && !tokens.opensQuery(open) && !tokens.is(open - 1, "by", "exists")) {
            // A function's bracket most likely ends with its first argument.
            int argument = tokens.is(open + 1, "distinct") ? open + 2 : open + 1;
            int end = tokens.is(argument, "*")
                    ? argument
                    : site.expressions().operandFrom(argument).last();
            changes.add(close(site, open, Math.min(end, at - 1), what).doubted(0.02));
        }
        if (site.isIn(Clause.Kind.FROM) && tokens.is(at - 2, "as") && !tokens.opensQuery(open)) {
            // A join needs brackets only to be given an alias.
            changes.add(close(site, open, at - 3, what));
        }
        changes.add(close(site, open, at - 1, what));
        if (tokens.is(at - 1, Token.Kind.WORD) && tokens.is(at - 2, Token.Kind.WORD)) {
            changes.add(close(site, open, at - 2, what).guessed());
        }
        changes.add(
                editor.remove(Range.of(open), what).as(TYPO, "unpaired bracket").guessed());
        return changes;
    }

    /** The opening bracket belongs where one is wanted and missing. Without such a place, the closing one is surplus. */
    private static List<Change> unopened(ErrorSite site, int close) {
        Tokens tokens = site.tokens();
        List<Change> changes = new ArrayList<>();
        for (int i = 1; i < close; i++) {
            boolean subquery =
                    tokens.is(i, "select") && !tokens.is(i - 1, "(", ")", ";", "union", "intersect", "except");
            boolean argument = tokens.is(i - 1, "count", "sum", "avg", "min", "max", "in", "using", "over")
                    && (site.expressions().startsOperand(i) || tokens.is(i, "*", "distinct"))
                    && !tokens.is(i, "(");
            boolean call = i == site.at() && tokens.isName(i - 1) && !site.isKnown(i - 1);
            boolean join = tokens.is(i - 1, "from")
                    && tokens.opener(i) < 0
                    && site.at() == close
                    && site.isIn(Clause.Kind.FROM)
                    && (tokens.is(close + 1, "as") || tokens.isName(close + 1));
            if (subquery || argument || call || join) {
                changes.add(site.editor()
                        .insertBefore(i, "(", "A closing bracket follows, but none is opened here.")
                        .as(TYPO, "unpaired bracket")
                        .doubted(-0.05));
            }
        }
        if (close == site.at()) {
            changes.add(site.editor()
                    .remove(Range.of(close), "This bracket closes nothing.")
                    .as(TYPO, "unpaired bracket"));
        }
        return changes;
    }

    private static Change close(ErrorSite site, int open, int after, String what) {
        String how = "Add `)` after " + site.editor().quoteUpTo(after) + ".";
        return Change.of(
                        Edit.Kind.INSERT,
                        Range.of(open),
                        what,
                        how,
                        site.editor().after(after, ")"))
                .as(TYPO, "unpaired bracket");
    }
}
