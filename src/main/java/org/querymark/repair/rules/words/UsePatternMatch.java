package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;

/** {@code a CONTAINS 'x'}, {@code CONTAINS(a, 'x')}, {@code a RLIKE 'x'}: a search in text that PostgreSQL lacks. */
final class UsePatternMatch implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        String what = site.system() + " has no " + site.editor().quote(at)
                + ". Text is searched by matching it with a pattern.";
        if (tokens.is(at, "rlike", "regexp") || (tokens.is(at, "not") && tokens.is(at + 1, "rlike", "regexp"))) {
            boolean negated = tokens.is(at, "not");
            Range operator = new Range(at, at + (negated ? 2 : 1));
            return List.of(site.editor()
                    .replace(
                            operator,
                            negated ? "!~" : "~",
                            "PostgreSQL writes the match of a regular expression with another operator.")
                    .as(OTHER_DIALECT, "regexp"));
        }
        if (tokens.is(at, "starts", "begins", "ends") && tokens.is(at + 1, "with") && tokens.isConstant(at + 2)) {
            String pattern = tokens.is(at, "ends") ? "%" + tokens.value(at + 2) : tokens.value(at + 2) + "%";
            return List.of(site.editor()
                    .replace(new Range(at, at + 3), tokens.keyword("like ") + Identifiers.quoteText(pattern), what)
                    .as(SQL_RULE, "words for LIKE"));
        }
        if (!tokens.is(at, "contains", "contain", "includes", "has")) {
            return List.of();
        }
        boolean call = tokens.is(at + 1, "(")
                && tokens.items(new Range(at + 1, tokens.skip(at + 1)).inside()).size() == 2;
        Range whole = new Range(at, tokens.is(at + 1, "(") ? tokens.skip(at + 1) : at + 2);
        int sought = tokens.is(whole.last(), ")") ? whole.last() - 1 : whole.last();
        if (!tokens.isConstant(sought) && !tokens.isName(sought)) {
            return List.of();
        }
        String text = tokens.is(sought, Token.Kind.WORD) ? tokens.text(sought) : tokens.value(sought);
        String subject = call ? tokens.text(new Range(at + 2, sought - 1)) + " " : "";
        String match = subject + tokens.keyword("like ") + Identifiers.quoteText("%" + text + "%");
        return List.of(site.editor().replace(whole, match, what).as(SQL_RULE, "words for LIKE"));
    }
}
