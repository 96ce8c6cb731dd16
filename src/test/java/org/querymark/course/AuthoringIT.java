package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.account.Privilege;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.question.Bundles;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionChecks;
import org.querymark.course.question.Trial;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Role;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.edit.Component;
import org.querymark.edit.Weights;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Zips;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.schema.Assumptions;

class AuthoringIT extends CourseFixture {
    @Inject
    AnswerImports imports;

    @Inject
    Bundles bundles;

    @Inject
    QuestionChecks checks;

    @Test
    void whatDoesNotRunIsNotStored() {
        Task task = published(Mode.GRADED);
        SchemaDefinition withoutPrice =
                new SchemaDefinition("Shop", "CREATE TABLE item (name text)", "", Assumptions.NONE);

        assertRefused(
                        Reason.INVALID,
                        () -> schemas.create(
                                course,
                                new SchemaDefinition("Bad", "CREATE TABLE t (a nosuchtype)", "", Assumptions.NONE)))
                .hasMessageContaining("nosuchtype");
        assertRefused(
                        Reason.INVALID,
                        () -> questions.create(
                                task.assignment(),
                                new Question("2", "", BigDecimal.ONE, List.of("SELECT cost FROM item"))))
                .hasMessageContaining("cost");
        assertRefused(Reason.INVALID, () -> questions.create(task.assignment(), DEAR_ITEMS))
                .hasMessageContaining("label");
        assertRefused(Reason.INVALID, () -> schemas.update(schema, 0, withoutPrice))
                .hasMessageContaining("would break");
        assertRefused(Reason.INVALID, () -> schemas.delete(schema, 0)).hasMessageContaining("uses this schema");
        assertThat(schemas.list(course)).hasSize(1);
        assertThat(questions.list(task.assignment())).hasSize(1);

        publishing.withdraw(task.assignment(), version(task));
        schemas.update(schema, 0, withoutPrice);
        assertRefused(Reason.INVALID, () -> publishing.publish(task.assignment(), version(task)))
                .hasMessageContaining("price");
    }

    @Test
    void anAssignmentCannotBorrowAnotherCoursesSchema() {
        Task task = draft(AssignmentSettings.of("Shopping", Mode.GRADED));
        Account outsider = account("outsider", Privilege.TEACHER);
        long elsewhere = as(outsider, () -> courses.create("Elsewhere", BERLIN).getId());
        long foreign = as(outsider, () -> schemas.create(elsewhere, SHOP).getId());

        assertRefused(
                Reason.NOT_FOUND,
                () -> assignments.update(task.assignment(), 0, foreign, AssignmentSettings.of("Mine", Mode.GRADED)));
        assertRefused(Reason.NOT_FOUND, () -> as(outsider, () -> bundles.copy(task.assignment(), elsewhere)));
        assertRefused(Reason.NOT_FOUND, () -> bundles.copy(task.assignment(), elsewhere));
    }

    @Test
    void aCopyInAnotherCourseIsADraftWithTheSameQuestions() {
        Task task = published(Mode.GRADED);
        long second = questions
                .create(task.assignment(), new Question("2", "All items.", BigDecimal.ONE, List.of("TABLE item")))
                .getId();
        questions.move(second, -1);

        CourseAssignment copy = bundles.copy(
                task.assignment(), courses.create("Next year", BERLIN).getId());

        assertThat(copy.getState()).isEqualTo(AssignmentState.DRAFT);
        assertThat(questions.list(copy.getId()))
                .extracting(CourseQuestion::getLabel)
                .containsExactly("2", "1");
        assertThat(bundles.export(copy.getId())).isEqualTo(bundles.export(task.assignment()));
    }

    @Test
    void aTrialShowsWhatWeightsDo() {
        Task task = draft(AssignmentSettings.of("Shopping", Mode.GRADED));
        Question weighted = new Question(
                "1",
                "",
                BigDecimal.TEN,
                List.of(RIGHT),
                List.of(),
                new Weights(Map.of(Component.SELECTION, 5.0)),
                QuestionOptions.DEFAULT,
                List.of());

        Trial trial = checks.tryAnswer(task.assignment(), weighted, WRONG);

        assertThat(trial.grade().marks()).isLessThan(trial.marksWithEvenWeights());
        assertThat(checks.report(task.question()).datasets()).isNotEmpty();
    }

