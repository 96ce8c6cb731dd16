package org.querymark.course.gradebook;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.querymark.exchange.grades.Distribution;
import org.querymark.grading.Verdict;

/**
 * How the students did at one question.
 *
 * @param submitted how many students have submitted
 * @param pending how many of them are waiting for a grade
 * @param awaitingStaff how many of those wait for the staff, since no test can decide their answer
 * @param outdated how many marks that count were set by the staff before a change
 * @param verdicts how many of the attempts that count have each verdict
 * @param mistakes the commonest, over all attempts
 */
public record QuestionStatistics(
        long questionId,
        String label,
        BigDecimal maxMarks,
        int submitted,
        int pending,
        int awaitingStaff,
        int outdated,
        Distribution marks,
        Map<Verdict, Integer> verdicts,
        List<Mistake> mistakes) {
    /**
     * A mistake that students made.
     *
     * @param text with SQL between backquotes
     */
    public record Mistake(String text, int students) {}

    public QuestionStatistics {
        verdicts = Collections.unmodifiableMap(new TreeMap<>(verdicts));
        mistakes = List.copyOf(mistakes);
    }
}
