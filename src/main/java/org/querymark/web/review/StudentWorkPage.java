package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Questions;
import org.querymark.course.review.ReviewedSubmission;
import org.querymark.course.review.StudentWork;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rosters;
import org.querymark.course.submission.MarkChange;
import org.querymark.course.submission.Submission;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** One student's attempts at an assignment, found by their id or by a receipt. */
@Named
@ViewScoped
public class StudentWorkPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A question with the student's attempts at it, newest first. */
    public record Attempts(CourseQuestion question, List<ReviewedSubmission> all) {}

    @Inject
    private Assignments assignments;

    @Inject
    private Questions questions;

    @Inject
    private Rosters rosters;

    @Inject
    private StudentWork work;

    private CourseAssignment assignment;
    private Account student;
    private List<Attempts> attempts = List.of();
    private List<MarkChange> changes = List.of();
    private long foundByReceipt;
    private @Nullable Submission chosen;
    private @Nullable BigDecimal marks;
    private String comment = "";

    @PostConstruct
    void open() {
        String receipt = Address.text("receipt");
        if (receipt.isEmpty()) {
            assignment = assignments.get(Address.id("assignment"));
            student = enrolled(assignment, Address.id("student"));
        } else {
            Submission found = work.byReceipt(Address.id("course"), receipt).submission();
            foundByReceipt = found.getId();
            assignment = found.getWork().getQuestion().getAssignment();
            student = found.getWork().getStudent();
        }
        load();
    }

    private Account enrolled(CourseAssignment in, long accountId) {
        return work.of(in.getId(), accountId).stream()
                .map(each -> each.submission().getWork().getStudent())
                .findFirst()
                .or(() -> rosters.list(in.getCourse().getId()).stream()
                        .map(Enrolment::getAccount)
                        .filter(account -> account.getId() == accountId)
                        .findFirst())
                .orElseThrow(RefusedException::notFound);
    }

    private void load() {
        Map<Long, List<ReviewedSubmission>> byQuestion = work.of(assignment.getId(), student.getId()).stream()
                .collect(Collectors.groupingBy(
                        each -> each.submission().getWork().getQuestion().getId()));
        attempts = questions.list(assignment.getId()).stream()
                .map(question -> new Attempts(question, byQuestion.getOrDefault(question.getId(), List.of())))
                .toList();
        changes = work.changes(assignment.getId(), student.getId());
    }

    public void choose(Submission submission) {
        chosen = submission;
        marks = submission.getMarksBeforePenalty();
        comment = submission.getOverrideComment();
    }

    public void override() {
        decide(marks);
        Notices.done("The marks are set.");
    }

    public void lift() {
        decide(null);
        Notices.done("The override is lifted.");
    }

    private void decide(@Nullable BigDecimal decided) {
        Submission submission = Objects.requireNonNull(chosen);
        chosen = work.override(submission.getId(), submission.getOverrideMarks(), decided, comment)
                .submission();
        load();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public Account getStudent() {
        return student;
    }

    public List<Attempts> getAttempts() {
        return attempts;
    }

    public List<MarkChange> getChanges() {
        return changes;
    }

    public long getFoundByReceipt() {
        return foundByReceipt;
    }

    public @Nullable Submission getChosen() {
        return chosen;
    }

    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    public void setMarks(@Nullable BigDecimal marks) {
        this.marks = marks;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }
}
