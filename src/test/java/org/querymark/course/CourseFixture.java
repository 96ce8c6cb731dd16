package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.archive.Archives;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Extensions;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.gradebook.Gradebooks;
import org.querymark.course.marking.Regrade;
import org.querymark.course.question.Publishing;
import org.querymark.course.question.Questions;
import org.querymark.course.review.Clusters;
import org.querymark.course.review.Contests;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.review.Regrades;
import org.querymark.course.review.StudentWork;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.schemas.Schemas;
import org.querymark.course.student.Dashboard;
import org.querymark.course.student.Feedback;
import org.querymark.course.student.Feedbacks;
import org.querymark.course.student.Submissions;
import org.querymark.course.student.Workbench;
import org.querymark.course.submission.Submission;
import org.querymark.edit.Weights;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;
import org.querymark.release.Released;
import org.querymark.schema.Assumptions;
import org.querymark.testing.ServerTest;

/** Gives each test a course of its own, in Berlin, with staff, two students and a schema. It starts as the instructor. */
abstract class CourseFixture extends ServerTest {
    static final SchemaDefinition SHOP = new SchemaDefinition(
            "Shop",
            "CREATE TABLE item (id int PRIMARY KEY, name text NOT NULL, price int NOT NULL)",
            "INSERT INTO item VALUES (1, 'pen', 2), (2, 'book', 10), (3, 'lamp', 30)",
            Assumptions.NONE);
    static final String RIGHT = "SELECT name FROM item WHERE price > 10";
    static final String WRONG = "SELECT name FROM item WHERE price >= 10";
    static final Question DEAR_ITEMS = new Question("1", "Name the dear items.", BigDecimal.TEN, List.of(RIGHT));
    static final ImportOptions FROM_A_FILE = ImportOptions.from("answers.csv");
    static final LocalDateTime FAR_OFF = LocalDateTime.of(2099, 1, 1, 0, 0);
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @Inject
    Records records;

    @Inject
    Caller caller;

    @Inject
    Directory directory;

    @Inject
    Courses courses;

    @Inject
    Rosters rosters;

    @Inject
    Schemas schemas;

    @Inject
    Assignments assignments;

    @Inject
    Extensions extensions;

    @Inject
    Questions questions;

    @Inject
    Publishing publishing;

    @Inject
    Submissions submissions;

    @Inject
    Feedbacks feedbacks;

    @Inject
    Dashboard dashboard;

    @Inject
    Workbench workbench;

    @Inject
    StudentWork studentWork;

    @Inject
    Clusters clusters;

    @Inject
    Regrades regrades;

    @Inject
    Contests contests;

    @Inject
    Gradebooks gradebooks;

    @Inject
    Archives archives;

    @Inject
    Instance<RequestContextController> requests;

    Account instructor;
    Account assistant;
    Account student;
    Account classmate;
    long course;
    long schema;

    private Long actingAs;
    private Course released;

    /** A published assignment and its one question. */
    record Task(long assignment, long question) {}

    @BeforeEach
    void makeCourse() {
        // Arquillian also calls this outside the server, where nothing is injected.
        if (records == null) {
            return;
        }
        instructor = account("instructor", Privilege.TEACHER);
        become(instructor.getId());
        course = courses.create("Databases", BERLIN).getId();
        assistant = enrol("assistant", Role.ASSISTANT).getAccount();
        student = enrol("student", Role.STUDENT).getAccount();
        classmate = enrol("classmate", Role.STUDENT).getAccount();
        schema = schemas.create(course, SHOP).getId();
    }

    @AfterEach
    void resumeClock() {
        TestClock.resume();
    }

    /** Restores the archive that release 0.1.0 wrote, and gives the course's id. */
    long restoreRelease() {
        released = archives.restore(Released.file(Released.ARCHIVE), Map.of());
        return released.getId();
    }

    /** That archive enrols the demo's accounts, whose dashboards other tests read. */
    @AfterEach
    void deleteRelease() {
        if (released != null) {
            become(instructor.getId());
            courses.delete(released.getId(), released.getTitle());
        }
    }

    static Profile profile(String name) {
        return new Profile(name + "-" + UUID.randomUUID(), "Test " + name, "");
    }

    static RosterEntry entry(Account account, Role role) {
        return new RosterEntry(new Profile(account.getUsername(), account.getName(), ""), role, LmsIdentity.NONE);
    }

