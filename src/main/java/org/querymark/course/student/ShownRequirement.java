package org.querymark.course.student;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;

/**
 * What a question asks for besides its rows.
 *
 * @param text with SQL between backquotes
 * @param deduction the percentage of the question's marks that breaking it takes off
 */
public record ShownRequirement(String text, BigDecimal deduction) {
    static List<ShownRequirement> of(Question question, Rubric assignments) {
        Rubric rubric = assignments.overriddenBy(question.rubric());
        return question.requirements().stream()
                .map(each -> new ShownRequirement(each.text(), rubric.deduction(each.mistake())))
                .toList();
    }
}
