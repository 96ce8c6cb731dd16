package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Json;
import org.querymark.course.Secrets;
import org.querymark.course.Stored;
import org.querymark.course.assignment.Terms;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.grading.Grade;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Verdict;

/** One attempt at a question. The answer and its time never change. It is changed only while its work is locked. */
@Entity
public class Submission extends Stored implements InCourse {
    /** Far above what the grader accepts, so that an answer that is too long is still kept, and told so. */
    private static final int LONGEST_ANSWER = 200_000;

    @ManyToOne(optional = false)
    private Work work;

    private int attempt;
    private String answer;
    private Instant submittedAt;
    private String receipt;
    private boolean imported;

    @Enumerated(EnumType.STRING)
    private HintLevel hintLevel = HintLevel.WHERE;

    private long gradedRevision;

    @Enumerated(EnumType.STRING)
    private @Nullable Verdict verdict;

    private @Nullable BigDecimal automaticMarks;
    private boolean passesSample;
    private String cluster = "";
    private String mistakesJson = "[]";

    private @Nullable BigDecimal overrideMarks;
    private String overrideComment = "";
    private boolean overriddenAlone;

    protected Submission() {}

    Submission(Work work, int attempt, String answer, Instant submittedAt, boolean imported) {
        this.work = work;
        this.attempt = attempt;
        this.answer = storable(answer);
        this.submittedAt = submittedAt;
        this.receipt = Secrets.code(3);
        this.imported = imported;
    }

    /** The answer as it is stored. A NUL, which PostgreSQL cannot hold, becomes a space. */
    public static String storable(String answer) {
        return Input.verbatim("The answer", answer.replace('\0', ' '), LONGEST_ANSWER);
    }

    /** Whether it has no grade that was made for the question as it stands. */
    public boolean needsGrading() {
        return gradedRevision < work.getQuestion().getRevision();
    }

    void take(Grade grade, long revision) {
        verdict = grade.verdict();
        automaticMarks = grade.marks();
        passesSample = Boolean.TRUE.equals(grade.passesSample());
        cluster = verdict == Verdict.UNDECIDED ? "" : Secrets.digest(grade.cluster());
        mistakesJson = Json.write(
                grade.edits().stream().map(edit -> edit.hint().how()).sorted().toList());
        if (verdict != Verdict.UNDECIDED) {
            gradedRevision = revision;
        }
    }

    /** With null marks, the grader's count again, or those of a later ruling on its cluster. */
    public void overrideAlone(@Nullable BigDecimal marks, String comment) {
        overrideMarks = marks;
        overrideComment = marks == null ? "" : comment;
        overriddenAlone = marks != null;
    }

    /** A decision on this very answer outranks one on its cluster. */
    public void follow(Ruling ruling) {
        if (!overriddenAlone) {
            overrideMarks = ruling.getMarks();
            overrideComment = overrideMarks == null ? "" : ruling.getComment();
        }
    }

    /** Whether the staff have set its marks other than by this ruling on its cluster. */
    public boolean isMarkedApartFrom(@Nullable Ruling ruling) {
        BigDecimal ruled = ruling == null ? null : ruling.getMarks();
        return overrideMarks != null && (overriddenAlone || ruled == null || ruled.compareTo(overrideMarks) != 0);
    }

    public void revealHint(HintLevel limit) {
        if (!hintLevel.includes(limit)) {
            hintLevel = hintLevel.next();
        }
    }

    /** The override if there is one, else the grader's marks; null while there are neither. */
    public @Nullable BigDecimal getMarksBeforePenalty() {
        BigDecimal marks = overrideMarks != null ? overrideMarks : automaticMarks;
        // The question may have been made worth less since.
        return marks == null ? null : marks.min(work.getQuestion().getMarks()).setScale(2, RoundingMode.HALF_UP);
    }

    /** An answer that was collected elsewhere is never late. */
    public @Nullable BigDecimal marksUnder(Terms terms) {
        BigDecimal marks = getMarksBeforePenalty();
        return marks == null || imported ? marks : terms.afterPenalty(marks, submittedAt);
    }

    @Override
    public Course getCourse() {
        return work.getCourse();
    }

    public Work getWork() {
        return work;
    }

    public int getAttempt() {
        return attempt;
    }

    public String getAnswer() {
        return answer;
    }

    public Instant getSubmittedAt() {
        return submittedAt;
    }

    public String getReceipt() {
        return receipt;
    }

    public boolean isImported() {
        return imported;
    }

    public HintLevel getHintLevel() {
        return hintLevel;
    }

    /** Null until it has been graded. */
    public @Nullable Verdict getVerdict() {
        return verdict;
    }

    public @Nullable BigDecimal getAutomaticMarks() {
        return automaticMarks;
    }

    /** Whether it is wrong, though right on the sample data. */
    public boolean isRightOnSampleOnly() {
        return passesSample && verdict == Verdict.WRONG;
    }

    /** The same for a question's answers that have the same canonical form; empty without a grade. */
    public String getCluster() {
        return cluster;
    }

    /** Its edits in words, in alphabetical order. */
    public List<String> getMistakes() {
        return Json.readList(mistakesJson, String.class);
    }

    public @Nullable BigDecimal getOverrideMarks() {
        return overrideMarks;
    }

    public String getOverrideComment() {
        return overrideComment;
    }

    public boolean isOverriddenAlone() {
        return overriddenAlone;
    }
}
