package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Collections;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.gradebook.AssignmentStatistics;
import org.querymark.course.gradebook.QuestionStatistics;
import org.querymark.course.gradebook.Statistics;
import org.querymark.exchange.grades.Distribution;
import org.querymark.grading.Verdict;
import org.querymark.web.Address;

/** How the class did at an assignment: the list of questions to review, and the charts. */
@Named
@RequestScoped
public class StatisticsPage {
    @Inject
    private Assignments assignments;

    @Inject
    private Statistics statistics;

    private CourseAssignment assignment;
    private AssignmentStatistics figures;

    @PostConstruct
    void load() {
        assignment = assignments.get(Address.id("assignment"));
        figures = statistics.of(assignment.getId());
    }

    public boolean isUnanswered() {
        return figures.questions().stream().allMatch(question -> question.submitted() == 0);
    }

    public int count(QuestionStatistics question, String verdict) {
        return question.verdicts().getOrDefault(Verdict.valueOf(verdict), 0);
    }

    /** The count that fills a histogram's height. */
    public int tallest(Distribution distribution) {
        return Math.max(1, Collections.max(distribution.tenths()));
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public AssignmentStatistics getFigures() {
        return figures;
    }
}
