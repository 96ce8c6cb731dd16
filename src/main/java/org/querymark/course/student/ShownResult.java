package org.querymark.course.student;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.grading.Counterexample;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Verdict;
import org.querymark.parse.Problem;

/**
 * As much of a grade as a student may see.
 *
 * @param marks after any override and late penalty
 * @param counts whether this is the attempt that gives the mark
 * @param problem why the answer is invalid
 * @param mistakes the same edits, by the mistake that they fix
 * @param rightExcept "Right, except when ...", if it fails in edge cases alone and hints are given
 * @param moreHints whether {@link Feedbacks#revealHint} would tell more
 * @param fixedSql their query with the edits made; only once marks are released
 * @param comment what the staff said when they set the marks; null if the marks are the grader's
 */
public record ShownResult(
        Verdict verdict,
        BigDecimal marks,
        BigDecimal marksBeforePenalty,
        BigDecimal maxMarks,
        boolean counts,
        boolean rightOnSampleOnly,
        @Nullable Problem problem,
        List<Counterexample> counterexamples,
        List<ShownEdit> edits,
        List<ShownMistake> mistakes,
        @Nullable String rightExcept,
        HintLevel hintLevel,
        boolean moreHints,
        @Nullable String fixedSql,
        @Nullable String comment,
        boolean contestable,
        List<ShownContest> contests) {
    public ShownResult {
        counterexamples = List.copyOf(counterexamples);
        edits = List.copyOf(edits);
        mistakes = List.copyOf(mistakes);
        contests = List.copyOf(contests);
    }

    /** Whether the staff have given it full marks, which the grader did not. */
    public boolean accepted() {
        return comment != null && !verdict.isRight() && marksBeforePenalty.compareTo(maxMarks) >= 0;
    }
}
