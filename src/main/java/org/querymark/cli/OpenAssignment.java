package org.querymark.cli;

import java.io.PrintWriter;
import java.util.List;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.exchange.script.SqlScript;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grader;
import org.querymark.sandbox.Sandbox;

/**
 * An assignment's files installed in a sandbox of their own, for as long as one command runs.
 *
 * @param assignment without the objects that PostgreSQL refused
 * @param skipped a note for each of those
 */
record OpenAssignment(Sandbox sandbox, AssignmentGrader grader, Assignment assignment, List<String> skipped)
        implements AutoCloseable {
    private record Opened(Assignment assignment, AssignmentGrader grader) {}

    /** A fault in a script is reported at its place in the instructor's file. What is skipped is noted on {@code err}. */
    static OpenAssignment of(AssignmentBundle bundle, PrintWriter err) {
        Sandbox sandbox = Sandbox.temporary();
        try {
            SqlScript.Loaded<Opened> loaded = bundle.script().load(script -> {
                Assignment assignment = bundle.assignmentOn(script);
                return new Opened(assignment, new Grader(sandbox).open(assignment));
            });
            Terminal.printNotes(loaded.skipped(), err);
            Terminal.printNotes(loaded.result().grader.notes(), err);
            return new OpenAssignment(sandbox, loaded.result().grader, loaded.result().assignment, loaded.skipped());
        } catch (RuntimeException e) {
            sandbox.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try (sandbox) {
            grader.close();
        }
    }
}
