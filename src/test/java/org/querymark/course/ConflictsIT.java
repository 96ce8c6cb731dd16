package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;
import org.querymark.schema.Assumptions;

/** Two people edit one thing: the second is told so, and the first one's change stands. */
class ConflictsIT extends CourseFixture {
    @Test
    void aStaleFormChangesNothing() {
        Task task = draft(AssignmentSettings.of("Shopping", Mode.GRADED));
        Enrolment enrolment = enrol("edited", Role.STUDENT);
        long extension = extensions
                .grant(task.assignment(), student.getId(), new ExtensionGrant(null, FAR_OFF, 1, ""))
                .getId();

        firstWins(
                text -> courses.update(course, 0, text, BERLIN),
                () -> courses.get(course).getTitle());
        firstWins(
                text -> schemas.update(
                        schema, 0, new SchemaDefinition(text, SHOP.ddl(), SHOP.sampleData(), Assumptions.NONE)),
                () -> schemas.get(schema).getName());
        firstWins(
                text -> assignments.update(task.assignment(), 0, schema, AssignmentSettings.of(text, Mode.GRADED)),
                () -> assignments.get(task.assignment()).getTitle());
        firstWins(
                text -> questions.update(task.question(), 0, new Question("1", text, BigDecimal.TEN, List.of(RIGHT))),
                () -> questions.get(task.question()).getQuestion().text());
        firstWins(
                text -> extensions.update(extension, 0, new ExtensionGrant(null, FAR_OFF, 1, text)),
                () -> extensions.list(task.assignment()).get(0).getGrant().reason());
        firstWins(
                text -> rosters.update(enrolment.getId(), 0, Role.STUDENT, new LmsIdentity(text, "", "", "")),
                () -> records.find(Enrolment.class, enrolment.getId())
                        .getIdentity()
                        .idNumber());
    }

    @Test
    void aStaleReviewChangesNoMark() {
        Task task = published(Mode.LEARNING);
        long id = graded(student, task, WRONG);
        String cluster = studentWork.get(id).submission().getCluster();
        Supplier<String> comment = () -> studentWork.get(id).submission().getOverrideComment();

        firstWins(text -> clusters.override(task.question(), Map.of(cluster, 0L), BigDecimal.ONE, text), comment);
        firstWins(text -> studentWork.override(id, BigDecimal.ONE, BigDecimal.TEN, text), comment);
        release(task);
        as(student, () -> feedbacks.contest(id, "Why?"));
        long contest = contests.inbox(course).get(0).getId();
        firstWins(
                text -> contests.answer(
                        contest, 0, contests.get(contest).getSubmission().getMarksBeforePenalty(), null, text),
                () -> contests.get(contest).getReply());
    }

    @Test
    void ofEditsAtTheSameMomentJustOneSucceeds() throws Exception {
        List<Object> results = atOnce(
                4,
                instructor,
                () -> courses.update(course, 0, UUID.randomUUID().toString(), BERLIN)
                        .getVersion());

        assertThat(results).containsExactlyInAnyOrder(1L, Reason.CONFLICT, Reason.CONFLICT, Reason.CONFLICT);
    }

    @Test
    void twoTabsCannotShareTheLastAttempt() throws Exception {
        Task task =
                published(settings(Mode.GRADED, HintLevel.NONE, Timetable.ALWAYS_OPEN, marking(1, Counting.LAST, 0)));

        List<Object> results = atOnce(
                2,
                student,
                () -> submissions.submit(task.question(), RIGHT).feedback().attempt());

        assertThat(results).containsExactlyInAnyOrder(1, Reason.FORBIDDEN);
    }

    private static void firstWins(Consumer<String> edit, Supplier<String> stored) {
        edit.accept("First");
        assertRefused(Reason.CONFLICT, () -> edit.accept("Second")).hasMessageContaining("Someone else changed");
        assertThat(stored.get()).isEqualTo("First");
    }
}
