package org.querymark.course.assignment;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;
import org.querymark.course.Json;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.edit.Weights;
import org.querymark.grading.HintLevel;
import org.querymark.grading.policy.Rubric;

/** An assignment of a course. */
@Entity
public class CourseAssignment extends Editable implements InCourse {
    @ManyToOne(optional = false)
    private Course course;

    @ManyToOne(optional = false)
    private CourseSchema schema;

    private String title;
    private String description;

    @Enumerated(EnumType.STRING)
    private Mode mode;

    @Enumerated(EnumType.STRING)
    private AssignmentState state = AssignmentState.DRAFT;

    private @Nullable Instant opensAt;
    private @Nullable Instant dueAt;
    private @Nullable Instant closesAt;
    private BigDecimal latePenalty;
    private @Nullable Integer attempts;

    @Enumerated(EnumType.STRING)
    private Counting counting;

    @Enumerated(EnumType.STRING)
    private HintLevel hintLimit;

    private String weightsJson;
    private @Nullable BigDecimal wrongAnswerCeiling;
    private String rubricJson;
    private boolean satElsewhere;

    protected CourseAssignment() {}

    public CourseAssignment(CourseSchema schema, AssignmentSettings settings) {
        this.course = schema.getCourse();
        change(schema, settings);
    }

    final void change(CourseSchema schema, AssignmentSettings settings) {
        this.schema = schema;
        title = settings.title();
        description = settings.description();
        mode = settings.mode();
        hintLimit = settings.hintLimit();
        satElsewhere = settings.satElsewhere();
        ZoneId zone = schema.getCourse().getTimeZone();
        opensAt = Timetable.opening(settings.timetable().opensAt(), zone);
        dueAt = Timetable.deadline(settings.timetable().dueAt(), zone);
        closesAt = Timetable.deadline(settings.timetable().closesAt(), zone);
        Marking marking = settings.marking();
        attempts = marking.attempts();
        counting = marking.counting();
        latePenalty = marking.latePenalty();
        weightsJson = Json.write(marking.weights());
        wrongAnswerCeiling = marking.wrongAnswerCeiling();
        rubricJson = Json.write(marking.rubric());
    }

    /** The caller marks the stored grades again. */
    public void setRubric(Rubric rubric) {
        rubricJson = Json.write(rubric);
    }

    public void moveTo(AssignmentState state) {
        this.state = state;
    }

    /** From now on its answers are only imported. */
    public void markSatElsewhere() {
        satElsewhere = true;
    }

    /** The terms of a student who has no extension. */
    public Terms getTerms() {
        return new Terms(opensAt, dueAt, closesAt, course.getTimeZone(), attempts, latePenalty, null);
    }

    /** Where it stands for a student who has no extension. */
    Phase phaseAt(Instant now) {
        Phase phase = getTerms().phaseAt(now, state);
        return satElsewhere && phase.isAccepting() ? Phase.CLOSED : phase;
    }

    public AssignmentSettings getSettings() {
        ZoneId zone = course.getTimeZone();
        Timetable timetable = new Timetable(
                Timetable.local(opensAt, zone), Timetable.local(dueAt, zone), Timetable.local(closesAt, zone));
        return new AssignmentSettings(title, description, mode, hintLimit, timetable, getMarking(), satElsewhere);
    }

    public Marking getMarking() {
        return new Marking(
                attempts,
                counting,
                latePenalty,
                Json.read(weightsJson, Weights.class),
                wrongAnswerCeiling,
                Json.read(rubricJson, Rubric.class));
    }

    /** The same as long as nothing changes that the grader reads. */
    String gradingBasis() {
        return schema.getDigest()
                + weightsJson
                + getMarking().rubric()
                + (wrongAnswerCeiling == null ? "" : wrongAnswerCeiling.stripTrailingZeros());
    }

    @Override
    public Course getCourse() {
        return course;
    }

    public CourseSchema getSchema() {
        return schema;
    }

    public String getTitle() {
        return title;
    }

    public String getDescription() {
        return description;
    }

    public Mode getMode() {
        return mode;
    }

    public AssignmentState getState() {
        return state;
    }

    public Counting getCounting() {
        return counting;
    }

    public HintLevel getHintLimit() {
        return hintLimit;
    }

    /** Whether an answer is graded while its author waits, who sees the marks at once. */
    public boolean isLearning() {
        return mode == Mode.LEARNING && !satElsewhere;
    }

    public boolean isSatElsewhere() {
        return satElsewhere;
    }
}
