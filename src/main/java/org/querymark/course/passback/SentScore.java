package org.querymark.course.passback;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.lms.Placement;

/** What a platform has of one student's marks, and when they are sent next. {@link ScoreQueue} writes it. */
@Entity
public class SentScore extends Stored {
    @ManyToOne(optional = false)
    private Placement placement;

    private long studentId;
    private @Nullable BigDecimal marks;
    private @Nullable BigDecimal maxMarks;
    private @Nullable Instant sentAt;
    private @Nullable Instant dueAt;
    private int failures;
    private String problem;

    protected SentScore() {}

    Placement placement() {
        return placement;
    }

    long studentId() {
        return studentId;
    }

    /** After a failure nobody knows what the platform has: it may have taken the score and not said so. */
    boolean agreesWith(Standing standing) {
        Comparator<@Nullable BigDecimal> order = Comparator.nullsFirst(BigDecimal::compareTo);
        return failures == 0
                && order.compare(marks, standing.marks()) == 0
                && (marks == null || order.compare(maxMarks, standing.maxMarks()) == 0);
    }

    boolean mayHoldMarks() {
        return marks != null || failures > 0;
    }

    /** Those that the platform last accepted; null if none, or if they were erased. */
    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    public @Nullable BigDecimal getMaxMarks() {
        return maxMarks;
    }

    public @Nullable Instant getSentAt() {
        return sentAt;
    }

    /** Null unless something waits to be sent. */
    public @Nullable Instant getDueAt() {
        return dueAt;
    }

    /** Since the last success. */
    public int getFailures() {
        return failures;
    }

    public String getProblem() {
        return problem;
    }
}
