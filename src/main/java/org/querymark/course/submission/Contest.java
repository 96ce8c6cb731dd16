package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;
import org.querymark.course.Input;
import org.querymark.course.account.Account;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;

/** A student's objection to the marks of a submission, and the staff's reply. */
@Entity
public class Contest extends Editable implements InCourse {
    @ManyToOne(optional = false)
    private Submission submission;

    private String message;
    private Instant openedAt;
    private String reply = "";

    @ManyToOne
    private @Nullable Account answeredBy;

    private @Nullable Instant answeredAt;

    protected Contest() {}

    public Contest(Submission submission, String message, Instant now) {
        this.submission = submission;
        this.message = Input.required("The message", message, Input.PROSE);
        this.openedAt = now;
    }

    public void answer(String reply, Account by, Instant now) {
        this.reply = Input.required("The reply", reply, Input.PROSE);
        this.answeredBy = by;
        this.answeredAt = now;
    }

    public boolean isOpen() {
        return answeredAt == null;
    }

    @Override
    public Course getCourse() {
        return submission.getCourse();
    }

    public Submission getSubmission() {
        return submission;
    }

    public String getMessage() {
        return message;
    }

    public Instant getOpenedAt() {
        return openedAt;
    }

    public String getReply() {
        return reply;
    }

    public @Nullable Account getAnsweredBy() {
        return answeredBy;
    }

    public @Nullable Instant getAnsweredAt() {
        return answeredAt;
    }
}