    @Test
    void anArchiveBringsEverythingBack() {
        Task task =
                published(settings(Mode.GRADED, HintLevel.WHAT, Timetable.ALWAYS_OPEN, marking(2, Counting.BEST, 0)));
        extensions.grant(task.assignment(), student.getId(), new ExtensionGrant(null, null, 1, "Ünusual"));
        long id = graded(student, task, WRONG);
        clusters.override(
                task.question(),
                Map.of(studentWork.get(id).submission().getCluster(), 0L),
                new BigDecimal("2.50"),
                "Two\nlines");
        imports.store(
                task.assignment(),
                List.of(new CollectedAnswer(classmate.getId(), task.question(), RIGHT)),
                FROM_A_FILE);
        await("the imported answer's grade", () -> marks(classmate, task) != null);
        rosters.remove(enrol("leaver", Role.STUDENT).getId(), 0);
        regrades.start(task.assignment(), task.question(), "");
        awaitRegrades(task);
        release(task);
        as(student, () -> feedbacks.contest(id, "Why?"));
        byte[] original = archives.export(course);

        long restored =
                archives.restore(InputFile.of("course.zip", original), Map.of()).getId();

        assertThat(withoutIds(archives.export(restored)))
                .isEqualTo(withoutIds(original))
                .allSatisfy((file, rows) -> assertThat(rows).as(file).isNotEmpty());
        assertThat(gradebooks.ofCourse(restored).rows())
                .isEqualTo(gradebooks.ofCourse(course).rows());
    }

    @Test
    void aDamagedArchiveLeavesNothing() {
        published(Mode.GRADED);
        Folder archive = Folder.unzip(InputFile.of("course.zip", archives.export(course)));
        BiFunction<String, String, Course> restoreWith = (pattern, replacement) -> archives.restore(
                InputFile.of(
                        "course.zip",
                        Zips.pack(archive.paths().stream()
                                .map(path -> InputFile.ofText(
                                        path,
                                        archive.file(path).text(new Notes()).replaceAll(pattern, replacement)))
                                .toList())),
                Map.of());

        assertRefused(Reason.INVALID, () -> restoreWith.apply("\"version\":\\d+,\"people", "\"version\":99,\"people"))
                .hasMessageContaining("version 99");
        assertRefused(Reason.INVALID, () -> restoreWith.apply("\"course_id\":\\d+", "\"course_id\":0"))
                .hasMessageContaining("damaged");
        assertRefused(Reason.INVALID, () -> restoreWith.apply("GRADED", "UNHEARD"))
                .hasMessageContaining("damaged");
        assertRefused(Reason.INVALID, () -> restoreWith.apply("Europe/Berlin", "Nowhere"))
                .hasMessageContaining("damaged");
        assertRefused(Reason.INVALID, () -> restoreWith.apply("\"people\":.*", "\"others\":[]}"))
                .hasMessageContaining("damaged");
        assertRefused(Reason.INVALID, () -> archives.restore(InputFile.ofText("notes.txt", "Not a zip"), Map.of()));
        assertThat(courses.mine()).hasSize(1);
    }

    /** A table that is added later must be archived, or be listed here as no part of a course. */
    @Test
    void anArchiveHoldsEveryTableOfACourse() {
        List<?> files = records.rows("""
                SELECT tablename || '.jsonl' FROM pg_tables WHERE schemaname = current_schema AND tablename NOT IN
                ('account', 'account_link', 'api_token', 'guess', 'sign_up', 'scheduled_tasks', 'flyway_schema_history',
                 -- Made again for each preview.
                 'proposed_grade',
                 -- A platform knows this server and these ids, so a restored course is linked anew.
                 'platform', 'signing_key', 'ticket', 'external_login', 'linked_course', 'linked_member', 'placement',
                 'score_check', 'sent_score')""");

        assertThat(List.<Object>copyOf(withoutIds(archives.export(course)).keySet()))
                .containsExactlyInAnyOrderElementsOf(files);
    }

    private static Map<String, String> withoutIds(byte[] zip) {
        Folder archive = Folder.unzip(InputFile.of("course.zip", zip));
        return archive.paths().stream()
                .filter(path -> path.endsWith(".jsonl"))
                .collect(Collectors.toMap(
                        path -> path,
                        path -> archive.file(path).text(new Notes()).replaceAll("\"(\\w+_)?id\":\\d+", "")));
    }
}
