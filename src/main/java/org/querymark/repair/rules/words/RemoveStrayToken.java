package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code a, b, FROM}, {@code AND WHERE}, {@code GROUP BY a DESC}: a mark or a word that has no business there. */
final class RemoveStrayToken implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        // In `a LIKE this 'x'` the word passes for the name of a type.
        if (site.fault().is(Fault.UNDEFINED_OBJECT)
                && site.tokens().is(site.at() + 1, Token.Kind.STRING)
                && site.expressions().isTest(site.at() - 1)) {
            return List.of(strayWord(site, site.at()));
        }
        if (!site.fault().isGrammar()) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        List<Change> changes = new ArrayList<>();
        site.nearby(2).forEach(i -> {
            Optional<String> reason = i >= site.at() - 1 ? reason(site, i) : Optional.empty();
            if (reason.isPresent()) {
                changes.add(editor.remove(Range.of(i), reason.get()).as(TYPO, stray(tokens, i)));
            } else if (isDispensable(site, i)) {
                changes.add(strayWord(site, i));
            }
        });
        if (tokens.is(site.at(), "as") && tokens.isName(site.at() + 1) && site.inCondition(site.at())) {
            changes.add(editor.remove(new Range(site.at(), site.at() + 2), "Nothing in a condition can have an alias.")
                    .as(TYPO, "alias in a condition"));
        }
        int semicolon = tokens.find(
                tokens.all(),
                i -> tokens.is(i, ";") && Clause.Kind.at(tokens, i + 1) != null && !tokens.is(i + 1, "select"));
        if (semicolon < tokens.size()) {
            changes.add(editor.remove(Range.of(semicolon), "A semicolon ends the query, but more of it follows.")
                    .as(TYPO, "stray ;"));
        }
        return changes;
    }

    private static Change strayWord(ErrorSite site, int index) {
        return site.editor()
                .remove(Range.of(index), site.editor().quote(index) + " does not belong here.")
                .as(TYPO, stray(site.tokens(), index))
                .guessed()
                .doubted(0.15);
    }

    private static String stray(Tokens tokens, int index) {
        return "stray " + (tokens.isName(index) ? "word" : tokens.value(index));
    }

    private static Optional<String> reason(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        int next = index + 1;
        boolean nothingFollows = next == tokens.size()
                || tokens.is(next, ";", ")", ",", "and", "or")
                || (Clause.Kind.at(tokens, next) != null && !tokens.is(next, "select"));
        if (tokens.is(index, ",") && nothingFollows) {
            return Optional.of("A comma stands between the items of a list, and no item follows this one.");
        }
        if (tokens.is(index, "and", "or") && nothingFollows) {
            return Optional.of("No condition follows " + site.editor().quote(index) + ".");
        }
        if (tokens.is(index, "where", "having") && (nothingFollows || tokens.is(index - 1, "and", "or"))) {
            return Optional.of(
                    nothingFollows
                            ? "No condition follows " + site.editor().quote(index) + "."
                            : site.editor().quote(index) + " is written once, before the first condition.");
        }
        if (tokens.is(index, "exists") && site.expressions().startsCondition(next) && !tokens.is(next, "(")) {
            return Optional.of("EXISTS goes before a subquery, not before a condition.");
        }
        if (tokens.is(index, "asc", "desc") && site.isIn(Clause.Kind.GROUP_BY)) {
            return Optional.of("GROUP BY does not sort, so it takes no direction.");
        }
        if (tokens.is(index, Token.Kind.WORD) && tokens.is(index - 1, tokens.value(index)) && !tokens.is(next, ".")) {
            return Optional.of(site.editor().quote(index) + " is written twice.");
        }
        return Optional.empty();
    }

    /** Names and values carry meaning, and so does NOT: to lose one is no typo. */
    private static boolean isDispensable(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        return !tokens.isConstant(index)
                && !tokens.is(index, "not", "select", "(", ")", "in", "by", "else")
                && !tokens.is(index + 1, ".")
                && !(tokens.isName(index) && tokens.is(index - 1, "as"))
                && !site.expressions().isAggregate(index)
                && !tokens.is(index, Token.Kind.UNCLOSED)
                && (!site.expressions().isComparison(index)
                        || site.expressions().isComparison(index - 1))
                && !site.schema().knows(tokens.value(index))
                && Clause.Kind.at(tokens, index) == null;
    }
}
