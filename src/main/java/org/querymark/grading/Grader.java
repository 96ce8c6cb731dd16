package org.querymark.grading;

import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.ScriptException;

/** The engine's entry point, shared by the command line, the web application and the tests. Thread-safe. */
public final class Grader {
    private final Sandbox sandbox;

    public Grader(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /**
     * Installs the assignment's schema and sample data in the sandbox. Its questions are not looked at yet.
     *
     * @throws UnusableAssignmentException with a {@link ScriptException} as its cause, if a script is at fault
     * @throws SandboxException if the sandbox has failed
     */
    public AssignmentGrader open(Assignment assignment) {
        try {
            return new AssignmentGrader(
                    assignment,
                    sandbox.install(
                            assignment.dialect(),
                            assignment.schema(),
                            assignment.sampleData(),
                            assignment.assumptions()));
        } catch (ScriptException unusable) {
            throw new UnusableAssignmentException(String.valueOf(unusable.getMessage()), unusable);
        }
    }
}
