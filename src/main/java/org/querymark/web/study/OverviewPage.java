package org.querymark.web.study;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.querymark.course.student.AssignmentOverview;
import org.querymark.course.student.Dashboard;
import org.querymark.course.student.QuestionProgress;
import org.querymark.web.Address;

/** One assignment, with how far the student is at each question. */
@Named
@RequestScoped
public class OverviewPage {
    @Inject
    private Dashboard dashboard;

    private AssignmentOverview assignment;

    @PostConstruct
    void load() {
        assignment = dashboard.overview(Address.id("assignment"));
    }

    /** The first question that still needs work; null if there is none, or no more can be submitted. */
    public @Nullable QuestionProgress getNext() {
        return assignment.questions().stream()
                .filter(question -> assignment.phase().isAccepting())
                .filter(question -> question.attempts() == 0 || (question.verdict() != null && !question.right()))
                .findFirst()
                .orElse(null);
    }

    public AssignmentOverview getAssignment() {
        return assignment;
    }
}
