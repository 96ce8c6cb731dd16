package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.querymark.course.account.Account;
import org.querymark.course.account.AccountLinks;
import org.querymark.course.account.Accounts;
import org.querymark.course.account.Logins;
import org.querymark.course.account.OwnAccount;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Setup;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Mode;
import org.querymark.course.gradebook.Statistics;
import org.querymark.course.question.Bundles;
import org.querymark.course.question.QuestionChecks;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.Cluster;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Invitations;
import org.querymark.course.roster.Joining;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.rubric.RubricChange;
import org.querymark.course.rubric.RubricSheets;
import org.querymark.course.rubric.Rubrics;
import org.querymark.course.rubric.SuggestedAssumptions;
import org.querymark.course.student.Draft;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Submission;
import org.querymark.course.transfer.AnswerFiles;
import org.querymark.course.transfer.AnswerPreview;
import org.querymark.course.transfer.ArchiveFiles;
import org.querymark.course.transfer.AssignmentFiles;
import org.querymark.course.transfer.GradeFiles;
import org.querymark.course.transfer.RosterFiles;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;

/** Calls every operation as every kind of person. An operation that has no row here fails the test. */
class RightsIT extends RightsFixture {
    private static final AssignmentSettings SETTINGS = AssignmentSettings.of("Shopping", Mode.LEARNING);
    private static final ExtensionGrant GRANT = new ExtensionGrant(null, FAR_OFF, 1, "");

    /** Too long to be hashed, which would take this test most of its time. */
    private static final String UNUSABLE_PASSWORD = "x".repeat(1_001);

    @Inject
    Setup setup;

    @Inject
    Logins logins;

    @Inject
    AccountLinks links;

    @Inject
    OwnAccount own;

    @Inject
    Accounts accounts;

    @Inject
    Joining joining;

    @Inject
    Invitations invitations;

    @Inject
    QuestionChecks checks;

    @Inject
    Bundles bundles;

    @Inject
    AnswerImports imports;

    @Inject
    Statistics statistics;

    @Inject
    RubricSheets sheets;

    @Inject
    Rubrics rubrics;

    @Inject
    SuggestedAssumptions suggestions;

    @Inject
    RosterFiles rosterFiles;

    @Inject
    AnswerFiles answerFiles;

    @Inject
    AssignmentFiles assignmentFiles;

    @Inject
    GradeFiles gradeFiles;

    @Inject
    ArchiveFiles archiveFiles;

    @Inject
    PlatformRows platformRows;

    @Test
    void everyOperationAdmitsJustThoseWhoMayUseIt() {
        gatherPeople();
        Task task = published(Mode.LEARNING);
        long submission = graded(student, task, WRONG);

        accountRows();
        courseRows();
        authoringRows(task);
        studentRows(task, submission);
        transferRows(task.assignment());
        reviewRows(task, submission);
        contestRows(task, submission);

        platformRows.addTo(this, task.assignment());

        assertThat(faults).isEmpty();
        assertThat(covered).containsExactlyInAnyOrderElementsOf(operations());
    }

    private void accountRows() {
        Account administrator = people.get(Who.ADMINISTRATOR);
        Supplier<String> link = () -> as(
                administrator,
                () -> accounts.passwordToken(account("new", Privilege.MEMBER).getId()));
        String token = as(student, () -> own.createToken("script"));
        row("Setup.isNeeded", ANYONE, () -> setup.isNeeded());
        row("Setup.accepts", ANYONE, () -> setup.accepts("a guess"));
        row(
                "Setup.createAdministrator",
                NONE,
                () -> setup.createAdministrator(
                        System.getenv("QUERYMARK_SETUP_TOKEN"), profile("second"), "a long password"));
        row("Logins.logIn", NONE, () -> logins.logIn(student.getUsername(), UNUSABLE_PASSWORD, "rights"));
        row("Logins.byToken", ANYONE, () -> logins.byToken(token));
        row(
                "AccountLinks.owner",
                ANYONE,
                () -> assertThat(links.owner(link.get())).isPresent());
        row("AccountLinks.choosePassword", ANYONE, upToThePassword(() -> links.choosePassword(link.get(), "short")));
        row("OwnAccount.get", LOGGED_IN, () -> own.get());
        row("OwnAccount.setTimeZone", LOGGED_IN, () -> own.setTimeZone(BERLIN));
        row(
                "OwnAccount.changePassword",
                LOGGED_IN,
                upToThePassword(() -> own.changePassword(UNUSABLE_PASSWORD, "a long password")));
        row("OwnAccount.tokens", LOGGED_IN, () -> own.tokens());
        row("OwnAccount.createToken", LOGGED_IN, () -> own.createToken("script"));
        row(
                "OwnAccount.revokeToken",
                AUTHOR,
                () -> own.revokeToken(as(student, () -> {
                    own.createToken("brief");
                    return own.tokens().get(0).getId();
                })));
        row("Accounts.search", ADMINISTRATOR, () -> accounts.search("test"));
        row("Accounts.get", ADMINISTRATOR, () -> accounts.get(student.getId()));
        row("Accounts.create", ADMINISTRATOR, () -> accounts.create(profile("new"), Privilege.ADMINISTRATOR));
        row(
                "Accounts.update",
                ADMINISTRATOR,
                () -> accounts.update(
                        account("new", Privilege.MEMBER).getId(), 0, profile("renamed"), Privilege.TEACHER, false));
        row("Accounts.passwordToken", ADMINISTRATOR, () -> accounts.passwordToken(student.getId()));
    }

