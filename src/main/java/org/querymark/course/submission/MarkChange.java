package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.account.Account;

/** One change of a student's mark for a question. {@link Marks} writes it, and it is never edited. */
@Entity
public class MarkChange extends Stored {
    @ManyToOne(optional = false)
    private Work work;

    @ManyToOne
    private @Nullable Account author;

    @SuppressWarnings("unused") // Queries read it.
    private @Nullable Long regradeId;

    private Instant madeAt;
    private @Nullable BigDecimal oldMarks;
    private @Nullable BigDecimal newMarks;
    private String reason;

    protected MarkChange() {}

    public Work getWork() {
        return work;
    }

    /** Null where the grader acted by itself. */
    public @Nullable Account getAuthor() {
        return author;
    }

    public Instant getMadeAt() {
        return madeAt;
    }

    public @Nullable BigDecimal getOldMarks() {
        return oldMarks;
    }

    public @Nullable BigDecimal getNewMarks() {
        return newMarks;
    }

    public String getReason() {
        return reason;
    }
}