    Account account(String name, Privilege privilege) {
        return records.inTransaction(() -> directory.open(profile(name), privilege));
    }

    Enrolment enrol(String name, Role role) {
        Profile profile = profile(name);
        return prepare(() -> {
            rosters.enrol(course, List.of(new RosterEntry(profile, role, LmsIdentity.NONE)));
            return rosters.list(course).stream()
                    .filter(each -> each.getAccount().getUsername().equals(profile.username()))
                    .findFirst()
                    .orElseThrow();
        });
    }

    <T> T as(Account account, Supplier<T> work) {
        Long former = actingAs;
        become(account == null ? null : account.getId());
        try {
            return work.get();
        } finally {
            become(former);
        }
    }

    /** Works as the instructor. A refusal here is the test's own fault, and must not pass for the one that it expects. */
    <T> T prepare(Supplier<T> work) {
        try {
            return as(instructor, work);
        } catch (RefusedException e) {
            throw new AssertionError("The preparation was refused", e);
        }
    }

    private void become(Long accountId) {
        actingAs = accountId;
        caller.become(accountId);
    }

    static AssignmentSettings settings(Mode mode, HintLevel hints, Timetable times, Marking marking) {
        return new AssignmentSettings("Shopping", "Read carefully.", mode, hints, times, marking);
    }

    static Marking marking(Integer attempts, Counting counting, int latePenalty) {
        return new Marking(attempts, counting, BigDecimal.valueOf(latePenalty), Weights.EVEN, null);
    }

    Task draft(AssignmentSettings settings) {
        return prepare(() -> {
            long assignment = assignments.create(schema, settings).getId();
            return new Task(assignment, questions.create(assignment, DEAR_ITEMS).getId());
        });
    }

    Task published(AssignmentSettings settings) {
        Task task = draft(settings);
        prepare(() -> publishing.publish(task.assignment(), version(task)));
        return task;
    }

    Task published(Mode mode) {
        return published(AssignmentSettings.of("Shopping", mode));
    }

    long version(Task task) {
        return prepare(() -> assignments.get(task.assignment()).getVersion());
    }

    void release(Task task) {
        prepare(() -> publishing.release(task.assignment(), version(task)));
    }

    Feedback submit(Account author, Task task, String sql) {
        return as(author, () -> submissions.submit(task.question(), sql).feedback());
    }

    /** Submits, and waits for the grade. Returns the submission's id. */
    long graded(Account author, Task task, String sql) {
        long id = submit(author, task, sql).submissionId();
        await("the grade", () -> !records.find(Submission.class, id).needsGrading());
        return id;
    }

    void awaitRegrades(Task task) {
        await(
                "the regrade",
                () -> prepare(() -> regrades.list(task.assignment())).stream().allMatch(Regrade::isFinished));
    }

    /** The student's total in the gradebook. */
    BigDecimal marks(Account account, Task task) {
        return prepare(() -> gradebooks.ofAssignment(task.assignment())).rows().stream()
                .filter(line -> line.studentId() == account.getId())
                .findFirst()
                .orElseThrow()
                .total();
    }

    /** Runs the work in several requests at once. Returns what each gave, or the reason for which it was refused. */
    List<Object> atOnce(int count, Account account, Supplier<Object> work)
            throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CountDownLatch ready = new CountDownLatch(count);
        Callable<Object> request = () -> {
            RequestContextController context = requests.get();
            context.activate();
            try {
                caller.become(account.getId());
                ready.countDown();
                ready.await();
                return work.get();
            } catch (RefusedException e) {
                return e.reason();
            } finally {
                context.deactivate();
            }
        };
        List<Object> results = new ArrayList<>();
        for (Future<Object> result : threads.invokeAll(Collections.nCopies(count, request))) {
            results.add(result.get());
        }
        threads.shutdown();
        return results;
    }

    static AbstractThrowableAssert<?, ?> assertRefused(Reason reason, ThrowingCallable operation) {
        return assertThatThrownBy(operation)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.reason())
                                .as(refusal.getMessage())
                                .isEqualTo(reason));
    }

    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start).as("the wait for " + what).isLessThan(PATIENCE.toNanos());
            java.util.concurrent.locks.LockSupport.parkNanos(
                    Duration.ofMillis(100).toNanos());
        }
    }
}
