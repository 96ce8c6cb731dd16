package org.querymark.course.demo;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.querymark.course.Records;
import org.querymark.course.account.Account;
import org.querymark.course.account.DemoMode;
import org.querymark.course.account.Directory;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.schemas.SchemaScripts;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.bundle.DemoAssignment;
import org.querymark.grading.Assignment;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;

/** Gives a server that has no account yet the demo course, if it was started with {@code --demo}. All or nothing. */
@Singleton
@Startup
@DependsOn("Migrations")
@TransactionManagement(TransactionManagementType.BEAN)
public class DemoCourse {
    private static final int EXAM_ATTEMPTS = 3;
    private static final int EXAM_TAKES_EVERY = 3;

    @Inject
    private Records records;

    @Inject
    private Directory directory;

    @Inject
    private SchemaGraders graders;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private SubmissionStore store;

    @Inject
    private JobQueue queue;

    @Inject
    private Clock clock;

    @Inject
    private DemoMode mode;

    @PostConstruct
    void seed() {
        if (!mode.isOn() || !directory.isEmpty()) {
            return;
        }
        Assignment example = DemoAssignment.assignment();
        SchemaDefinition definition =
                new SchemaDefinition("University", example.schema(), example.sampleData(), example.assumptions());
        SchemaOutline outline = graders.outline(definition);
        records.transact(() -> {
            directory.takeTurns();
            if (directory.isEmpty()) {
                CourseSchema schema = scripts.findOrAdd(course(), definition, outline);
                practice(schema, "Practice", example);
                exam(schema, example);
                Assignment statements = DemoAssignment.statements();
                practice(schema, statements.title(), statements);
            }
        });
    }

    private Course course() {
        Course course = records.add(new Course("Databases (demo)", ZoneId.systemDefault()));
        account(DemoLogin.ADMINISTRATOR, Privilege.ADMINISTRATOR);
        enrol(course, account(DemoLogin.INSTRUCTOR, Privilege.TEACHER), Role.INSTRUCTOR);
        enrol(course, account(DemoLogin.ASSISTANT, Privilege.MEMBER), Role.ASSISTANT);
        enrol(course, account(DemoLogin.STUDENT, Privilege.MEMBER), Role.STUDENT);
        return course;
    }

    private void practice(CourseSchema schema, String title, Assignment example) {
        Marking marking = new Marking(
                null,
                Counting.BEST,
                BigDecimal.ZERO,
                example.weights(),
                example.wrongAnswerCeiling(),
                example.rubric());
        String description = "Try as often as you like. Each answer is graded at once, with hints if it is not right.";
        publish(
                schema,
                new AssignmentSettings(
                        title, description, Mode.LEARNING, HintLevel.HOW, Timetable.ALWAYS_OPEN, marking),
                example.questions());
    }

    /** Some students have sat it already, so that there is something to review. */
    private void exam(CourseSchema schema, Assignment example) {
        Course course = schema.getCourse();
        LocalDateTime due = LocalDate.ofInstant(clock.instant(), course.getTimeZone())
                .plusWeeks(2)
                .atTime(17, 0);
        Marking marking = new Marking(
                EXAM_ATTEMPTS,
                Counting.LAST,
                BigDecimal.TEN,
                example.weights(),
                example.wrongAnswerCeiling(),
                example.rubric());
        AssignmentSettings settings = new AssignmentSettings(
                "Exam",
                "You get a receipt for each answer, and your marks when they are released.",
                Mode.GRADED,
                HintLevel.NONE,
                new Timetable(null, due, due.plusDays(2)),
                marking);
        List<Question> chosen = IntStream.range(0, example.questions().size())
                .filter(index -> index % EXAM_TAKES_EVERY == 1)
                .mapToObj(example.questions()::get)
                .toList();
        Map<String, CourseQuestion> questions = publish(schema, settings, chosen);
        Map<String, Enrolment> students = new HashMap<>();
        for (Answer answer : DemoAssignment.answers()) {
            CourseQuestion question = questions.get(answer.question());
            if (question != null) {
                Enrolment student = students.computeIfAbsent(answer.student().label(), name -> {
                    Profile profile = new Profile(name.replace(' ', '-'), name, "");
                    return enrol(course, directory.open(profile, Privilege.MEMBER), Role.STUDENT);
                });
                queue.grade(store.add(store.lockWork(question.getId(), student), answer.sql(), clock.instant(), true));
            }
        }
    }

    private Map<String, CourseQuestion> publish(
            CourseSchema schema, AssignmentSettings settings, List<Question> questions) {
        CourseAssignment assignment = records.add(new CourseAssignment(schema, settings));
        assignment.moveTo(AssignmentState.PUBLISHED);
        Map<String, CourseQuestion> byLabel = new HashMap<>();
        questions.forEach(question ->
                byLabel.put(question.id(), records.add(new CourseQuestion(assignment, byLabel.size() + 1, question))));
        return byLabel;
    }

    private Account account(DemoLogin login, Privilege privilege) {
        return directory.openForDemo(
                new Profile(login.username(), login.description(), ""), privilege, login.password());
    }

    private Enrolment enrol(Course course, Account account, Role role) {
        return records.add(new Enrolment(course, account, role, LmsIdentity.NONE));
    }
}
