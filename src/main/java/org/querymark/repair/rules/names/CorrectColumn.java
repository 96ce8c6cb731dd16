package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_COLUMN;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;
import static org.querymark.mistake.MistakeKind.WRONG_RESULT_COLUMN;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.support.Spelling;

/** A column that no table of the query has: misspelt, cut short, or made up. */
final class CorrectColumn implements RepairRule {
    private static final int MAX_GUESSES = 40;

    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.UNDEFINED_COLUMN) || !site.tokens().isName(site.at())) {
            return List.of();
        }
        Tokens tokens = site.tokens();

        Range reference = site.reference();
        int last = reference.last();
        String typed = tokens.value(last);
        List<FromItem> items = site.visible().stream()
                .filter(item -> reference.size() < 3 || item.name().equals(tokens.value(last - 2)))
                .toList();
        List<String> names = Stream.concat(
                        items.stream().flatMap(item -> item.columns().stream()).map(Column::name),
                        reference.size() == 1
                                        && site.isIn(Clause.Kind.GROUP_BY, Clause.Kind.HAVING, Clause.Kind.ORDER_BY)
                                ? aliases(site)
                                : Stream.empty())
                .filter(name -> !name.isEmpty() && !name.equals(typed))
                .distinct()
                .sorted(Comparator.comparingInt(name -> Spelling.distance(typed, name)))
                .limit(MAX_GUESSES)
                .toList();
        List<String> near = Spelling.near(typed, names);
        return names.stream()
                .filter(name -> near.contains(name) || !standsBeside(site, name))
                .map(name -> change(site, last, name, near.contains(name)))
                .toList();
    }

    /** A column is not meant to be compared with itself, or listed twice. */
    private static boolean standsBeside(ErrorSite site, String name) {
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        Range beside = site.block()
                .filter(block -> block.items(tokens).stream()
                        .anyMatch(item -> item.range().equals(reference)))
                .map(block -> block.selectList(tokens))
                .orElseGet(() -> site.expressions().partAround(site.at()));
        return site.expressions().plainNames(beside).stream()
                .filter(other -> other.size() == 1
                        || reference.size() == 1
                        || tokens.value(other.from()).equals(tokens.value(reference.from())))
                .anyMatch(other -> tokens.value(other.last()).equals(name));
    }

    /** Whether letters were left out of the name, but fewer than half: {@code crs_id} for {@code course_id}. */
    private static boolean abbreviates(String typed, String name) {
        return 2 * typed.length() > name.length()
                && typed.charAt(0) == name.charAt(0)
                && Spelling.distance(typed, name) <= name.length() - typed.length();
    }

    private static Stream<String> aliases(ErrorSite site) {
        return site.block().stream()
                .flatMap(block -> block.items(site.tokens()).stream())
                .filter(Block.Item::hasAlias)
                .map(Block.Item::name);
    }

    private static Change change(ErrorSite site, int index, String name, boolean near) {
        Tokens tokens = site.tokens();
        String typed = tokens.value(index);
        String subject = site.schema().knows(name) ? typed + " for " + name : "misspelt alias";
        Change change = site.editor()
                .replace(
                        index,
                        site.spelt(name, index),
                        "There is no column " + site.editor().quote(index) + " here.")
                .as(WRONG_NAME, subject);
        // What is compared with a column may well be a text that lacks its quotes.
        boolean maybeText = site.expressions().isComparison(index - 1)
                && (typed.length() < 5 || tokens.is(index, Token.Kind.QUOTED_NAME));
        // A name that is right for another table is seldom a slip of the finger.
        boolean elsewhere = site.schema().knows(typed) && Spelling.distance(typed, name) > 1;
        if (near && !maybeText && !elsewhere) {
            return change.doubted(0.1 * Math.max(0, Spelling.distance(typed, name) - 1));
        }
        if ((Spelling.related(typed, name) || abbreviates(typed, name))
                && !maybeText
                && !site.schema().knows(typed)) {
            return change.doubted(0.3);
        }
        return change.as(
                        site.isIn(Clause.Kind.SELECT) ? WRONG_RESULT_COLUMN : WRONG_COLUMN,
                        subject,
                        Component.SYNTAX,
                        1)
                .guessed()
                .doubted(site.schema().knows(typed) || maybeText ? 3 : 0);
    }
}