    private void courseRows() {
        String code = prepare(() -> courses.renewJoinCode(
                        courses.create("Open course", BERLIN).getId())
                .getJoinCode());
        List<RosterEntry> entries = List.of(new RosterEntry(profile("listed"), Role.STUDENT, LmsIdentity.NONE));
        row("Courses.mine", LOGGED_IN, () -> courses.mine());
        row("Courses.membership", MEMBERS, () -> courses.membership(course));
        row("Courses.get", STAFF, () -> courses.get(course));
        row("Courses.create", TEACHERS, () -> courses.create("New", BERLIN));
        row("Courses.update", INSTRUCTOR, () -> courses.update(course, 0, "Renamed", BERLIN));
        row("Courses.renewJoinCode", INSTRUCTOR, () -> courses.renewJoinCode(course));
        row("Courses.closeToJoining", INSTRUCTOR, () -> courses.closeToJoining(course));
        long spare = prepare(() -> courses.create("Spare", BERLIN).getId());
        prepare(() -> rosters.enrol(spare, List.of(entry(student, Role.STUDENT), entry(assistant, Role.ASSISTANT))));
        row("Courses.delete", INSTRUCTOR, () -> courses.delete(spare, "Spare"));
        row("Joining.join", LOGGED_IN, () -> joining.join(code));
        row(
                "Joining.register",
                ANYONE,
                upToThePassword(() -> joining.register(code, profile("new"), "short", "rights")));
        row("Rosters.list", STAFF, () -> rosters.list(course));
        row("Rosters.preview", INSTRUCTOR, () -> rosters.preview(course, entries));
        row("Rosters.enrol", INSTRUCTOR, () -> rosters.enrol(course, entries));
        Enrolment promoted = enrol("promoted", Role.STUDENT);
        row("Rosters.update", INSTRUCTOR, () -> rosters.update(promoted.getId(), 0, Role.INSTRUCTOR, LmsIdentity.NONE));
        row("Invitations.invite", INSTRUCTOR, () -> invitations.invite(promoted.getId()));
        row("Invitations.inviteAll", INSTRUCTOR, () -> invitations.inviteAll(course));
        row("Invitations.leftOut", INSTRUCTOR, () -> invitations.leftOut(course));
        row("Rosters.remove", INSTRUCTOR, () -> rosters.remove(promoted.getId(), 1));
        row("Archives.export", INSTRUCTOR, () -> archives.export(course));
        InputFile archive = InputFile.of("course.zip", prepare(() -> archives.export(course)));
        row("Archives.preview", TEACHERS, () -> archives.preview(archive));
        row("Archives.restore", TEACHERS, () -> archives.restore(archive, Map.of()));
    }

