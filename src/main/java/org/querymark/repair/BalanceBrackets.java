package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.parse.Token;

/** A bracket that is never closed, or one that closes nothing. */
final class BalanceBrackets implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        if (!site.fault().isGrammar()) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        if (tokens.is(at, ")") && tokens.partner(at) < 0) {
            return List.of(
                    editor.remove(Range.of(at), "This bracket closes nothing.").as(TYPO, "unpaired bracket"));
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
        changes.add(close(site, open, at - 1, what));
        if (tokens.is(at - 1, Token.Kind.WORD) && tokens.is(at - 2, Token.Kind.WORD)) {
            changes.add(close(site, open, at - 2, what).guessed());
        }
        changes.add(
                editor.remove(Range.of(open), what).as(TYPO, "unpaired bracket").guessed());
        return changes;
    }

    private static Change close(Site site, int open, int after, String what) {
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
