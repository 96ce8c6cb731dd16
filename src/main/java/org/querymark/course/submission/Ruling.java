package org.querymark.course.submission;

import jakarta.persistence.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;

/** The staff's marks for a cluster of answers. Answers that join the cluster later get them too. */
@Entity
public class Ruling extends Stored {
    @SuppressWarnings("unused") // Queries read it.
    private long questionId;

    private String cluster;
    private long edition;
    private @Nullable BigDecimal marks;
    private String comment = "";

    protected Ruling() {}

    public Ruling(long questionId, String cluster) {
        this.questionId = questionId;
        this.cluster = cluster;
    }

    /** With null marks, the grader's count again. */
    public void decide(@Nullable BigDecimal marks, String comment) {
        this.marks = marks;
        this.comment = comment;
        edition++;
    }

    public String getCluster() {
        return cluster;
    }

    /** How often it has been decided. */
    public long getEdition() {
        return edition;
    }

    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    public String getComment() {
        return comment;
    }
}
