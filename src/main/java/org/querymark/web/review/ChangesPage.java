package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.review.StudentWork;
import org.querymark.course.submission.MarkChange;
import org.querymark.web.Address;

/** The record of who changed an assignment's marks, when and why. */
@Named
@RequestScoped
public class ChangesPage {
    @Inject
    private Assignments assignments;

    @Inject
    private StudentWork work;

    private CourseAssignment assignment;
    private Slice<MarkChange> changes;

    @PostConstruct
    void load() {
        assignment = assignments.get(Address.id("assignment"));
        changes = Slice.asked(work.changes(assignment.getId(), null), 100);
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public Slice<MarkChange> getChanges() {
        return changes;
    }

    public boolean isCutShort() {
        return changes.total() >= StudentWork.MOST_CHANGES;
    }
}
