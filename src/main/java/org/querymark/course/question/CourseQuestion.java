package org.querymark.course.question;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.course.Editable;
import org.querymark.course.Input;
import org.querymark.course.Json;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.grading.Marking;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;

/** A question of an assignment. It holds the model answers, so it is never handed to a student. */
@Entity
public class CourseQuestion extends Editable implements InCourse {
    private static final BigDecimal MOST_MARKS = BigDecimal.valueOf(10_000);
    private static final int LONGEST_LABEL = 40;
    private static final int MOST_ANSWERS = 200;
    private static final int LONGEST_DATASETS = 1_000_000;

    @ManyToOne(optional = false)
    private CourseAssignment assignment;

    // These two are changed by statements of their own, so that reordering or regrading conflicts with no edit.
    @Column(updatable = false)
    private int place;

    @Column(updatable = false)
    private long revision;

    // Copied from the JSON, for queries to read.
    private String label;
    private BigDecimal marks;

    private String questionJson;

    protected CourseQuestion() {}

    public CourseQuestion(CourseAssignment assignment, int place, Question question) {
        this.assignment = assignment;
        this.place = place;
        this.revision = 1;
        change(question);
    }

    final void change(Question question) {
        requireSound(question);
        label = question.id();
        marks = question.marks();
        questionJson = Json.write(question);
    }

    /** Counts a student's answer as right from now on. */
    public void accept(String answer) {
        Question question = getQuestion();
        List<String> accepted = Stream.concat(question.acceptedAnswers().stream(), Stream.of(answer))
                .distinct()
                .toList();
        change(question.withAcceptedAnswers(accepted));
    }

    /** The caller marks the stored grades again. */
    public void setRubric(Rubric rubric) {
        change(getQuestion().withRubric(rubric));
    }

    /** How its grades become marks, with what its assignment says. */
    public Marking marking() {
        return Marking.of(assignment.getMarking().appliedTo(getQuestion()));
    }

    public static void requireSound(Question question) {
        if (!Input.required("The question's label", question.id(), LONGEST_LABEL)
                .equals(question.id())) {
            throw RefusedException.invalid("The question's label must not begin or end with a space.");
        }
        Input.verbatim("The question's text", question.text(), Input.PROSE);
        Input.amount("The marks", question.marks(), MOST_MARKS);
        Input.share("The ceiling for wrong answers", question.options().wrongAnswerCeiling());
        if (question.answers().isEmpty()) {
            throw RefusedException.invalid("Question " + question.id() + " needs a model answer.");
        }
        if (question.answers().size() + question.acceptedAnswers().size() > MOST_ANSWERS) {
            throw RefusedException.invalid(
                    "A question can have " + MOST_ANSWERS + " model and accepted answers at most.");
        }
        Input.verbatim("The text of a question's own datasets", String.join("", question.datasets()), LONGEST_DATASETS);
        question.rubric().deductions().keySet().forEach(key -> Input.verbatim("A mistake's key", key, Input.PROSE));
    }

    /** The question as its author wrote it; its id is the label. */
    public Question getQuestion() {
        return Json.read(questionJson, Question.class);
    }

    @Override
    public Course getCourse() {
        return assignment.getCourse();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public String getLabel() {
        return label;
    }

    public BigDecimal getMarks() {
        return marks;
    }

    public int getPlace() {
        return place;
    }

    /** Rises with each regrade. A submission that was graded at a lower one is stale. */
    public long getRevision() {
        return revision;
    }
}
