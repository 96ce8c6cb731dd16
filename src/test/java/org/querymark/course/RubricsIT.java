package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.Mode;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.gradebook.Statistics;
import org.querymark.course.rubric.RubricChange;
import org.querymark.course.rubric.RubricEffect;
import org.querymark.course.rubric.RubricSheet;
import org.querymark.course.rubric.RubricSheets;
import org.querymark.course.rubric.Rubrics;
import org.querymark.course.student.ShownMistake;
import org.querymark.course.submission.MarkChange;
import org.querymark.grading.policy.Policy;
import org.querymark.mistake.MistakeKind;

/** Changes of a rubric, and what they do to stored marks. */
class RubricsIT extends CourseFixture {
    @Inject
    RubricSheets sheets;

    @Inject
    Rubrics rubrics;

    @Inject
    Statistics statistics;

    private static RubricChange deduction(RubricSheet sheet, String key, int percent) {
        return RubricChange.of(sheet, rubric -> rubric.withDeduction(key, BigDecimal.valueOf(percent)));
    }

    private static RubricEffect whenReady(Supplier<RubricEffect> call) {
        await("the answers to be graded in the other way", () -> call.get().waiting() == 0);
        return call.get();
    }

    @Test
    void aDeductionMovesEveryMarkThatHasItButNoOverride() {
        Task task = published(Mode.LEARNING);
        graded(student, task, WRONG);
        long other = graded(classmate, task, "select I.NAME from item i where 10 <= i.price");
        studentWork.override(other, null, BigDecimal.ONE, "Copied");
        BigDecimal before = marks(student, task);
        RubricSheet sheet = sheets.ofQuestion(task.question());
        assertThat(sheet.lines()).map(RubricSheet.Line::answers).containsExactly(2);
        assertThat(statistics.of(task.assignment()).questions().get(0).mistakes())
                .hasSize(1);
        RubricChange change = deduction(sheet, sheet.lines().get(0).key(), 45);

        RubricEffect preview = rubrics.preview(change);

        assertThat(preview.moves()).map(RubricEffect.Move::studentId).containsExactly(student.getId());
        assertThat(preview.overridden()).isOne();
        assertThat(marks(student, task)).isEqualTo(before);
        assertThat(sheets.ofQuestion(task.question())).isEqualTo(sheet);

        assertThat(rubrics.apply(change)).isEqualTo(preview);

        assertThat(marks(student, task)).isEqualByComparingTo("5.5");
        assertThat(marks(classmate, task)).isEqualByComparingTo("1");
        assertThat(regrades.list(task.assignment())).isEmpty();
        MarkChange recorded =
                studentWork.changes(task.assignment(), student.getId()).get(0);
        assertThat(recorded.getReason()).contains("boundary", "costs 45%");
        assertThat(recorded.getAuthor().getId()).isEqualTo(instructor.getId());
        assertRefused(Reason.CONFLICT, () -> rubrics.apply(deduction(sheet, "boundary", 5)));
        assertThat(submit(student, task, WRONG + ";").result().marks()).isEqualByComparingTo("5.5");
    }

    @Test
    void anAssignmentsDefaultCanChangeWhichAttemptCounts() {
        Task task = published(Mode.LEARNING);
        long first = graded(student, task, "SELECT name FROM item");
        graded(student, task, WRONG);

        rubrics.apply(deduction(sheets.ofAssignment(task.assignment()), "boundary", 100));

        assertThat(studentWork.get(first).counts()).isTrue();
        assertRefused(
                Reason.INVALID,
                () -> rubrics.apply(deduction(sheets.ofAssignment(task.assignment()), "boundary: item.price", 5)));
    }

    @Test
    void aStudentLearnsAMistakesNameAndPriceOnlyWithTheHintThatSaysWhatIsWrong() {
        Task task = published(Mode.LEARNING);
        long id = graded(student, task, WRONG);

        ShownMistake hidden =
                as(student, () -> feedbacks.get(id)).result().mistakes().get(0);
        ShownMistake shown =
                as(student, () -> feedbacks.revealHint(id)).result().mistakes().get(0);

        assertThat(Arrays.asList(hidden.name(), hidden.deduction())).containsOnlyNulls();
        assertThat(shown.name()).isEqualTo(MistakeKind.BOUNDARY.label());
        assertThat(shown.deduction().add(marks(student, task))).isEqualByComparingTo("10");
        assertThat(shown.toString()).doesNotContain("> 10");
    }

    @Test
    void anAssignmentOfTheReleaseKeepsItsMarksUntilItIsSwitchedAsPreviewed() {
        long restored = restoreRelease();
        RubricSheet sheet = assignments.list(restored).stream()
                .map(each -> sheets.ofAssignment(each.getId()))
                .filter(each -> each.unnamed() > 0)
                .findFirst()
                .orElseThrow();
        Gradebook before = gradebooks.ofAssignment(sheet.assignmentId());
        assertThat(sheet.inForce().policyInForce()).isEqualTo(Policy.EDITS);
        assertThat(rubrics.preview(deduction(sheet, "boundary", 90)).moves()).isEmpty();
        RubricChange change = RubricChange.of(sheet, rubric -> rubric.withPolicy(Policy.RUBRIC));

        RubricEffect preview = whenReady(() -> rubrics.preview(change));

        assertThat(preview.moves()).isNotEmpty();
        assertThat(gradebooks.ofAssignment(sheet.assignmentId())).isEqualTo(before);
        assertThat(rubrics.apply(change)).isEqualTo(preview);
        assertThat(gradebooks.ofAssignment(sheet.assignmentId())).isNotEqualTo(before);
        assertThat(sheets.ofAssignment(sheet.assignmentId()).unnamed()).isZero();
    }
}
