package org.querymark.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grader;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.QuestionOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Sandbox;

/**
 * Installs the assignment anew for each measurement, so that nothing is remembered from an earlier one. Its connections
 * are opened beforehand, as those of a running server are.
 */
record Rig(Sandbox sandbox, Assignment assignment, Workers workers) {
    /** Enough queries for each thread to come by a connection of its own. */
    private static final List<String> TRIVIAL = IntStream.range(0, 20 * Workers.COUNT)
            .mapToObj(number -> "SELECT " + number)
            .toList();

    AssignmentGrader grader() {
        AssignmentGrader grader = new Grader(sandbox).open(assignment);
        Question trivial = new Question(
                "",
                "",
                BigDecimal.ONE,
                List.of("SELECT -1"),
                List.of(),
                Weights.EVEN,
                QuestionOptions.DEFAULT,
                List.of());
        QuestionGrader question = grader.question(trivial, List.of(Dataset.EMPTY));
        workers.map(TRIVIAL, sql -> question.grade(sql, SearchMode.GREEDY));
        return grader;
    }

    Installation installation() {
        Installation installation = sandbox.install(
                assignment.dialect(), assignment.schema(), assignment.sampleData(), assignment.assumptions());
        Database empty = installation.database(Dataset.EMPTY);
        workers.map(TRIVIAL, sql -> installation.run(sql, List.of(installation.sample(), empty)));
        return installation;
    }
}
