package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Mode;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.review.ImportEffects;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.student.Feedback;
import org.querymark.exchange.InputFile;

/** An exam that was sat elsewhere: imported, corrected, undone and released. */
class ImportsIT extends CourseFixture {
    @Inject
    AnswerImports imports;

    private void store(Task task, String sql, ImportOptions options) {
        imports.store(task.assignment(), List.of(new CollectedAnswer(student.getId(), task.question(), sql)), options);
        await(
                "the grade",
                () -> studentWork.of(task.assignment(), student.getId()).get(0).grade() != null);
    }

    private void undoLatest(Task task) {
        imports.undo(imports.list(task.assignment()).stream()
                .filter(made -> made.getUndoneAt() == null)
                .findFirst()
                .orElseThrow()
                .getId());
    }

    @Test
    void aCorrectionReplacesABetterAnswerOnRecordAndCanBeUndone() {
        Task task = draft(AssignmentSettings.of("Exam", Mode.GRADED));
        store(task, RIGHT, FROM_A_FILE);
        store(task, WRONG, ImportOptions.from("corrected.csv"));

        assertThat(marks(student, task)).isLessThan(BigDecimal.TEN);
        assertThat(gradebooks.ofCourse(course).columns())
                .extracting(Gradebook.Heading::label)
                .containsExactly("Exam");
        assertThat(studentWork.changes(task.assignment(), null)).singleElement().satisfies(change -> {
            assertThat(change.getOldMarks()).isEqualByComparingTo("10");
            assertThat(change.getReason()).contains("corrected.csv");
        });
        assertRefused(
                Reason.CONFLICT,
                () -> imports.undo(imports.list(task.assignment()).get(1).getId()));

        long copy = archives.restore(InputFile.of("course.zip", archives.export(course)), Map.of())
                .getId();
        Task restored = new Task(assignments.list(copy).get(0).getId(), 0);
        undoLatest(restored);
        assertThat(marks(student, restored)).isEqualByComparingTo("10");
        assertThat(marks(student, task)).isLessThan(BigDecimal.TEN);

        undoLatest(restored);
        assertThat(marks(student, restored)).isNull();
        assignments.delete(restored.assignment(), version(restored));
        courses.delete(course, "Databases");
    }

    @Test
    void theStaffsMarksPassToTheCorrectionUnlessTheyAreLetGo() {
        Task task = draft(AssignmentSettings.of("Exam", Mode.GRADED));
        store(task, WRONG, FROM_A_FILE);
        studentWork.override(
                studentWork
                        .of(task.assignment(), student.getId())
                        .get(0)
                        .submission()
                        .getId(),
                null,
                BigDecimal.ONE,
                "Copied");
        assertThat(imports.preview(
                        task.assignment(), List.of(new CollectedAnswer(student.getId(), task.question(), RIGHT))))
                .isEqualTo(new ImportEffects(0, 1, 1, 0));

        store(task, RIGHT, FROM_A_FILE);
        assertThat(marks(student, task)).isEqualByComparingTo("1");
        assertThat(studentWork
                        .of(task.assignment(), student.getId())
                        .get(0)
                        .submission()
                        .isOverrideOutdated())
                .isTrue();

        undoLatest(task);
        store(task, RIGHT, new ImportOptions("again.csv", false, false));
        assertThat(marks(student, task)).isEqualByComparingTo("10");
    }

    @Test
    void nobodyReplacesAnImportedAnswerAndNobodySubmitsToAnExamSatElsewhere() {
        Task task = published(Mode.GRADED);
        store(task, WRONG, FROM_A_FILE);
        assertRefused(Reason.FORBIDDEN, () -> submit(student, task, RIGHT)).hasMessageContaining("collected elsewhere");
        assertThat(submit(classmate, task, WRONG).attempt()).isEqualTo(1);

        store(task, RIGHT, new ImportOptions("all.csv", true, true));
        assertRefused(Reason.FORBIDDEN, () -> submit(classmate, task, RIGHT));
        assertThat(as(student, () -> feedbacks.history(task.question())))
                .extracting(Feedback::answer)
                .containsExactly(RIGHT);
    }
}