    /** The instructor comes last in each row, so a thing that the row deletes is there for all the others to try. */
    private void authoringRows(Task task) {
        long spare = prepare(() -> schemas.create(course, SHOP).getId());
        row("Schemas.list", STAFF, () -> schemas.list(course));
        row("Schemas.get", STAFF, () -> schemas.get(schema));
        row("Schemas.definition", STAFF, () -> schemas.definition(schema));
        row("Schemas.outline", STAFF, () -> schemas.outline(schema));
        row("Schemas.create", INSTRUCTOR, () -> schemas.create(course, SHOP));
        row("Schemas.update", INSTRUCTOR, () -> schemas.update(spare, 0, SHOP));
        row("Schemas.delete", INSTRUCTOR, () -> schemas.delete(spare, 0));

        Task draft = draft(SETTINGS);
        long id = draft.assignment();
        row("Assignments.list", STAFF, () -> assignments.list(course));
        row("Assignments.get", STAFF, () -> assignments.get(task.assignment()));
        row("Assignments.create", INSTRUCTOR, () -> assignments.create(schema, SETTINGS));
        row("Assignments.update", INSTRUCTOR, () -> assignments.update(id, version(draft), schema, SETTINGS));
        row("Publishing.publish", INSTRUCTOR, () -> publishing.publish(id, version(draft)));
        row("Publishing.release", INSTRUCTOR, () -> publishing.release(id, version(draft)));
        row("Publishing.withdraw", INSTRUCTOR, () -> publishing.withdraw(id, version(draft)));
        row("Bundles.export", STAFF, () -> bundles.export(task.assignment()));
        Assignment bundle = prepare(() -> bundles.export(id));
        row("Bundles.create", INSTRUCTOR, () -> bundles.create(course, bundle, SETTINGS));
        row("Bundles.copy", INSTRUCTOR, () -> bundles.copy(id, course));
        row("Questions.list", STAFF, () -> questions.list(task.assignment()));
        row("Questions.get", STAFF, () -> questions.get(task.question()));
        row(
                "Questions.create",
                INSTRUCTOR,
                () -> questions.create(id, new Question("2", "", BigDecimal.ONE, List.of(RIGHT))));
        row("Questions.update", INSTRUCTOR, () -> questions.update(draft.question(), 0, DEAR_ITEMS));
        row("Questions.move", INSTRUCTOR, () -> questions.move(draft.question(), 1));
        row("QuestionChecks.report", STAFF, () -> checks.report(task.question()));
        row("QuestionChecks.tryAnswer", STAFF, () -> checks.tryAnswer(task.assignment(), DEAR_ITEMS, RIGHT));
        row("Questions.delete", INSTRUCTOR, () -> questions.delete(draft.question(), 0));

        Supplier<Long> newcomer =
                () -> enrol("newcomer", Role.STUDENT).getAccount().getId();
        Supplier<Long> extension =
                () -> prepare(() -> extensions.grant(id, newcomer.get(), GRANT).getId());
        row("Extensions.list", STAFF, () -> extensions.list(id));
        row("Extensions.grant", STAFF, () -> extensions.grant(id, newcomer.get(), GRANT));
        row("Extensions.update", STAFF, () -> extensions.update(extension.get(), 0, GRANT));
        row("Extensions.revoke", STAFF, () -> extensions.revoke(extension.get(), 0));
        row("Assignments.delete", INSTRUCTOR, () -> assignments.delete(id, version(draft)));
    }

    private void studentRows(Task task, long submission) {

        row("Dashboard.ofCourse", MEMBERS, () -> dashboard.ofCourse(course));
        row(
                "Workbench.saveDraft",
                MEMBERS,
                () -> workbench.saveDraft(task.question(), new Draft("SELECT", "tab", 1), ""));
        row("Workbench.run", MEMBERS, () -> workbench.run(task.question(), RIGHT));
        row("Feedbacks.history", MEMBERS, () -> feedbacks.history(task.question()));
        row("Feedbacks.get", AUTHOR, () -> feedbacks.get(submission));
        row("Feedbacks.revealHint", AUTHOR, () -> feedbacks.revealHint(submission));
        Task draft = draft(SETTINGS);
        Map.of(task, MEMBERS, draft, STAFF).forEach((each, allowed) -> {
            row("Dashboard.overview", allowed, () -> dashboard.overview(each.assignment()));
            row("Workbench.open", allowed, () -> workbench.open(each.question()));
            row("Submissions.submit", allowed, () -> submissions.submit(each.question(), WRONG));
            row("Submissions.submitOnce", allowed, () -> submissions.submitOnce(each.question(), RIGHT, false));
            row("Submissions.submitAnyway", allowed, () -> submissions.submitAnyway(each.question(), WRONG));
        });
    }

