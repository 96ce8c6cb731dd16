package org.querymark.course.rubric;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Words;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.submission.Submission;
import org.querymark.grading.policy.MistakeKeys;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.Mistake;

/**
 * A new rubric for an assignment or for one of its questions.
 *
 * @param questionId null for the assignment's own rubric
 * @param seen the rubric as the caller saw it, so that nobody else's change is overwritten
 */
public record RubricChange(long assignmentId, @Nullable Long questionId, Rubric seen, Rubric wanted) {
    /**
     * The change that an edit makes of what was seen.
     *
     * @throws RefusedException if the edit gives no valid rubric
     */
    public static RubricChange of(RubricSheet sheet, UnaryOperator<Rubric> edit) {
        return new RubricChange(
                sheet.assignmentId(),
                sheet.questionId(),
                sheet.stated(),
                Input.checked(() -> edit.apply(sheet.stated())));
    }

    /** The rubric that a question in its scope will be marked by. */
    Rubric inForceFor(CourseQuestion question) {
        return questionId == null
                ? wanted.overriddenBy(question.getQuestion().rubric())
                : question.getAssignment().getMarking().rubric().overriddenBy(wanted);
    }

    /** What a rubric leaves unsaid is as {@code inherited} has it. */
    String inWords(Rubric inherited) {
        Rubric before = inherited.overriddenBy(seen);
        Rubric after = inherited.overriddenBy(wanted);
        List<String> parts = new ArrayList<>();
        if (before.policyInForce() != after.policyInForce()) {
            parts.add("marking by " + after.policyInForce().key());
        }
        if (before.stepInForce().compareTo(after.stepInForce()) != 0) {
            parts.add("marks are rounded to " + after.stepInForce().toPlainString());
        }
        Set<String> keys = new TreeSet<>(seen.deductions().keySet());
        keys.addAll(wanted.deductions().keySet());
        for (String key : keys) {
            Mistake mistake = MistakeKeys.parse(key).orElseThrow();
            if (!Submission.same(seen.deductions().get(key), wanted.deductions().get(key))) {
                parts.add("“" + mistake.title() + "” costs "
                        + after.deduction(mistake).toPlainString() + "%, not "
                        + before.deduction(mistake).toPlainString() + "%");
            }
        }
        return Words.some(parts);
    }
}
