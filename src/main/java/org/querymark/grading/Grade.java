package org.querymark.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.parse.Problem;

/**
 * The result of grading one answer. It holds what students must not always see: the edits quote a model answer.
 *
 * @param marks null if the verdict is UNDECIDED
 * @param passesSample whether the answer is right on the sample data; null if there is none or the answer did not run
 * @param counterexamples each model answer differs from the answer on one of them
 * @param modelSize the weighted size of the model answer that the edits lead to, or 0 without edits
 * @param fixedSql the student's own query with the edits made
 * @param problem why the answer is INVALID or UNDECIDED
 * @param cluster the same for a question's answers that have the same canonical form
 */
public record Grade(
        Verdict verdict,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        @Nullable Boolean passesSample,
        List<Counterexample> counterexamples,
        List<Edit> edits,
        double modelSize,
        @Nullable String fixedSql,
        @Nullable Problem problem,
        String cluster) {
    public Grade {
        counterexamples = List.copyOf(counterexamples);
        edits = List.copyOf(edits);
    }

    /**
     * Whether it is UNDECIDED because no dataset can test the answer, so that grading it again will not help. Unlike a
     * failure of the grader, it has the cluster of its canonical form.
     */
    public boolean awaitsInstructor() {
        return verdict == Verdict.UNDECIDED && !cluster.isEmpty() && !cluster.equals(verdict.key());
    }

    /** The marks that each edit took off. They are steps in a rounded running total, so they add up to what was lost. */
    public List<BigDecimal> deductions() {
        BigDecimal lost = marks == null ? BigDecimal.ZERO : maxMarks.subtract(marks);
        double total = edits.stream().mapToDouble(Edit::cost).sum();
        double spent = 0;
        BigDecimal taken = BigDecimal.ZERO;
        List<BigDecimal> deductions = new ArrayList<>();
        for (Edit edit : edits) {
            spent += edit.cost();
            BigDecimal takenNow = lost.multiply(BigDecimal.valueOf(total == 0 ? 0 : spent / total))
                    .setScale(2, RoundingMode.HALF_UP);
            deductions.add(takenNow.subtract(taken));
            taken = takenNow;
        }
        return deductions;
    }
}
