package org.querymark.course.marking;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.course.submission.Cause;

/** One pass of the grader over the submissions to a question, or to a whole assignment. */
@Entity
public class Regrade extends Stored implements InCourse {
    @ManyToOne(optional = false)
    private CourseAssignment assignment;

    @ManyToOne
    private @Nullable CourseQuestion question;

    @ManyToOne(optional = false)
    private Account startedBy;

    private String reason;
    private Instant startedAt;
    private @Nullable Instant finishedAt;
    private int total;
    private int done;

    /** The id of the last submission that has been passed. */
    private long reached;

    protected Regrade() {}

    Regrade(
            CourseAssignment assignment,
            @Nullable CourseQuestion question,
            Account startedBy,
            String reason,
            int total,
            Instant now) {
        this.assignment = assignment;
        this.question = question;
        this.startedBy = startedBy;
        this.reason = reason;
        this.total = total;
        this.startedAt = now;
    }

    void pass(long submissionId) {
        if (submissionId > reached) {
            reached = submissionId;
            done = Math.min(total, done + 1);
        }
    }

    void finish(Instant now) {
        done = total;
        finishedAt = now;
    }

    long reached() {
        return reached;
    }

    Cause cause() {
        return new Cause(startedBy, "Regrade: " + reason, getId());
    }

    public boolean isFinished() {
        return finishedAt != null;
    }

    public int getPercent() {
        return total == 0 ? 100 : (int) (100L * done / total);
    }

    @Override
    public Course getCourse() {
        return assignment.getCourse();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    /** Null if all questions are regraded. */
    public @Nullable CourseQuestion getQuestion() {
        return question;
    }

    public Account getStartedBy() {
        return startedBy;
    }

    public String getReason() {
        return reason;
    }

    public Instant getStartedAt() {
        return startedAt;
    }

    public int getTotal() {
        return total;
    }

    public int getDone() {
        return done;
    }
}
