package org.querymark.exchange.answers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.querymark.exchange.Student;
import org.querymark.grading.Grade;

/**
 * What counts where a student tried more than once. An attempt at the whole assignment is taken whole; in a file without
 * those, the choice is among the answers to each question.
 */
public enum Attempts {
    MERGE("The latest answer to each question counts"),
    FIRST("The first counts"),
    LAST("The last counts"),
    BEST("The one with the most marks counts");

    private record Choice(Student student, String question) {}

    private final String rule;

    Attempts(String rule) {
        this.rule = rule;
    }

    /** The rule as a sentence, without its full stop. */
    public String rule() {
        return rule;
    }

    /** The answers that can count. The best is not known before they are graded. */
    List<Answer> keep(List<Answer> answers) {
        return switch (this) {
            case MERGE, BEST -> answers;
            case FIRST -> choose(answers, (earlier, later) -> earlier);
            case LAST -> choose(answers, (earlier, later) -> later);
        };
    }

    /** Whether anyone has an attempt to choose. */
    static boolean areSeveral(List<Answer> answers) {
        return choices(answers).stream().anyMatch(attempts -> attempts.size() > 1);
    }

    /**
     * The answers of the attempts with the most marks; of equals, the later. An answer without marks is taken to have
     * them all, so that a total stays open rather than too low.
     *
     * @param grader is asked only about students who have several attempts
     */
    public static List<Answer> best(List<Answer> answers, Function<Answer, Grade> grader) {
        Map<Answer, BigDecimal> marks = new HashMap<>();
        Function<Answer, BigDecimal> marker =
                grader.andThen(grade -> Objects.requireNonNullElse(grade.marks(), grade.maxMarks()));
        Function<List<Answer>, BigDecimal> total = attempt -> {
            Map<String, BigDecimal> byQuestion = new HashMap<>();
            attempt.forEach(answer -> byQuestion.put(answer.question(), marks.computeIfAbsent(answer, marker)));
            return byQuestion.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        };
        return choose(
                answers, (earlier, later) -> total.apply(earlier).compareTo(total.apply(later)) > 0 ? earlier : later);
    }

    private static List<Answer> choose(List<Answer> answers, BinaryOperator<List<Answer>> better) {
        Set<Answer> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        choices(answers).forEach(attempts -> attempts.stream().reduce(better).ifPresent(chosen::addAll));
        return answers.stream().filter(chosen::contains).toList();
    }

    /** For each choice that is to be made, the attempts in their order. */
    private static Collection<List<List<Answer>>> choices(List<Answer> answers) {
        Map<Choice, List<List<Answer>>> choices = new LinkedHashMap<>();
        for (Answer answer : answers) {
            boolean whole = answer.attempt() > 0;
            List<List<Answer>> attempts = choices.computeIfAbsent(
                    new Choice(answer.student(), whole ? "" : answer.question()), choice -> new ArrayList<>());
            if (!whole
                    || attempts.isEmpty()
                    || attempts.get(attempts.size() - 1).get(0).attempt() != answer.attempt()) {
                attempts.add(new ArrayList<>());
            }
            attempts.get(attempts.size() - 1).add(answer);
        }
        return choices.values();
    }
}
