package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.gradebook.QuestionStatistics;
import org.querymark.course.gradebook.Statistics;
import org.querymark.course.marking.Regrade;
import org.querymark.course.question.Bundles;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.Cluster;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.roster.Membership;
import org.querymark.course.roster.Role;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.student.ShownContest;
import org.querymark.course.submission.Submission;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;
import org.querymark.grading.Verdict;
import org.querymark.schema.Assumptions;

class ReviewIT extends CourseFixture {
    @Inject
    Statistics statistics;

    @Inject
    AnswerImports imports;

    @Inject
    Bundles bundles;

    @Test
    void clustersComeLargestFirstAndAnOverrideReachesLaterAnswers() {
        Task task = published(Mode.LEARNING);
        graded(enrol("first", Role.STUDENT).getAccount(), task, RIGHT);
        graded(student, task, WRONG);
        graded(classmate, task, "select NAME from ITEM where PRICE >= 10;");

        List<Cluster> found = clusters.list(task.question(), false);
        assertThat(found)
                .extracting(Cluster::verdict, Cluster::size)
                .containsExactly(tuple(Verdict.WRONG, 2), tuple(Verdict.PROVED, 1));
        clusters.override(
                task.question(), Map.of(found.get(0).key(), 0L), new BigDecimal("9.5"), "The question was unclear");
        Account latecomer = enrol("latecomer", Role.STUDENT).getAccount();
        graded(latecomer, task, WRONG);

        assertThat(List.of(student, classmate, latecomer))
                .allSatisfy(each -> assertThat(marks(each, task)).isEqualByComparingTo("9.5"));
        QuestionStatistics question =
                statistics.of(task.assignment()).questions().get(0);
        assertThat(question.marks().mean()).isEqualByComparingTo("9.63");
        assertThat(question.verdicts()).containsOnly(Map.entry(Verdict.PROVED, 1), Map.entry(Verdict.WRONG, 3));
        assertThat(question.mistakes().stream()
                        .mapToInt(QuestionStatistics.Mistake::students)
                        .sum())
                .isEqualTo(3);

        clusters.override(task.question(), Map.of(found.get(0).key(), 1L), null, "It was clear after all");
        assertThat(marks(student, task)).isEqualByComparingTo(found.get(0).lowestMarks());
    }

    @Test
    void acceptingRegradesShowsWhatChangedAndKeepsOverrides() {
        Task task = published(Mode.GRADED);
        graded(student, task, WRONG);
        studentWork.override(graded(classmate, task, WRONG), null, BigDecimal.ONE, "Copied");
        BigDecimal before = marks(student, task);

        as(assistant, () -> {
            clusters.accept(
                    task.question(),
                    clusters.list(task.question(), false).get(0).key(),
                    0,
                    "Both readings are fair");
            return task;
        });
        awaitRegrades(task);

        assertThat(marks(student, task)).isEqualByComparingTo("10");
        assertThat(marks(classmate, task)).isEqualByComparingTo("1");
        Regrade regrade = regrades.list(task.assignment()).get(0);
        assertThat(regrade.getDone()).isEqualTo(2);
        assertThat(regrades.changes(regrade.getId())).singleElement().satisfies(change -> {
            assertThat(change.getOldMarks()).isEqualByComparingTo(before);
            assertThat(change.getAuthor().getId()).isEqualTo(assistant.getId());
            assertThat(change.getReason()).contains("Both readings are fair");
        });
    }

    @Test
    void editingWhatTheGraderReadsRegradesAndEditingTheTextDoesNot() {
        Task task = published(Mode.LEARNING);
        graded(student, task, RIGHT);

        questions.update(task.question(), 0, new Question("1a", "Reworded", BigDecimal.TEN, List.of(RIGHT)));
        assertThat(regrades.list(task.assignment())).isEmpty();
        questions.update(task.question(), 1, new Question("1a", "Reworded", BigDecimal.ONE, List.of(RIGHT)));
        awaitRegrades(task);
        assertThat(marks(student, task)).isEqualByComparingTo("1");

        schemas.update(
                schema, 0, new SchemaDefinition("Renamed", SHOP.ddl() + "\n", SHOP.sampleData(), Assumptions.NONE));
        assertThat(regrades.list(task.assignment())).hasSize(1);
        schemas.update(schema, 1, new SchemaDefinition("Shop", SHOP.ddl(), "", Assumptions.NONE));
        assertThat(regrades.list(task.assignment())).hasSize(2);
        assertRefused(Reason.INVALID, () -> questions.delete(task.question(), 2));
        assertRefused(Reason.INVALID, () -> assignments.delete(task.assignment(), version(task)));
    }

