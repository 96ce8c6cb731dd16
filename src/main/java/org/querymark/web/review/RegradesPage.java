package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.Regrade;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Questions;
import org.querymark.course.review.Regrades;
import org.querymark.course.submission.MarkChange;
import org.querymark.web.Address;

/** Starting a regrade, watching it, and what it changed. */
@Named
@ViewScoped
public class RegradesPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int CHANGES_A_PAGE = 100;

    @Inject
    private Assignments assignments;

    @Inject
    private Questions questions;

    @Inject
    private Regrades regrades;

    private CourseAssignment assignment;
    private List<CourseQuestion> choices = List.of();
    private List<Regrade> all = List.of();
    private @Nullable Regrade shown;
    private Slice<MarkChange> changes;
    private @Nullable Long questionId;
    private String reason = "";

    @PostConstruct
    void open() {
        assignment = assignments.get(Address.id("assignment"));
        choices = questions.list(assignment.getId());
        all = regrades.list(assignment.getId());
        Optional<Long> wanted = Address.optionalId("regrade");
        shown = all.stream()
                .filter(each -> wanted.isEmpty() || wanted.get() == each.getId())
                .findFirst()
                .orElse(null);
        changes = Slice.asked(shown == null ? List.of() : regrades.changes(shown.getId()), CHANGES_A_PAGE);
    }

    public void start() {
        Regrade started = regrades.start(assignment.getId(), questionId, reason);
        Address.goTo("/review/regrades?assignment=" + assignment.getId() + "&regrade=" + started.getId());
    }

    public void watch() {
        long id = Objects.requireNonNull(shown).getId();
        shown = regrades.get(id);
        all = regrades.list(assignment.getId());
        changes = changes.within(regrades.changes(id), CHANGES_A_PAGE);
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public List<CourseQuestion> getChoices() {
        return choices;
    }

    public List<Regrade> getAll() {
        return all;
    }

    public @Nullable Regrade getShown() {
        return shown;
    }

    public Slice<MarkChange> getChanges() {
        return changes;
    }

    public @Nullable Long getQuestionId() {
        return questionId;
    }

    public void setQuestionId(@Nullable Long questionId) {
        this.questionId = questionId;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
