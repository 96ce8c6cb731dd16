package org.querymark.web.show;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.querymark.course.student.ShownResult;
import org.querymark.grading.Verdict;

/** How each verdict is shown. Null stands for an answer that has not been graded yet. */
@Named
@ApplicationScoped
public class Verdicts {
    private record Look(String label, String tone, String icon, String meaning) {}

    private static Look look(@Nullable Verdict verdict) {
        if (verdict == null) {
            return new Look("Being graded", "", "clock", "It is stored, and waits for its turn.");
        }
        return switch (verdict) {
            case PROVED ->
                new Look("Proved right", "good", "check", "It gives the right result on every valid database.");
            case PASSED ->
                new Look(
                        "Passed all tests",
                        "good",
                        "check",
                        "It gave the right result on every database that was tried.");
            case WRONG -> new Look("Wrong", "bad", "times", "There is a database on which it gives a wrong result.");
            case INVALID ->
                new Look(
                        "Does not run",
                        "bad",
                        "exclamation-triangle",
                        "The database rejects it, or it breaks a limit.");
            case BLANK -> new Look("Blank", "", "minus", "It holds no query.");
            case UNDECIDED ->
                new Look(
                        "Undecided",
                        "warn",
                        "question",
                        "The grader could not decide. It is tried again, or the staff mark it.");
        };
    }

    /** For the student whose answer it is. */
    public String headline(ShownResult result, boolean canTryAgain) {
        Verdict verdict = result.verdict();
        if (result.accepted()) {
            return "Accepted by the staff";
        }
        if (verdict == Verdict.UNDECIDED) {
            return "Marked by the staff";
        }
        if (verdict.isRight()) {
            boolean docked =
                    result.comment() == null && result.marksBeforePenalty().compareTo(result.maxMarks()) < 0;
            return docked ? "The rows are right, but a requirement is not met" : "That’s right";
        }
        return verdict == Verdict.WRONG ? (canTryAgain ? "Not right yet" : "Not right") : label(verdict);
    }

    public String label(@Nullable Verdict verdict) {
        return look(verdict).label();
    }

    public String tone(@Nullable Verdict verdict) {
        return look(verdict).tone();
    }

    public String icon(@Nullable Verdict verdict) {
        return look(verdict).icon();
    }

    public String meaning(@Nullable Verdict verdict) {
        return look(verdict).meaning();
    }
}
