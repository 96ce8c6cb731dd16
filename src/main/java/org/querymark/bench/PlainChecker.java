package org.querymark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.querymark.parse.AnswerText;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;

/**
 * The yardstick: a grader that runs every answer on each of its question's stored datasets, one statement at a time,
 * and compares the results. It gives no proof, counterexample or edits.
 *
 * <p>It is spared what a simple checker with ready databases would not do either: a dataset is loaded once for many
 * answers, a model answer runs once on it, and an answer that PostgreSQL has rejected is not sent again.
 */
final class PlainChecker {
    /** Enough that loading a dataset hardly counts, and few enough to keep every processor busy to the end. */
    private static final int ANSWERS_A_TASK = 100;

    private record Task(Workload workload, List<Database> databases, List<String> answers) {}

    private final Installation installation;
    private final AtomicLong statements = new AtomicLong();

    PlainChecker(Installation installation) {
        this.installation = installation;
    }

    /** For each answer, in order, whether it agrees with one model answer on every dataset. */
    List<Boolean> check(List<Workload> workloads, Workers workers) {
        List<Task> tasks = new ArrayList<>();
        for (Workload workload : workloads) {
            List<Database> databases = Stream.concat(
                            workload.datasets().stream(),
                            workload.question().datasets().stream().map(installation::datasetOf))
                    .map(installation::database)
                    .toList();
            List<String> answers = workload.answers();
            for (int from = 0; from < answers.size(); from += ANSWERS_A_TASK) {
                tasks.add(new Task(
                        workload, databases, answers.subList(from, Math.min(answers.size(), from + ANSWERS_A_TASK))));
            }
        }
        return workers.map(tasks, this::check).stream().flatMap(List::stream).toList();
    }

    /** How many times an answer was run. */
    long statements() {
        return statements.get();
    }

    private List<Boolean> check(Task task) {
        List<String> models = task.workload().models();
        boolean columnOrderCounts = task.workload().question().options().columnOrderCounts();
        List<Candidate> candidates = task.answers().stream()
                .map(sql -> new Candidate(AnswerText.of(sql), models))
                .toList();
        for (Database database : task.databases()) {
            candidates.forEach(candidate -> candidate.runOn(database, columnOrderCounts));
        }
        return candidates.stream().map(Candidate::isRight).toList();
    }

    private final class Candidate {
        private final String sql;
        private final List<String> agreeing;
        private boolean rejected;

        Candidate(AnswerText answer, List<String> models) {
            sql = answer.sql();
            agreeing = new ArrayList<>(models);
            rejected = answer.isBlank() || answer.problem().isPresent();
        }

        void runOn(Database database, boolean columnOrderCounts) {
            if (rejected) {
                return;
            }
            statements.incrementAndGet();
            Outcome outcome = database.run(sql);
            rejected =
                    outcome instanceof Outcome.Failed failed && !failed.error().isCausedByData();
            agreeing.removeIf(model -> database.expect(model)
                    .difference(sql, outcome, columnOrderCounts)
                    .isPresent());
        }

        boolean isRight() {
            return !rejected && !agreeing.isEmpty();
        }
    }
}
