package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.exchange.Folder;
import org.querymark.exchange.answers.Meaning.Kind;

/** The mappings of one reading. Of two for one part the later holds, and one that fits no part is refused. */
final class Mappings {
    private record Rule(Mapping mapping, Predicate<String> fitsPath) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Set<Mapping> used = new HashSet<>();

    Mappings(List<Mapping> mappings, QuestionIds questions) {
        for (Mapping mapping : mappings) {
            Meaning meaning = mapping.meaning();
            if (meaning.names(Kind.QUESTION)) {
                meaning = Meaning.question(questions
                        .find(meaning.argument())
                        .orElseThrow(() -> mapping.refusal(
                                "there is no such question. The questions are " + questions.describe() + ".")));
            }
            String path = Arrays.stream(mapping.part().split("\\*+", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*"));
            rules.add(new Rule(
                    new Mapping(mapping.part(), meaning), Pattern.compile(path).asMatchPredicate()));
        }
    }

    static String columnKey(int column) {
        return "column " + (column + 1);
    }

    Optional<Meaning> ofColumn(int column, String title) {
        return find(
                rule -> rule.mapping.part().equalsIgnoreCase(columnKey(column))
                        || rule.mapping.part().equalsIgnoreCase(title),
                meaning -> !meaning.names(Kind.STUDENT));
    }

    /** Which question a label in a table means, or that its answers are not to be read. */
    Optional<Meaning> ofLabel(String label) {
        return find(rule -> rule.mapping.part().equalsIgnoreCase(label), Mappings::isOfAnswers);
    }

    Optional<Meaning> ofFile(String path) {
        return find(rule -> fits(rule, path), meaning -> isOfAnswers(meaning) || meaning.kind() == Kind.SQL);
    }

    Optional<String> studentOfFile(String path) {
        return student(rule -> fits(rule, path));
    }

    /** Who the student is whom the file calls so. */
    Optional<String> studentCalled(String key) {
        return student(rule -> rule.mapping.part().equals(key));
    }

    void requireAllUsed(String source) {
        for (Rule rule : rules) {
            if (!used.contains(rule.mapping)) {
                throw rule.mapping.refusal(source + " has no such column, file, question or student.");
            }
        }
    }

    private Optional<String> student(Predicate<Rule> fits) {
        return find(fits, meaning -> meaning.names(Kind.STUDENT)).map(Meaning::argument);
    }

    private static boolean isOfAnswers(Meaning meaning) {
        return meaning.names(Kind.QUESTION) || meaning.kind() == Kind.IGNORE || meaning.kind() == Kind.UNKNOWN;
    }

    private static boolean fits(Rule rule, String path) {
        return rule.fitsPath.test(path) || rule.fitsPath.test(Folder.fileName(path));
    }

    private Optional<Meaning> find(Predicate<Rule> fits, Predicate<Meaning> applies) {
        Meaning found = null;
        for (Rule rule : rules) {
            if (applies.test(rule.mapping.meaning()) && fits.test(rule)) {
                used.add(rule.mapping);
                found = rule.mapping.meaning();
            }
        }
        return Optional.ofNullable(found);
    }
}
