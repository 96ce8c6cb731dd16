package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Stored;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;

/** One import of answers that were collected elsewhere. It stays on record after it has been undone. */
@Entity
public class AnswerImport extends Stored implements InCourse {
    @ManyToOne(optional = false)
    private CourseAssignment assignment;

    @ManyToOne(optional = false)
    private Account author;

    private String source;
    private Instant madeAt;
    private int stored;
    private @Nullable Instant undoneAt;

    protected AnswerImport() {}

    public AnswerImport(CourseAssignment assignment, Account author, String source, Instant now) {
        this.assignment = assignment;
        this.author = author;
        this.source = StringUtils.abbreviate(source.replace('\0', ' '), Input.LINE);
        this.madeAt = now;
    }

    public void finish(int stored) {
        this.stored = stored;
    }

    public void undo(Instant now) {
        undoneAt = now;
    }

    /** Of the marks that its answers change. */
    public Cause cause() {
        return new Cause(author, "A new answer was imported from " + source);
    }

    @Override
    public Course getCourse() {
        return assignment.getCourse();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public Account getAuthor() {
        return author;
    }

    /** The name of the file. */
    public String getSource() {
        return source;
    }

    public Instant getMadeAt() {
        return madeAt;
    }

    /** How many answers it stored. */
    public int getStored() {
        return stored;
    }

    public @Nullable Instant getUndoneAt() {
        return undoneAt;
    }
}
