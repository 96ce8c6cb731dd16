package org.querymark.course.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Json;
import org.querymark.course.Secrets;
import org.querymark.course.Stored;
import org.querymark.course.assignment.Terms;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.grading.ChargedMistake;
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
    private @Nullable Long importId;
    private @Nullable Long replacedById;

    @SuppressWarnings("unused") // Queries read it.
    private boolean preview;

    @Enumerated(EnumType.STRING)
    private HintLevel hintLevel = HintLevel.WHERE;

    private long gradedRevision;

    @Enumerated(EnumType.STRING)
    private @Nullable Verdict verdict;

    private @Nullable BigDecimal automaticMarks;
    private boolean passesSample;
    private String cluster = "";
    private String mistakesJson = "[]";
    private double doubt;

    private @Nullable BigDecimal overrideMarks;
    private String overrideComment = "";
    private boolean overriddenAlone;
    private boolean overrideOutdated;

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

    /** Made by a member of the staff. It is deleted if they become a student. */
    public void markAsPreview() {
        preview = true;
    }

    public void markAsPartOf(long importId) {
        this.importId = importId;
    }

    /** A later import has corrected it, so it no longer counts. */
    public void markAsReplacedBy(long importId) {
        replacedById = importId;
    }

    /** Keeps the marks that the staff gave to the answer which this one replaces, for them to look at again. */
    public void inheritOverride(Submission replaced) {
        overrideAlone(replaced.overrideMarks, replaced.overrideComment);
        overrideOutdated = true;
    }

    /** Takes a grade. Marks that the staff set beside an earlier grade stay, and are flagged if this one differs. */
    void take(Grade grade, @Nullable Grade earlier, long revision) {
        if (overrideMarks != null
                && earlier != null
                && (!same(earlier.marks(), grade.marks()) || !same(earlier.maxMarks(), grade.maxMarks()))) {
            overrideOutdated = !same(overrideMarks, grade.marks());
        }
        boolean settled = grade.verdict() != Verdict.UNDECIDED || grade.awaitsInstructor();
        verdict = grade.verdict();
        automaticMarks = grade.marks();
        passesSample = Boolean.TRUE.equals(grade.passesSample());
        cluster = settled ? Secrets.digest(grade.cluster()) : "";
        mistakesJson = Json.write(
                grade.mistakes().stream().map(ChargedMistake::key).sorted().toList());
        doubt = grade.doubt();
        if (settled) {
            gradedRevision = revision;
        }
    }

    /** Takes a grade in place of another. If it was waiting for a regrade, it still is. */
    void retake(Grade grade, Grade earlier) {
        take(grade, earlier, gradedRevision);
    }

    /** With null marks, the grader's count again, or those of a later ruling on its cluster. */
    public void overrideAlone(@Nullable BigDecimal marks, String comment) {
        overrideMarks = marks;
        overrideComment = marks == null ? "" : comment;
        overriddenAlone = marks != null;
        overrideOutdated = false;
    }

    /** A decision on this very answer outranks one on its cluster. Returns whether its override changed. */
    public boolean follow(Ruling ruling) {
        String comment = ruling.getMarks() == null ? "" : ruling.getComment();
        if (overriddenAlone) {
            return false;
        }
        boolean changed = !same(overrideMarks, ruling.getMarks()) || !overrideComment.equals(comment);
        overrideMarks = ruling.getMarks();
        overrideComment = comment;
        overrideOutdated = false;
        return changed;
    }

    /** Whether two marks are equal, or both missing. */
    public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(one, other) == 0;
    }

    /** Whether the staff's marks were set for another grade or answer, or are more than the question is worth now. */
    public boolean isOverrideOutdated() {
        return overrideMarks != null
                && (overrideOutdated
                        || overrideMarks.compareTo(work.getQuestion().getMarks()) > 0);
    }

    /** Whether no dataset can test it, so that it has no marks until the staff decide. */
    public boolean isAwaitingStaff() {
        return verdict == Verdict.UNDECIDED && !cluster.isEmpty();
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

    public @Nullable Long getImportId() {
        return importId;
    }

    public boolean isReplaced() {
        return replacedById != null;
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

    /** If it passed without a proof: higher, the likelier it is to be wrong after all. */
    public double getDoubt() {
        return doubt;
    }

    /** The keys of its mistakes, in alphabetical order. A grade from release 0.1.0 has its edits in words instead. */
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
