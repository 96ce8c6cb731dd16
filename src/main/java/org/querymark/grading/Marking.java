package org.querymark.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.querymark.edit.Edit;
import org.querymark.grading.policy.MarkingPolicy;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.Severity;

/**
 * Works out the marks of one question's answers from their verdicts and edits. Nothing is run, so a stored grade can be
 * marked again when the rubric changes.
 */
public final class Marking {
    private static final int PLACES = 2;

    private final BigDecimal full;
    private final BigDecimal ceiling;
    private final Rubric rubric;
    private final MarkingPolicy policy;
    private final MarkingPolicy byDefaults;

    private Marking(Question question) {
        full = question.marks();
        ceiling = Objects.requireNonNullElse(question.options().wrongAnswerCeiling(), BigDecimal.ONE);
        rubric = question.rubric();
        policy = MarkingPolicy.of(rubric, question.weights());
        byDefaults = MarkingPolicy.of(Rubric.UNSTATED.withPolicy(rubric.policy()), question.weights());
    }

    public static Marking of(Assignment assignment, Question question) {
        return of(question.inheriting(assignment.weights(), assignment.wrongAnswerCeiling(), assignment.rubric()));
    }

    /** For a question that has {@linkplain Question#inheriting inherited} what its assignment says. */
    public static Marking of(Question question) {
        return new Marking(question);
    }

    BigDecimal full() {
        return full;
    }

    /** The question's rubric over its assignment's. */
    public Rubric rubric() {
        return rubric;
    }

    /** Whether the grade was stored without its mistakes, which the policy needs. Until then it is marked by its edits. */
    public boolean needsRegrade(Grade grade) {
        return rubric.policyInForce() == Policy.RUBRIC
                && grade.edits().stream().anyMatch(edit -> edit.mistake() == null);
    }

    /**
     * The share of the marks that edits take under the default deductions. A search chooses between fixes by it, so
     * that a change of a deduction changes no fix.
     */
    public double loss(List<Edit> edits, double modelSize) {
        return 1 - price(byDefaults, edits, modelSize).left().doubleValue();
    }

    /** The grade with the marks and deductions that it earns here. */
    public Grade mark(Grade grade) {
        if (grade.verdict() == Verdict.UNDECIDED) {
            return grade.withMarks(null, full, Collections.nCopies(grade.edits().size(), BigDecimal.ZERO));
        }
        List<Edit> fixes =
                grade.edits().stream().filter(edit -> !isRequirement(edit)).toList();
        MarkingPolicy.Price price = grade.verdict().isRight() || !fixes.isEmpty()
                ? price(policy, fixes, grade.modelSize())
                : new MarkingPolicy.Price(BigDecimal.ZERO, List.of());
        BigDecimal most = grade.verdict().isRight() ? BigDecimal.ONE : ceiling;
        BigDecimal left = price.left().min(most);

        // The requirements take what they say, as far as there is anything left. The fixes share the rest of the loss.
        double sum = price.parts().stream().mapToDouble(Double::doubleValue).sum();
        double scale = sum == 0 ? 0 : (1 - left.doubleValue()) / sum;
        Iterator<Double> ofFixes = price.parts().iterator();
        List<Double> parts = new ArrayList<>();
        for (Edit edit : grade.edits()) {
            if (isRequirement(edit)) {
                BigDecimal taken = rubric.deduction(Objects.requireNonNull(edit.mistake()))
                        .movePointLeft(2)
                        .min(left);
                left = left.subtract(taken);
                parts.add(taken.doubleValue());
            } else {
                parts.add(ofFixes.next() * scale);
            }
        }
        BigDecimal marks = rounded(left, most);
        // What the ceiling alone takes from an answer whose mistakes are free is no mistake's.
        BigDecimal before = sum == 0 ? rounded(price.left().min(most), most) : full;
        return grade.withMarks(marks, full, shared(before.subtract(marks), parts));
    }

    private static boolean isRequirement(Edit edit) {
        return edit.mistake() != null && edit.mistake().kind().severity() == Severity.REQUIREMENT;
    }

    private static MarkingPolicy.Price price(MarkingPolicy policy, List<Edit> edits, double modelSize) {
        List<Double> fatal = edits.stream()
                .map(edit -> edit.mistake() != null
                                && Rubric.leavesNothing(edit.mistake().kind())
                        ? 1.0
                        : 0.0)
                .toList();
        return fatal.contains(1.0) ? new MarkingPolicy.Price(BigDecimal.ZERO, fatal) : policy.price(edits, modelSize);
    }

    /** To the nearest step. Rounding never gives back the whole of a deduction, and never passes the ceiling. */
    private BigDecimal rounded(BigDecimal share, BigDecimal most) {
        if (share.compareTo(BigDecimal.ONE) >= 0) {
            return full;
        }
        BigDecimal step = rubric.stepInForce();
        BigDecimal steps = full.multiply(share)
                .divide(step, 0, RoundingMode.HALF_UP)
                .min(full.divide(step, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE))
                .min(full.multiply(most).divide(step, 0, RoundingMode.FLOOR));
        return steps.max(BigDecimal.ZERO).multiply(step).setScale(PLACES, RoundingMode.HALF_UP);
    }

    /** Marks in proportion to the parts. They are steps in a rounded running total, so they add up to {@code lost}. */
    static List<BigDecimal> shared(BigDecimal lost, List<Double> parts) {
        double total = parts.stream().mapToDouble(Double::doubleValue).sum();
        double spent = 0;
        BigDecimal taken = BigDecimal.ZERO;
        List<BigDecimal> shares = new ArrayList<>();
        for (double part : parts) {
            spent += part;
            BigDecimal takenNow = lost.multiply(BigDecimal.valueOf(total == 0 ? 0 : spent / total))
                    .setScale(PLACES, RoundingMode.HALF_UP);
            shares.add(takenNow.subtract(taken));
            taken = takenNow;
        }
        return shares;
    }
}
