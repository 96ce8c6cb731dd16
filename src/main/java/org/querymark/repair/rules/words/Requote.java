package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.querymark.edit.Edit;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;

/** Backticks, {@code [name]}, {@code $name}, {@code AS 'name'}, {@code "Name"}: other systems' marks around a name. */
final class Requote implements RepairRule {
    private static final Pattern BACKTICKS = Pattern.compile("`([^`\\n]++)`");

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        List<Change> changes = new ArrayList<>(tokens.text().contains("`") ? backticks(site) : List.of());
        if (site.fault().is(Fault.UNDEFINED_COLUMN, Fault.UNDEFINED_TABLE)) {
            site.reference()
                    .indexes()
                    .filter(i -> tokens.is(i, Token.Kind.QUOTED_NAME) && isCapitalisedName(site, i))
                    .forEach(i -> changes.add(editor.replace(
                                    i,
                                    tokens.value(i),
                                    "In double quotes, a name must match in upper and lower case too.")
                            .as(WRONG_NAME, "quoted name in the wrong case")
                            .doubted(site.expressions().isComparison(i - 1) ? 0.1 : 0)));
        }
        if (site.fault().is(Fault.INVALID_TEXT, Fault.INVALID_DATE) && namesColumn(site, at)) {
            changes.add(unquoted(site, at, tokens.value(at)));
        }
        if (!site.fault().isGrammar()) {
            return changes;
        }
        site.nearby(2)
                .filter(i -> tokens.is(i, "[") && tokens.partner(i) > i + 1 && !tokens.is(i - 1, "in"))
                .forEach(i -> {
                    Range bracket = new Range(i, tokens.skip(i));
                    String inside = tokens.text(bracket.inside());
                    changes.add(editor.replace(
                                    bracket,
                                    bracket.size() == 3 ? inside : Identifiers.quote(inside),
                                    "PostgreSQL does not put square brackets around a word.")
                            .as(OTHER_DIALECT, "square brackets"));
                });
        if (tokens.is(at, "$") && tokens.is(at + 1, Token.Kind.WORD)) {
            changes.add(editor.replace(new Range(at, at + 2), tokens.text(at + 1), "A name does not start with `$`.")
                    .as(TYPO, "$ before a name"));
        }
        if (tokens.is(at, Token.Kind.STRING)
                && !tokens.value(at).isEmpty()
                && site.isIn(Clause.Kind.SELECT, Clause.Kind.FROM)
                && !site.inCondition(at)) {
            String name = site.schema().knows(tokens.value(at).toLowerCase(Locale.ROOT))
                    ? tokens.value(at)
                    : Identifiers.quote(tokens.value(at));
            changes.add(unquoted(site, at, name));
        }
        if (tokens.is(at - 2, "as") && tokens.is(at - 1, Token.Kind.WORD) && site.isIn(Clause.Kind.SELECT)) {
            Range words = new Range(at - 1, site.expressions().partAround(at).to());
            changes.add(editor.replace(
                            words,
                            Identifiers.quote(tokens.text(words)),
                            "A name of several words needs double quotes.")
                    .as(TYPO, "name of several words")
                    .doubted(site.schema().knows(tokens.value(at)) ? 2 * Change.GUESS : 0.1));
        }
        return changes;
    }

    private static boolean namesColumn(ErrorSite site, int index) {
        String name = site.tokens().value(index).toLowerCase(Locale.ROOT);
        return site.tokens().is(index, Token.Kind.STRING)
                && site.visible().stream().anyMatch(item -> item.has(name));
    }

    private static Change unquoted(ErrorSite site, int index, String name) {
        return site.editor()
                .replace(index, name, "Single quotes make a text, and a name is needed here.")
                .as(OTHER_DIALECT, "name in single quotes");
    }

    private static boolean isCapitalisedName(ErrorSite site, int index) {
        String name = site.tokens().value(index);
        String folded = name.toLowerCase(Locale.ROOT);
        return !name.equals(folded)
                && site.schema().knows(folded)
                && Identifiers.quote(folded).equals(folded);
    }

    /** A backtick is an operator's character to PostgreSQL, so these are found in the text, outside its strings. */
    private static List<Change> backticks(ErrorSite site) {
        Tokens tokens = site.tokens();
        return Change.everywhere(BACKTICKS
                .matcher(tokens.text())
                .results()
                .filter(match -> isBacktick(tokens, match.start()) && isBacktick(tokens, match.end() - 1))
                .map(match -> withoutBackticks(site, new Span(match.start(), match.end()), match.group(1)))
                .toList());
    }

    private static Change withoutBackticks(ErrorSite site, Span span, String inside) {
        Tokens tokens = site.tokens();
        int first = tokens.indexAt(span.start());
        boolean compared = site.expressions().isComparison(first - 1)
                || tokens.value(first).matches("[=<>!]+`")
                || tokens.is(tokens.opener(first) - 1, "in");
        boolean value = compared && !site.schema().knows(inside.toLowerCase(Locale.ROOT));
        String text =
                value ? Identifiers.quoteText(inside) : inside.matches("\\w+") ? inside : Identifiers.quote(inside);
        Range range = new Range(first, tokens.indexAt(span.end() - 1) + 1);
        String how = "Write " + Editor.quote(text) + " without the backticks.";
        return Change.of(
                        Edit.Kind.REPLACE,
                        range,
                        "PostgreSQL does not use backticks as quotes.",
                        how,
                        Splice.replace(span, text))
                .as(OTHER_DIALECT, "backticks");
    }

    private static boolean isBacktick(Tokens tokens, int offset) {
        int index = tokens.indexAt(offset);
        return tokens.is(index, Token.Kind.SYMBOL)
                && tokens.get(index).span().start() <= offset
                && tokens.value(index).contains("`");
    }
}
