package org.querymark.exchange.answers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.querymark.exchange.Student;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Grade;

/** The answers of a class, each of which may read the views of its author's answers to earlier questions. Thread-safe. */
public final class Sitting {
    private final List<String> questions;
    private final Map<Student, List<Answer>> withViews;
    private final BiFunction<Answer, List<EarlierAnswer>, Grade> grader;

    /** The questions are given by their ids, in their order. */
    public Sitting(
            List<String> questions, List<Answer> answers, BiFunction<Answer, List<EarlierAnswer>, Grade> grader) {
        this.questions = List.copyOf(questions);
        this.withViews = answers.stream()
                .filter(answer -> EarlierAnswer.mayDefineView(answer.sql()))
                .collect(Collectors.groupingBy(Answer::student));
        this.grader = grader;
    }

    /** Of several answers to an earlier question, that of the same attempt counts. */
    public Grade grade(Answer answer) {
        List<EarlierAnswer> earlier = withViews.getOrDefault(answer.student(), List.of()).stream()
                .filter(other -> place(other) < place(answer))
                .sorted(Comparator.comparingInt(this::place)
                        .thenComparing(other -> other.attempt() == answer.attempt()))
                .map(other -> new EarlierAnswer(other.question(), other.sql(), () -> grade(other)))
                .toList();
        return grader.apply(answer, earlier);
    }

    private int place(Answer answer) {
        return questions.indexOf(answer.question());
    }
}
