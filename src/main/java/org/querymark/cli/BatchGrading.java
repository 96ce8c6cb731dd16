package org.querymark.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Sitting;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;

/** Grades answers on every processor, and hands them on in their own order. */
final class BatchGrading {
    /** How many answers may be finished while an earlier one is still being graded. */
    private static final int AHEAD = 500;
    /** More threads than this would only wait for the sandbox's connections. */
    private static final int MOST_THREADS = 16;

    private BatchGrading() {}

    /** Prepares every question before the first answer, so that an unusable one is refused before any output. */
    static void run(
            AssignmentGrader grader,
            Assignment assignment,
            List<Answer> answers,
            SearchMode search,
            Consumer<GradedAnswer> sink)
            throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            Map<String, List<String>> given = answers.stream()
                    .collect(Collectors.groupingBy(
                            Answer::question, Collectors.mapping(Answer::sql, Collectors.toList())));
            Map<String, Future<QuestionGrader>> preparing = new LinkedHashMap<>();
            for (Question question : assignment.questions()) {
                // A question that nobody answers needs no datasets, but its model answers must still run.
                List<String> ofClass = given.get(question.id());
                preparing.put(
                        question.id(),
                        threads.submit(() -> ofClass != null
                                ? grader.question(question).forClass(ofClass)
                                : grader.question(question, List.of())));
            }
            Map<String, QuestionGrader> questions = new HashMap<>();
            for (Map.Entry<String, Future<QuestionGrader>> entry : preparing.entrySet()) {
                questions.put(entry.getKey(), await(entry.getValue()));
            }
            Deque<Future<GradedAnswer>> pending = new ArrayDeque<>();
            Sitting sitting = new Sitting(
                    List.copyOf(preparing.keySet()),
                    answers,
                    (answer, earlier) -> Objects.requireNonNull(questions.get(answer.question()))
                            .grade(answer.sql(), earlier, search));
            for (Answer answer : answers) {

                pending.add(threads.submit(() -> new GradedAnswer(answer, sitting.grade(answer))));
                if (pending.size() > AHEAD) {
                    sink.accept(await(pending.remove()));
                }
            }
            while (!pending.isEmpty()) {
                sink.accept(await(pending.remove()));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static <T> T await(Future<T> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
