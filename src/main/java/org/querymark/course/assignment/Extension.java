package org.querymark.course.assignment;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;
import org.querymark.course.account.Account;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;

/** One student's extension for one assignment. */
@Entity
public class Extension extends Editable implements InCourse {
    @ManyToOne(optional = false)
    private CourseAssignment assignment;

    @ManyToOne(optional = false)
    private Account student;

    private @Nullable Instant dueAt;
    private @Nullable Instant closesAt;
    private int extraAttempts;
    private String reason;

    protected Extension() {}

    Extension(CourseAssignment assignment, Account student, ExtensionGrant grant) {
        this.assignment = assignment;
        this.student = student;
        change(grant);
    }

    final void change(ExtensionGrant grant) {
        ZoneId zone = assignment.getCourse().getTimeZone();
        dueAt = Timetable.deadline(grant.dueAt(), zone);
        closesAt = Timetable.deadline(grant.closesAt(), zone);
        extraAttempts = grant.extraAttempts();
        reason = grant.reason();
    }

    /** An extension never leaves a student with less time than the others, even if their times are moved later. */
    public Terms getTerms() {
        Terms usual = assignment.getTerms();
        Instant ownEnd = closesAt != null ? closesAt : dueAt;
        Integer attempts = usual.attempts();
        return new Terms(
                usual.opensAt(),
                extended(usual.dueAt(), dueAt),
                extended(usual.closesAt(), ownEnd),
                usual.zone(),
                attempts == null ? null : Integer.valueOf(attempts + extraAttempts),
                usual.latePenalty(),
                ownEnd);
    }

    public ExtensionGrant getGrant() {
        ZoneId zone = assignment.getCourse().getTimeZone();
        return new ExtensionGrant(Timetable.local(dueAt, zone), Timetable.local(closesAt, zone), extraAttempts, reason);
    }

    @Override
    public Course getCourse() {
        return assignment.getCourse();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public Account getStudent() {
        return student;
    }

    private static @Nullable Instant extended(@Nullable Instant usual, @Nullable Instant own) {
        return usual != null && own != null && own.isAfter(usual) ? own : usual;
    }
}
