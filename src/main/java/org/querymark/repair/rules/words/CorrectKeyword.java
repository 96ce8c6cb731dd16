package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;
import org.querymark.support.Spelling;

/** {@code SELCT}, {@code FORM}, {@code SORT BY}, {@code MINUS}: a misspelt keyword, or another word for one. */
final class CorrectKeyword implements RepairRule {
    private static final List<String> KEYWORDS = List.of("""
            select from where group order by having distinct join inner outer left right full cross natural on using
            and or not in exists between like is null as asc desc limit offset union intersect except all any some
            case when then else end with recursive create view drop over partition""".split("\\s+"));
    private static final Map<String, String> OTHER_WORDS = Map.ofEntries(
            Map.entry("sort", "order"),
            Map.entry("sorted", "order"),
            Map.entry("ordered", "order"),
            Map.entry("grouped", "group"),
            Map.entry("ascending", "asc"),
            Map.entry("descending", "desc"),
            Map.entry("minus", "except"),
            Map.entry("intersection", "intersect"),
            Map.entry("unique", "distinct"),
            Map.entry("for", "from"),
            Map.entry("if", "where"),
            Map.entry("when", "where"),
            Map.entry("with", "where"),
            Map.entry("but", "and"));

    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().isGrammar() && !site.fault().is(Fault.UNDEFINED_FUNCTION, Fault.UNDEFINED_COLUMN)) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        List<Change> changes = new ArrayList<>();
        IntStream.concat(
                        site.nearby(site.fault().isGrammar() ? 3 : 0),
                        IntStream.concat(IntStream.of(0, site.at() + 1), takenForAliases(site)))
                .distinct()
                .filter(i -> !site.expressions().isAggregate(i))
                .filter(i -> tokens.is(i, Token.Kind.WORD) && !site.schema().knows(tokens.value(i)))
                .filter(i -> !tokens.is(i - 1, ".") && !tokens.is(i + 1, "."))
                .forEach(i -> changes.addAll(corrections(site, i)));
        return changes;
    }

    /** A misspelt LEFT, NATURAL or USING passes for an alias, and its fault shows much later. */
    private static IntStream takenForAliases(ErrorSite site) {
        return IntStream.range(0, site.fault().isGrammar() ? site.at() : 0)
                .filter(i -> site.tokens().is(i + 1, "join", "(")
                        && site.tokens().value(i).length() > 3);
    }

    private static List<Change> corrections(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        String word = tokens.value(index);
        boolean inWindow = word.equals("group") && tokens.is(index - 2, "over");
        String other = inWindow ? "partition" : OTHER_WORDS.get(word);
        if (other != null) {
            String what = site.editor().quote(index) + " is not the keyword that " + site.system() + " uses for this.";
            Change change =
                    site.editor().replace(index, tokens.keyword(other), what).as(OTHER_DIALECT, word + " for " + other);
            return List.of(
                    (Identifiers.isReserved(word) && !inWindow) || word.equals("if") ? change.guessed() : change);
        }
        if (KEYWORDS.contains(word)
                || Identifiers.isReserved(word)
                || (!site.fault().isGrammar() && word.length() < 4)) {
            return List.of();
        }
        String what = site.editor().quote(index) + " looks like a misspelt keyword.";
        List<String> meant = word.length() < 3
                ? KEYWORDS.stream()
                        .filter(keyword -> Spelling.distance(word, keyword) == 1 && keyword.length() > word.length())
                        .toList()
                : Spelling.near(word, KEYWORDS);
        return meant.stream()
                .map(keyword -> site.editor()
                        .replace(index, tokens.keyword(keyword), what)
                        .as(TYPO, word + " for " + keyword)
                        .doubted(doubt(word, keyword)))
                .toList();
    }

    /** Short words are near to much else, and are most often aliases. */
    private static double doubt(String word, String keyword) {
        boolean near = Spelling.distance(word, keyword) == 1;
        return near && word.length() >= 3 && Math.max(word.length(), keyword.length()) >= 4 ? 0 : Change.GUESS;
    }
}
