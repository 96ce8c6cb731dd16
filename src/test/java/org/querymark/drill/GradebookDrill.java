package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Times the staff's pages for a course of 5,000 students, from the request to the last byte. It never fails on a figure. */
class GradebookDrill {
    private static final int STUDENTS = Integer.getInteger("students", 5_000);
    private static final int REPEATS = 9;

    /** Everyone has answered every question, with one of twenty mistakes. The last of the cohort is the instructor. */
    private static final String EVERYONE_ANSWERS = """
            DELETE FROM work;
            DELETE FROM enrolment WHERE account_id IN (SELECT id FROM account WHERE username NOT LIKE 'drill-%%');
            UPDATE enrolment SET role = 'INSTRUCTOR' WHERE account_id = (SELECT id FROM account WHERE username = 'drill-%d');
            INSERT INTO work (question_id, student_id, preview, attempts, counted_attempt, verdict, marks)
            SELECT q.id, e.account_id, false, 1, 1, 'WRONG', 1 FROM course_question q, enrolment e WHERE e.role = 'STUDENT';
            INSERT INTO submission (work_id, attempt, answer, submitted_at, receipt, imported, hint_level, graded_revision,
                verdict, automatic_marks, passes_sample, cluster, mistakes_json, override_comment, overridden_alone)
            SELECT id, 1, 'SELECT ' || student_id %% 20, now(), id, false, 'WHERE', 1,
                'WRONG', 1, false, student_id %% 20, '["Slip ' || student_id %% 20 || '"]', '', false
            FROM work""";

    @Test
    void theStaffOpenTheirPages() throws Exception {
        try (Node node = new Node("gradebook", Map.of())) {
            node.start();
            Cohort cohort = new Cohort(node::records, STUDENTS + 1, "Practice");
            cohort.awaitGrades();
            cohort.ask(EVERYONE_ANSWERS.formatted(STUDENTS));
            String course = "?course=" + cohort.ask("SELECT id FROM course").get(0);
            String practice = cohort.ask("SELECT id FROM course_assignment WHERE title = 'Practice'")
                    .get(0);
            String assignment = "?assignment=" + practice;
            List<String> questions = cohort.ask("SELECT id FROM course_question WHERE assignment_id = " + practice);
            StudentClient instructor = cohort.student(STUDENTS, node);
            instructor.logIn();

            System.out.printf("%d students, %d questions in the assignment%n", STUDENTS, questions.size());
            String everyone = STUDENTS + " students";
            time("The assignment's gradebook", instructor, "/review/marks" + assignment, everyone);
            time("The same, highest first", instructor, "/review/marks" + assignment + "&order=highest", everyone);
            time("The course's gradebook", instructor, "/review/gradebook" + course, everyone);
            time("The grades as CSV", instructor, "/files/download/grades" + assignment + "&format=csv", "drill-0");
            time(
                    "The questions to review",
                    instructor,
                    "/review/assignment" + assignment,
                    STUDENTS + " of " + STUDENTS);
            time("A question's clusters", instructor, "/review/question?question=" + questions.get(0), "Slip 1");
            time("The roster", instructor, "/teach/roster" + course, everyone);
        }
    }

    private static void time(String title, StudentClient browser, String address, String shown) throws Exception {
        List<Long> millis = new ArrayList<>();
        for (int i = 0; i <= REPEATS; i++) {
            long start = System.nanoTime();
            String page = browser.get(address);
            millis.add((System.nanoTime() - start) / 1_000_000);
            assertThat(page).as(title).contains(shown);
        }
        List<Long> later = millis.stream().skip(1).sorted().toList();
        System.out.printf("%s: first %d ms, then a median of %d ms%n", title, millis.get(0), later.get(REPEATS / 2));
    }
}
