package org.querymark.cli;

import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grader;
import org.querymark.sandbox.Sandbox;

/** An assignment's files installed in a sandbox of their own, for as long as one command runs. */
record OpenAssignment(Sandbox sandbox, AssignmentGrader grader) implements AutoCloseable {
    /** A fault in a script is reported at its place in the instructor's file. */
    static OpenAssignment of(AssignmentBundle bundle) {
        Sandbox sandbox = Sandbox.temporary();
        try {
            return new OpenAssignment(sandbox, new Grader(sandbox).open(bundle.assignment()));
        } catch (RuntimeException e) {
            sandbox.close();
            throw bundle.script()
                    .locate(e)
                    .<RuntimeException>map(located -> located)
                    .orElse(e);
        }
    }

    @Override
    public void close() {
        try (sandbox) {
            grader.close();
        }
    }
}
