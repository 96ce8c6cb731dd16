package org.querymark.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.querymark.api.ApiClient.Reply;
import org.querymark.course.Records;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.account.OwnAccount;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.grades.Mark;
import org.querymark.testing.ServerTest;

/** Uses the API over HTTP. It runs inside the server only so that it can make accounts and tokens. */
class ApiIT extends ServerTest {
    private static final String MODEL = "SELECT name FROM item WHERE price > 10";
    private static final String BUNDLE = """
            title: Shöp exam
            schema:
              sql: |
                CREATE TABLE item (id int PRIMARY KEY, name text NOT NULL, price int NOT NULL);
                INSERT INTO item VALUES (1, 'pen', 10), (2, 'lamp', 30);
            weights: {distinct: 2}
            settings: {mode: graded, description: Read first., dueAt: 2999-05-31 23:59, attempts: 2, counting: last, latePenalty: 2.5}
            questions:
              - {id: 1, text: Name the dear items., marks: 10, answers: [%s]}
              - {id: 2, text: Count them., marks: 5, answers: [SELECT count(*) FROM item]}
            """.formatted(MODEL);

    @Inject
    private HttpServletRequest request;

    @Inject
    private Records records;

    @Inject
    private Directory directory;

    @Inject
    private Caller caller;

    @Inject
    private OwnAccount ownAccount;

    @Inject
    private Courses courses;

    @Inject
    private Rosters rosters;

    private final String run = UUID.randomUUID().toString();
    private ApiClient instructor;
    private ApiClient assistant;
    private ApiClient student;
    private ApiClient outsider;
    private String course;

    @BeforeEach
    void makeCourse() {
        // Arquillian also calls this outside the server, where nothing is injected.
        if (records == null) {
            return;
        }
        assistant = logIn("assistant");
        student = logIn("student");
        outsider = logIn("outsider");
        instructor = logIn("instructor");
        long id = courses.create("Databases", ZoneId.of("Europe/Berlin")).getId();
        rosters.enrol(
                id,
                List.of(
                        new RosterEntry(profile("assistant"), Role.ASSISTANT, LmsIdentity.NONE),
                        new RosterEntry(profile("student"), Role.STUDENT, new LmsIdentity("S1", "", "", ""))));
        course = "/courses/" + id;
    }

