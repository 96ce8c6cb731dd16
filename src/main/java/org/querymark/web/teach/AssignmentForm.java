package org.querymark.web.teach;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.edit.Weights;
import org.querymark.grading.HintLevel;
import org.querymark.grading.policy.Rubric;

/** The fields of an assignment's settings. */
public class AssignmentForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final WeightsForm weights;

    /** It has a page of its own. */
    private final Rubric rubric;

    private String title;
    private String description;
    private Mode mode;
    private boolean satElsewhere;
    private HintLevel hintLimit;
    private @Nullable LocalDateTime opensAt;
    private @Nullable LocalDateTime dueAt;
    private @Nullable LocalDateTime closesAt;
    private @Nullable Integer attempts;
    private Counting counting;
    private @Nullable BigDecimal latePenalty;

    AssignmentForm(AssignmentSettings settings) {
        title = settings.title();
        description = settings.description();
        mode = settings.mode();
        satElsewhere = settings.satElsewhere();
        hintLimit = settings.hintLimit();
        opensAt = settings.timetable().opensAt();
        dueAt = settings.timetable().dueAt();
        closesAt = settings.timetable().closesAt();
        Marking marking = settings.marking();
        rubric = marking.rubric();
        attempts = marking.attempts();
        counting = marking.counting();
        latePenalty = WeightsForm.plain(marking.latePenalty());
        weights = new WeightsForm(marking.weights(), Weights.EVEN, marking.wrongAnswerCeiling());
    }

    static AssignmentForm blank() {
        AssignmentForm form = new AssignmentForm(AssignmentSettings.of("Untitled", Mode.LEARNING));
        form.title = "";
        return form;
    }

    AssignmentSettings settings(FormZone zone) {
        return new AssignmentSettings(
                title,
                description,
                mode,
                hintLimit,
                new Timetable(
                        zone.onPresentClocks(opensAt), zone.onPresentClocks(dueAt), zone.onPresentClocks(closesAt)),
                new Marking(
                        attempts,
                        counting,
                        Objects.requireNonNullElse(latePenalty, BigDecimal.ZERO),
                        weights.weights(),
                        weights.ceiling(),
                        rubric),
                satElsewhere);
    }

    public WeightsForm getWeights() {
        return weights;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    public Mode getMode() {
        return mode;
    }

    public void setMode(Mode mode) {
        this.mode = mode;
    }

    public HintLevel getHintLimit() {
        return hintLimit;
    }

    public void setHintLimit(HintLevel hintLimit) {
        this.hintLimit = hintLimit;
    }

    public @Nullable LocalDateTime getOpensAt() {
        return opensAt;
    }

    public void setOpensAt(@Nullable LocalDateTime opensAt) {
        this.opensAt = opensAt;
    }

    public @Nullable LocalDateTime getDueAt() {
        return dueAt;
    }

    public void setDueAt(@Nullable LocalDateTime dueAt) {
        this.dueAt = dueAt;
    }

    public @Nullable LocalDateTime getClosesAt() {
        return closesAt;
    }

    public void setClosesAt(@Nullable LocalDateTime closesAt) {
        this.closesAt = closesAt;
    }

    public @Nullable Integer getAttempts() {
        return attempts;
    }

    public void setAttempts(@Nullable Integer attempts) {
        this.attempts = attempts;
    }

    public Counting getCounting() {
        return counting;
    }

    public void setCounting(Counting counting) {
        this.counting = counting;
    }

    public @Nullable BigDecimal getLatePenalty() {
        return latePenalty;
    }

    public void setLatePenalty(@Nullable BigDecimal latePenalty) {
        this.latePenalty = latePenalty;
    }

    public boolean isSatElsewhere() {
        return satElsewhere;
    }

    public void setSatElsewhere(boolean satElsewhere) {
        this.satElsewhere = satElsewhere;
    }
}
