package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionChecks;
import org.querymark.course.question.QuestionReport;
import org.querymark.course.question.Questions;
import org.querymark.course.question.Trial;
import org.querymark.course.roster.Courses;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.schemas.Schemas;
import org.querymark.grading.Question;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** One question: its editor, what the checks found, and a panel to try answers. With {@code assignment} instead, a new one. */
@Named
@ViewScoped
public class QuestionPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private Questions questions;

    @Inject
    private QuestionChecks checks;

    @Inject
    private Schemas schemas;

    @Inject
    private Courses courses;

    private @Nullable CourseQuestion stored;
    private CourseAssignment assignment;
    private SchemaOutline outline;
    private QuestionForm form;
    private @Nullable QuestionReport report;
    private String unchecked = "";
    private String answer = "";
    private String triedAnswer = "";
    private @Nullable Trial trial;

    @PostConstruct
    void load() {
        stored = Address.optionalId("question").map(questions::get).orElse(null);
        assignment = stored == null ? assignments.get(Address.id("assignment")) : stored.getAssignment();
        if (stored == null) {
            courses.membership(assignment.getCourse().getId()).requireInstructor();
        }
        outline = schemas.outline(assignment.getSchema().getId());
        form = new QuestionForm(
                stored == null ? blank() : stored.getQuestion(),
                assignment.getMarking().weights());
        if (stored != null) {
            check(stored);
        }
    }

    /** With the next free number, and the marks of the question before it. */
    private Question blank() {
        List<CourseQuestion> others = questions.list(assignment.getId());
        Set<String> taken = others.stream().map(CourseQuestion::getLabel).collect(Collectors.toSet());
        String label = Stream.iterate(others.size() + 1, number -> number + 1)
                .map(String::valueOf)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        return new Question(
                label,
                "",
                others.isEmpty()
                        ? BigDecimal.TEN
                        : others.get(others.size() - 1).getMarks(),
                List.of(""));
    }

    /** A question that a change of its schema has broken must still open, so that it can be fixed. */
    private void check(CourseQuestion question) {
        try {
            report = checks.report(question.getId());
        } catch (RefusedException refusal) {
            unchecked = String.valueOf(refusal.getMessage());
        }
    }

    public void save() {
        CourseQuestion saved = stored == null
                ? questions.create(assignment.getId(), form.question())
                : questions.update(stored.getId(), stored.getVersion(), form.question());
        // If the answer is lost on its way, the next press saves this one again.
        stored = saved;
        Notices.done("The question is saved.");
        Address.goTo("/teach/question?question=" + saved.getId());
    }

    public void delete() {
        CourseQuestion doomed = Objects.requireNonNull(stored);
        questions.delete(doomed.getId(), doomed.getVersion());
        Notices.done("The question is deleted.");
        Address.goTo("/teach/assignment?assignment=" + assignment.getId());
    }

    public void tryAnswer() {
        trial = null;
        triedAnswer = answer;
        trial = checks.tryAnswer(assignment.getId(), form.question(), answer);
    }

    public @Nullable CourseQuestion getStored() {
        return stored;
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public SchemaOutline getOutline() {
        return outline;
    }

    public QuestionForm getForm() {
        return form;
    }

    public @Nullable QuestionReport getReport() {
        return report;
    }

    public String getUnchecked() {
        return unchecked;
    }

    public String getAnswer() {
        return answer;
    }

    public void setAnswer(String answer) {
        this.answer = answer;
    }

    public String getTriedAnswer() {
        return triedAnswer;
    }

    public @Nullable Trial getTrial() {
        return trial;
    }
}