    @Test
    void needsATokenThatHasNotBeenRevoked() {
        ApiClient nobody = new ApiClient(request.getLocalPort(), null);
        nobody.get("/courses").isRefused(401, "Bearer");
        assertThat(nobody.get("/courses").header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(nobody.get("/openapi.json").at("/info/title")).isEqualTo("Querymark");
        assertThat(instructor.get("/courses").at("/items/0/role")).isEqualTo("instructor");
        ownAccount.revokeToken(ownAccount.tokens().get(0).getId());
        instructor.get("/courses").isRefused(401, "revoked");
    }

    @Test
    void anExamGoesFromItsBundleToItsGrades() throws InterruptedException {
        String assignment = published(BUNDLE);
        String question =
                "/questions/" + student.get(course + "/assignments").at("/items/0/questions/0/id") + "/submissions";
        student.json("POST", question, "{\"sql\": \"SELECT name FORM item\"}").isRefused(422, "no attempt was used");
        Reply receipt = student.json("POST", question, "{\"sql\": \"SELECT name FROM item WHERE price >= 10\"}");
        String submission = "/submissions/" + receipt.at("/id");
        assertThat(receipt.header("Location")).endsWith(submission);
        awaitGrades(assignment);

        assertThat(assistant.get(submission + "/result").at("/grade/verdict")).isEqualTo("wrong");
        assertThat(student.get(submission).at("/status")).isEqualTo("withheld");
        assertThat(student.json("POST", submission + "/hints", "").text()
                        + student.get(question).text()
                        + student.get(assignment).text())
                .doesNotContain("wrong", "price > 10");

        assertThat(instructor
                        .json("PUT", assignment + "/state", "{\"state\": \"released\"}")
                        .at("/state"))
                .isEqualTo("released");
        Reply shown = student.get(submission);
        assertThat(shown.at("/result/counterexamples/0")).contains("INSERT INTO item");
        String marks = Mark.of(new BigDecimal(shown.at("/result/marks"))).text();
        Reply csv = assistant.get(assignment + "/grades?format=csv");
        assertThat(csv.text()).contains(",S1," + marks + ",not submitted," + marks);
        assertThat(csv.header("Content-Disposition")).contains("shop-exam-grades.csv");
        assertThat(assistant.get(course + "/grades?format=canvas").text())
                .contains("Section,Shöp exam", "Points Possible,,,,,15");
        assertThat(assistant.get(assignment + "/grades?format=moodle").header("Querymark-Note"))
                .isNotEmpty();
        assertThat(assistant.get(course + "/grades").at("/columns/0/label")).isEqualTo("Shöp exam");
    }

    @Test
    void givesEachRoleTheRightsThatItHasInThePages() {
        String draft = "/assignments/"
                + instructor.upload(course + "/assignments", BUNDLE).at("/id");
        student.get(draft).isRefused(404, "does not exist");
        assertThat(student.get(course + "/assignments").json().get("items")).isEmpty();
        assertThat(assistant.get(course + "/assignments").at("/items/0/state")).isEqualTo("draft");

        String assignment = published(BUNDLE);
        String question = "/questions/" + student.get(assignment).at("/questions/0/id") + "/submissions";
        String submission = "/submissions/"
                + student.json("POST", question, "{\"sql\": \"SELEC\", \"evenIfInvalid\": true}")
                        .at("/id");
        for (String forStaff : List.of(
                assignment + "/bundle",
                assignment + "/submissions",
                assignment + "/grades",
                assignment + "/grades?format=xlsx",
                course + "/grades",
                submission + "/result")) {
            assertThat(assistant.get(forStaff).status()).as(forStaff).isEqualTo(200);
            student.get(forStaff).isRefused(403, "Only the course's");
            outsider.get(forStaff).isRefused(404, "does not exist");
        }
        for (String forInstructors : List.of(course + "/assignments", course + "/roster", assignment + "/answers")) {
            assistant.upload(forInstructors, BUNDLE).isRefused(403, "instructors");
            outsider.upload(forInstructors, BUNDLE).isRefused(404, "does not exist");
        }
        assistant
                .json("PUT", assignment + "/state", "{\"state\": \"released\"}")
                .isRefused(403, "instructors");
        assistant.get(submission).isRefused(404, "does not exist");
        outsider.json("POST", question, "{\"sql\": \"SELECT 1\"}").isRefused(404, "does not exist");
    }

    @Test
    void aDeductionIsPreviewedAndChanged() throws InterruptedException {
        String assignment =
                published(BUNDLE.replace("marks: 10,", "marks: 10, requirements: [{avoid: limit, deduction: 5}],"));
        Reply seen = student.get(assignment);
        assertThat(seen.at("/questions/0/requirements/0/text")).isEqualTo("Do not use `LIMIT`.");
        String id = seen.at("/questions/0/id");
        String submission = "/submissions/"
                + student.json(
                                "POST",
                                "/questions/" + id + "/submissions",
                                "{\"sql\": \"SELECT name FROM item WHERE price >= 10\"}")
                        .at("/id");
        awaitGrades(assignment);
        String rubric = assignment + "/rubric?question=" + id;
        String key = assistant.get(rubric).at("/mistakes/0/mistake");
        assertThat(assistant.get(submission + "/result").at("/grade/edits/0/mistake"))
                .startsWith("boundary")
                .isEqualTo(key);
        String change = "{\"roundTo\": 0.5, \"deductions\": {\"boundary\": 37}}";

        student.get(rubric).isRefused(403, "Only the course's");
        assistant.json("PATCH", rubric, change).isRefused(403, "instructors");
        instructor
                .json("PATCH", rubric, "{\"deductions\": {\"bounday\": 5}}")
                .isRefused(422, "nearest kind is `boundary`");
        instructor.json("PATCH", rubric, "{\"marking\": 3}").isRefused(400, "rubric or edits");
        assertThat(instructor.json("PATCH", rubric + "&dryRun=true", change).at("/moves/0/after"))
                .isEqualTo("6.5");
        assertThat(instructor.get(rubric).at("/roundTo")).isEqualTo("0.01");
        assertThat(instructor.json("PATCH", rubric, change).at("/applied")).isEqualTo("true");
        assertThat(assistant.get(submission + "/result").at("/grade/edits/0/deduction"))
                .isEqualTo("3.5");
        assertThat(instructor.json("PATCH", rubric, "{\"roundTo\": null}").at("/moves/0/after"))
                .isEqualTo("6.3");

        String assumption = "{\"assumptions\": [{\"table\": \"item\", \"kind\": \"check\", \"body\": \"price > 10\"}]}";
        instructor.json("POST", assignment + "/rubric/assumptions", assumption).isRefused(422, "price > 10");
        assertThat(instructor
                        .json("POST", assignment + "/rubric/assumptions", assumption.replace("> 10", "> 0"))
                        .at("/marking"))
                .isEqualTo("rubric");
    }

    @Test
    void aBundleComesOutAndInAgainWithoutLoss() {
        byte[] first = instructor.get(published(BUNDLE) + "/bundle").response().body();
        String copy = "/assignments/"
                + instructor.upload(course + "/assignments", first).at("/id");
        assertThat(instructor.get(copy + "/bundle").response().body()).isEqualTo(first);
        Reply again = instructor.get(copy);
        assertThat(Stream.of("/dueAt", "/attemptsAllowed", "/counting", "/latePenalty", "/description")
                        .map(again::at))
                .containsExactly("2999-05-31T21:59:00Z", "2", "last", "2.5", "Read first.");
    }

    @Test
    void aBundleThatFailsLeavesNothing() {
        instructor
                .upload(course + "/assignments", BUNDLE.replace("(1, 'pen'", "('one', 'pen'"))
                .isRefused(422, "line 2: invalid input syntax");
        instructor
                .upload(course + "/assignments", BUNDLE.replace("count(*)", "nothing"))
                .isRefused(422, "nothing");
        instructor
                .upload(course + "/assignments", BUNDLE.replace("mode: graded", "mode: exam"))
                .isRefused(422, "one of learning, graded");
        assertThat(instructor.get(course + "/assignments").json().get("items")).isEmpty();
    }

    @Test
    void importsARosterAndAnswersOnceAndOnlyWhenAsked() throws InterruptedException {
        String assignment = published(BUNDLE);
        String roster = "Name;ID number;Email\nTest Known;S1;known-%1$s@example.org\nTest New;S2;new-%1$s@example.org"
                .formatted(run);
        assertThat(instructor.upload(course + "/roster?dryRun=true", roster).at("/added"))
                .isEqualTo("1");
        assertThat(instructor.upload(course + "/roster", roster).at("/added")).isEqualTo("1");
        assertThat(instructor.upload(course + "/roster", roster).at("/unchanged"))
                .isEqualTo("2");

        String answers = "student,question,sql\nS1,1,SELECT 1\nS1,1,%s\nTest New,2,\nlate-%s,1,SELECT 1\nS1,9,x"
                .formatted(MODEL, run);
        Reply preview = instructor.upload(assignment + "/answers?dryRun=true", answers);
        assertThat(Stream.of("/answers", "/strangers/0", "/leftOut").map(preview::at))
                .containsExactly("3", "late-" + run, "1");
        Reply first = instructor.upload(assignment + "/answers", answers);
        assertThat(Stream.of("/imported/stored", "/imported/ofStrangers").map(first::at))
                .containsExactly("2", "1");
        Reply second = instructor.upload(assignment + "/answers?enrol=true", answers);
        assertThat(Stream.of("/imported/stored", "/imported/unchanged", "/imported/enrolled")
                        .map(second::at))
                .containsExactly("1", "2", "1");

        awaitGrades(assignment);
        assertThat(instructor.get(assignment + "/grades?format=csv").text())
                .contains(",S1,10,not submitted,10", ",S2,not submitted,0,0");
        Reply page = instructor.get(assignment + "/submissions?limit=2");
        Reply last = instructor.get(page.at("/next").substring(Api.ROOT.length()));
        assertThat(List.of(
                        page.json().get("items").size(),
                        last.json().get("items").size()))
                .containsExactly(2, 1);
        assertThat(last.json().get("next").isNull()).isTrue();
    }

    @Test
    void readsItsOwnWorkbookAsARoster() {
        byte[] workbook =
                instructor.get(course + "/grades?format=xlsx").response().body();
        assertThat(instructor.upload(course + "/roster", workbook).at("/unchanged"))
                .isEqualTo("1");
    }

    @Test
    void answersMistakesWithProblemDetails() {
        String submit = "/questions/1/submissions";
        instructor.get("/nowhere").isRefused(404, "openapi.json");
        instructor.get("/assignments/x").isRefused(404, "no such address");
        instructor.json("DELETE", "/courses", "").isRefused(405, "method");
        instructor.upload(submit, "sql=1").isRefused(415, "application/json");
        instructor.json("POST", submit, "{\"sql\": ").isRefused(400, "JSON");
        instructor.json("POST", submit, "{\"query\": \"x\"}").isRefused(400, "no field `query`");
        instructor.json("POST", submit, "{}").isRefused(400, "`sql` is missing");
        instructor.json("POST", submit, " ".repeat(FileLimits.MEGABYTE + 1)).isRefused(413, "limit of 1 MB");
        instructor.get(course + "/grades?format=pdf").isRefused(400, "moodle");
        instructor
                .upload(course + "/roster?dryrun=true", "email\na@example.org")
                .isRefused(400, "no parameter `dryrun`");
        instructor
                .upload(course + "/roster", new byte[FileLimits.FILE_BYTES + 1])
                .isRefused(413, "limit of 50 MB");
        instructor.upload(course + "/roster", "").isRefused(422, "it is empty");
    }

    private Profile profile(String name) {
        return new Profile(name + "-" + run, "Test " + name, "");
    }

    private ApiClient logIn(String name) {
        caller.become(records.inTransaction(() -> directory.open(profile(name), Privilege.TEACHER))
                .getId());
        return new ApiClient(request.getLocalPort(), ownAccount.createToken("Tests"));
    }

    private String published(String bundle) {
        String assignment = "/assignments/"
                + instructor.upload(course + "/assignments", bundle).at("/id");
        assertThat(instructor
                        .json("PUT", assignment + "/state", "{\"state\": \"published\"}")
                        .at("/state"))
                .isEqualTo("published");
        return assignment;
    }

    private void awaitGrades(String assignment) throws InterruptedException {
        for (int tries = 0; instructor.get(assignment + "/grades").text().contains("\"pending\":true"); tries++) {
            assertThat(tries).as("seconds of waiting for the grades").isLessThan(240);
            Thread.sleep(1000);
        }
    }
}
