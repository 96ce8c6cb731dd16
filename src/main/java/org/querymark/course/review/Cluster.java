package org.querymark.course.review;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.grading.Verdict;

/**
 * Students' answers to one question that have the same canonical form.
 *
 * @param edition how often its marks have been set; an override sends it back, so that it overwrites no other
 * @param size how many of the listed submissions it holds
 * @param sampleId the submission whose answer stands for it: the commonest text, and of those the shortest
 * @param mistakes the names of the sample's mistakes, with SQL between backquotes
 * @param markedApart how many have marks from the staff that are not the cluster's: their own, or those of a cluster
 *     that they were in before a regrade
 * @param outdated how many have marks that the staff set before the answer, its grade or the question's worth changed
 * @param lowestMarks the least that the grader gave; null if it is undecided
 * @param overrideMarks the staff's marks for the cluster, if they have set any
 */
public record Cluster(
        String key,
        long edition,
        Verdict verdict,
        boolean rightOnSampleOnly,
        int size,
        long sampleId,
        String sampleAnswer,
        List<String> mistakes,
        int markedApart,
        int outdated,
        @Nullable BigDecimal lowestMarks,
        @Nullable BigDecimal highestMarks,
        @Nullable BigDecimal overrideMarks,
        String comment) {
    public Cluster {
        mistakes = List.copyOf(mistakes);
    }

    /** Whether a person should look: there is no proof, no grade, or a mistake that the sample data hides. */
    public boolean isFlagged() {
        return verdict == Verdict.PASSED || verdict == Verdict.UNDECIDED || outdated > 0 || rightOnSampleOnly;
    }

    /** Whether it runs, and is not proved right already. */
    public boolean isAcceptable() {
        return verdict == Verdict.PASSED || verdict == Verdict.WRONG || isAwaitingStaff();
    }

    /** Whether no dataset can test it, so that only the staff can give it marks. */
    public boolean isAwaitingStaff() {
        return verdict == Verdict.UNDECIDED && !key.isEmpty();
    }
}
