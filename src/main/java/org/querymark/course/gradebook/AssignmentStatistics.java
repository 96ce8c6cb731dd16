package org.querymark.course.gradebook;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.exchange.grades.Distribution;

/**
 * How the students did at an assignment.
 *
 * @param students how many are enrolled
 * @param totals of those who have any marks
 */
public record AssignmentStatistics(
        int students, BigDecimal maxMarks, Distribution totals, List<QuestionStatistics> questions) {
    public AssignmentStatistics {
        questions = List.copyOf(questions);
    }
}