    @Test
    void aClusterTellsOfMarksThatAreNotItsOwn() {
        Task task = published(Mode.LEARNING);
        long id = graded(student, task, WRONG);
        studentWork.override(graded(classmate, task, WRONG), null, BigDecimal.ONE, "Copied");
        clusters.override(
                task.question(), Map.of(records.find(Submission.class, id).getCluster(), 0L), BigDecimal.TEN, "Fair");
        assertThat(clusters.list(task.question(), false))
                .extracting(Cluster::markedApart)
                .containsExactly(1);

        // As a regrade does when the schema has changed their canonical form.
        records.execute(
                "UPDATE submission SET cluster = 'another' WHERE work_id IN (SELECT id FROM work WHERE question_id = ?1)",
                task.question());
        assertThat(clusters.list(task.question(), false))
                .extracting(Cluster::overrideMarks, Cluster::markedApart)
                .containsExactly(tuple(null, 2));
    }

    @Test
    void aCourseIsDeletedWithAllItsWorkAndNothingElse() {
        Task task = published(Mode.GRADED);
        long id = graded(student, task, WRONG);
        regrades.start(task.assignment(), task.question(), "");
        awaitRegrades(task);
        release(task);
        as(student, () -> feedbacks.contest(id, "Ten is dear."));
        long other = courses.create("Databases", BERLIN).getId();
        long copy = bundles.copy(task.assignment(), other).getId();

        assertRefused(Reason.INVALID, () -> courses.delete(course, "Database")).hasMessageContaining("title");
        assertThat(marks(student, task)).isNotNull();
        courses.delete(course, " Databases ");

        assertThat(records.rows("SELECT 1 FROM submission WHERE id = ?1", id)).isEmpty();
        assertThat(records.rows("SELECT 1 FROM course_schema WHERE id = ?1", schema))
                .isEmpty();
        assertThat(as(student, () -> courses.mine())).isEmpty();
        assertThat(courses.mine()).extracting(Membership::courseId).containsExactly(other);
        assertThat(questions.list(copy)).hasSize(1);
    }

    @Test
    void aContestIsAnsweredWithNewMarks() {
        Task task = published(Mode.GRADED);
        long id = graded(student, task, WRONG);
        release(task);
        as(student, () -> feedbacks.contest(id, "Ten is dear."));
        assertRefused(Reason.INVALID, () -> as(student, () -> feedbacks.contest(id, "Again")));
        long contest = contests.inbox(course).get(0).getId();

        BigDecimal seen = contests.get(contest).getSubmission().getMarksBeforePenalty();
        assertRefused(
                Reason.CONFLICT,
                () -> contests.answer(contest, 0, BigDecimal.ZERO, BigDecimal.TEN, "From an old page"));
        assertRefused(Reason.INVALID, () -> contests.answer(contest, 0, seen, new BigDecimal("10.5"), "Too generous"));
        contests.answer(contest, 0, seen, BigDecimal.TEN, "Agreed.");

        assertThat(contests.countOpen(course)).isZero();
        assertThat(marks(student, task)).isEqualByComparingTo("10");
        assertThat(as(student, () -> feedbacks.get(id)).result().contests())
                .extracting(ShownContest::reply)
                .containsExactly("Agreed.");
    }

    @Test
    void importedAnswersAreNeverLateAndAZeroDiffersFromNothing() {
        Timetable past =
                new Timetable(null, LocalDateTime.parse("2020-01-01T00:00"), LocalDateTime.parse("2020-01-02T00:00"));
        Task task = published(settings(Mode.GRADED, HintLevel.NONE, past, marking(1, Counting.LAST, 50)));
        Account absent = enrol("absent", Role.STUDENT).getAccount();
        List<CollectedAnswer> answers = List.of(
                new CollectedAnswer(student.getId(), task.question(), RIGHT),
                new CollectedAnswer(classmate.getId(), task.question(), ""));

        assertThat(imports.store(task.assignment(), answers, FROM_A_FILE)).isEqualTo(2);
        assertThat(imports.store(task.assignment(), answers, FROM_A_FILE)).isZero();
        assertRefused(
                Reason.INVALID,
                () -> imports.store(task.assignment(), List.of(answers.get(0), answers.get(0)), FROM_A_FILE));
        await("the grades", () -> marks(student, task) != null && marks(classmate, task) != null);

        assertThat(marks(student, task)).isEqualByComparingTo("10");
        assertThat(marks(classmate, task)).isZero();
        assertThat(marks(absent, task)).isNull();
    }
}
