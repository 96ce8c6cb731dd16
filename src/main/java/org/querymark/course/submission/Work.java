package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Terms;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.grading.Verdict;

/** One student's work on one question, with the mark that it comes to. */
@Entity
public class Work extends Stored implements InCourse {
    @ManyToOne(optional = false)
    private CourseQuestion question;

    @ManyToOne(optional = false)
    private Account student;

    private boolean preview;
    private int attempts;
    private @Nullable Integer countedAttempt;

    @Enumerated(EnumType.STRING)
    private @Nullable Verdict verdict;

    private @Nullable BigDecimal marks;
    private boolean pending;

    protected Work() {}

    Submission attempt(String answer, Instant now, boolean imported) {
        attempts++;
        pending = true;
        return new Submission(this, attempts, answer, now, imported);
    }

    /**
     * Finds the attempt that counts among those that have marks, and returns whether the mark changed.
     *
     * @param submissions in the order in which they were made
     */
    boolean count(List<Submission> submissions, Terms terms) {
        BigDecimal before = marks;
        boolean last = question.getAssignment().getCounting() == Counting.LAST;
        // A replaced answer keeps its marks until the correction has a grade, so that the mark changes once.
        boolean correcting = submissions.stream().anyMatch(each -> each.isImported() && each.getVerdict() == null);
        List<Submission> standing = submissions.stream()
                .filter(each -> !each.isReplaced() || (correcting && counts(each)))
                .toList();
        countedAttempt = null;
        verdict = null;
        marks = null;
        pending = false;
        for (Submission submission : standing) {
            BigDecimal earned = submission.marksUnder(terms);
            pending = earned == null || (pending && !last);
            if (earned != null && (last || marks == null || earned.compareTo(marks) >= 0)) {
                countedAttempt = submission.getAttempt();
                verdict = submission.getVerdict();
                marks = earned;
            }
        }
        pending &= last || correcting || !Submission.same(marks, question.getMarks());
        return !Submission.same(before, marks);
    }

    public boolean counts(Submission submission) {
        return countedAttempt != null && countedAttempt == submission.getAttempt();
    }

    @Override
    public Course getCourse() {
        return question.getCourse();
    }

    public CourseQuestion getQuestion() {
        return question;
    }

    public Account getStudent() {
        return student;
    }

    /** Null until an attempt has marks. */
    public @Nullable Integer getCountedAttempt() {
        return countedAttempt;
    }

    public int getAttempts() {
        return attempts;
    }

    /** Whether only a member of the staff, trying the assignment out, has submitted here. */
    public boolean isPreview() {
        return preview;
    }

    /** That of the attempt that counts. */
    public @Nullable Verdict getVerdict() {
        return verdict;
    }

    /** After any override and late penalty; null until an attempt has marks. */
    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    /** Whether an attempt that could count has no marks yet. */
    public boolean isPending() {
        return pending;
    }
}