    private void reviewRows(Task task, long submission) {
        long id = task.assignment();
        Supplier<Cluster> cluster =
                () -> prepare(() -> clusters.list(task.question(), true).get(0));
        Supplier<Submission> stored = () -> records.find(Submission.class, submission);
        row("Gradebooks.ofCourse", STAFF, () -> gradebooks.ofCourse(course));
        row("Gradebooks.ofAssignment", STAFF, () -> gradebooks.ofAssignment(id));
        row("Statistics.of", STAFF, () -> statistics.of(id));
        row("StudentWork.get", STAFF, () -> studentWork.get(submission));
        row("StudentWork.of", STAFF, () -> studentWork.of(id, student.getId()));
        row("StudentWork.page", STAFF, () -> studentWork.page(id, 0, 10));
        row(
                "StudentWork.byReceipt",
                STAFF,
                () -> studentWork.byReceipt(course, stored.get().getReceipt()));
        row(
                "StudentWork.override",
                STAFF,
                () -> studentWork.override(submission, stored.get().getOverrideMarks(), BigDecimal.ONE, "Why"));
        row("StudentWork.changes", STAFF, () -> studentWork.changes(id, null));
        row("Clusters.list", STAFF, () -> clusters.list(task.question(), false));
        row(
                "Clusters.members",
                STAFF,
                () -> clusters.members(task.question(), cluster.get().key(), false));
        row(
                "Clusters.override",
                STAFF,
                () -> clusters.override(
                        task.question(),
                        Map.of(cluster.get().key(), cluster.get().edition()),
                        BigDecimal.ONE,
                        "Why"));
        row("RubricSheets.ofAssignment", STAFF, () -> sheets.ofAssignment(id));
        row("RubricSheets.ofQuestion", STAFF, () -> sheets.ofQuestion(task.question()));
        RubricChange none = new RubricChange(id, null, Rubric.UNSTATED, Rubric.UNSTATED);
        row("Rubrics.preview", INSTRUCTOR, () -> rubrics.preview(none));
        row("Rubrics.apply", INSTRUCTOR, () -> rubrics.apply(none));
        row("SuggestedAssumptions.adopt", INSTRUCTOR, () -> suggestions.adopt(id, List.of()));
        row("Regrades.start", STAFF, () -> regrades.start(id, null, ""));
        row("Regrades.list", STAFF, () -> regrades.list(id));
        long regrade = prepare(() -> regrades.list(id).get(0).getId());
        row("Regrades.get", STAFF, () -> regrades.get(regrade));
        row("Regrades.changes", STAFF, () -> regrades.changes(regrade));
        row(
                "AnswerImports.store",
                INSTRUCTOR,
                () -> imports.store(
                        id, List.of(new CollectedAnswer(classmate.getId(), task.question(), RIGHT)), FROM_A_FILE));
        row("AnswerImports.preview", INSTRUCTOR, () -> imports.preview(id, List.of()));
        row("AnswerImports.list", STAFF, () -> imports.list(id));
        row(
                "AnswerImports.undo",
                INSTRUCTOR,
                () -> imports.undo(prepare(() -> imports.list(id)).get(0).getId()));
        row("Clusters.accept", STAFF, () -> {
            Task fresh = published(Mode.LEARNING);
            String key = records.find(Submission.class, graded(student, fresh, WRONG))
                    .getCluster();
            clusters.accept(fresh.question(), key, 0, "");
        });
    }

    private void transferRows(long id) {
        List<InputFile> answers = List.of(InputFile.ofText("a.csv", "student,question,sql\nstranger,1,SELECT 1"));
        List<InputFile> bundle = List.of(
                InputFile.of("b.zip", prepare(() -> assignmentFiles.export(id)).content()));
        AnswerPreview ofAnswers = prepare(() -> answerFiles.preview(id, answers, Attempts.MERGE, List.of()));
        AssignmentFiles.Preview ofBundle = prepare(() -> assignmentFiles.preview(course, bundle));
        row("RosterFiles.preview", INSTRUCTOR, () -> rosterFiles.preview(course, answers.get(0)));
        row("AnswerFiles.preview", INSTRUCTOR, () -> answerFiles.preview(id, answers, Attempts.MERGE, List.of()));
        row("AnswerFiles.store", INSTRUCTOR, () -> answerFiles.store(id, ofAnswers, false, FROM_A_FILE));
        row("AssignmentFiles.export", STAFF, () -> assignmentFiles.export(id));
        row("AssignmentFiles.preview", INSTRUCTOR, () -> assignmentFiles.preview(course, bundle));
        row("AssignmentFiles.create", INSTRUCTOR, () -> assignmentFiles.create(course, ofBundle));
        row("GradeFiles.ofAssignment", STAFF, () -> gradeFiles.ofAssignment(id, GradeFormat.CSV, false));
        row("GradeFiles.ofCourse", STAFF, () -> gradeFiles.ofCourse(course, GradeFormat.CSV, false));
        row("ArchiveFiles.export", INSTRUCTOR, () -> archiveFiles.export(course));
    }

    private void contestRows(Task task, long submission) {
        release(task);
        row("Feedbacks.contest", AUTHOR, () -> feedbacks.contest(submission, "Please look again."));
        Supplier<Contest> contest = () -> prepare(() -> contests.inbox(course).get(0));
        row("Contests.inbox", STAFF, () -> contests.inbox(course));
        row("Contests.countOpen", STAFF, () -> contests.countOpen(course));
        row("Contests.get", STAFF, () -> contests.get(contest.get().getId()));
        row(
                "Contests.answer",
                STAFF,
                () -> contests.answer(
                        contest.get().getId(),
                        contest.get().getVersion(),
                        contest.get().getSubmission().getMarksBeforePenalty(),
                        null,
                        "It stands."));
    }
}
