package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import java.util.regex.Pattern;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code sqlite> SELECT ...}: the prompts of a terminal, copied with the query. */
final class RemovePrompts implements RepairRule {
    /** Those of sqlite3, mysql, SQL*Plus and psql, for a first line and for the lines after it. */
    private static final Pattern PROMPT =
            Pattern.compile("(?m)^ *+((?:sqlite|mysql|SQL|\\.\\.\\.)>|->|\\w++[=(-][#>]) ");

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        if (!site.fault().isGrammar() && !site.fault().isUnknownOperator()) {
            return List.of();
        }
        return Change.everywhere(PROMPT.matcher(tokens.text())
                .results()
                .map(prompt -> new Range(tokens.indexAt(prompt.start(1)), tokens.indexAt(prompt.end(1) - 1) + 1))
                .filter(prompt -> prompt.indexes().noneMatch(i -> tokens.is(i, Token.Kind.STRING))
                        && tokens.text(prompt).matches("\\S+[#>]"))
                .map(prompt -> site.editor()
                        .remove(prompt, "This is the prompt of a terminal, and no part of the query.")
                        .as(TYPO, "prompt of a terminal")
                        .doubted(-0.1))
                .toList());
    }
}
