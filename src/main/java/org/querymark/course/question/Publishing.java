package org.querymark.course.question;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.MarksChanged;
import org.querymark.course.assignment.Turnout;
import org.querymark.course.roster.Rights;
import org.querymark.grading.QuestionGrader;

/** Moves assignments between draft, published and released, and keeps published ones gradable. */
@Stateless
public class Publishing {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private QuestionGraders graders;

    @Inject
    private Turnout turnout;

    @Inject
    private Consent consent;

    @Inject
    private Event<MarksChanged> marksChanged;

    /** Shows a draft to students, provided that its model answers run; or takes a release back. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseAssignment publish(long assignmentId, long version) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        if (assignment.getState() == AssignmentState.DRAFT) {
            List<CourseQuestion> questions = Questions.inOrder(records, assignment);
            if (questions.isEmpty()) {
                throw RefusedException.invalid("Add a question before you publish the assignment.");
            }
            questions.forEach(question -> graders.using(question, QuestionGrader::datasets));
        }
        return records.inTransaction(() -> {
            CourseAssignment published = move(assignmentId, version, AssignmentState.PUBLISHED);
            warnOfPublishing(assignment);
            return published;
        });
    }

    /** Hides it from students. Their submissions are kept. */
    public CourseAssignment withdraw(long assignmentId, long version) {
        rights.forInstructor(CourseAssignment.class, assignmentId);
        CourseAssignment assignment = move(assignmentId, version, AssignmentState.DRAFT);
        consent.require(
                "withdraw",
                "Students can no longer open it. It keeps "
                        + turnout.of(assignment, null).inWords() + ".");
        return assignment;
    }

    /**
     * Closes it, and shows students their marks. Those whose extension is still running follow when it ends. A draft that
     * has answers is released without ever being open.
     */
    public CourseAssignment release(long assignmentId, long version) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        Turnout.Count count = turnout.of(assignment, null);
        if (assignment.getState() == AssignmentState.DRAFT && count.answers() == 0) {
            throw RefusedException.invalid("Publish the assignment, or import answers, before you release its marks.");
        }
        CourseAssignment released = move(assignmentId, version, AssignmentState.RELEASED);
        long absent = rights.studentIds(assignment.getCourse().getId()).size() - count.students();
        consent.require(
                "release",
                "The assignment closes, and " + Words.count(count.students(), "student")
                        + " will see their marks, every edit and their fixed queries. Those with a running extension follow when it ends."
                        + (absent == 0 ? "" : " Students with no answer: " + absent + ".")
                        + (count.ungraded() == 0 ? "" : " Answers that have no marks yet: " + count.ungraded() + "."));
        return released;
    }

    private void warnOfPublishing(CourseAssignment before) {
        Turnout.Count count = turnout.of(before, null);
        if (before.getState() == AssignmentState.RELEASED) {
            consent.require(
                    "retract",
                    Words.count(count.students(), "student") + " may have seen how to fix their answers."
                            + (before.isSatElsewhere()
                                    ? " Their marks are hidden again."
                                    : " Unless the assignment has closed, they can submit again."));
        } else if (count.answers() > 0 && !before.isSatElsewhere()) {
            consent.require(
                    "reopen",
                    "It has " + count.inWords() + " already, and publishing lets students submit."
                            + " To show them only their marks, release the marks instead.");
        }
    }

    private CourseAssignment move(long assignmentId, long version, AssignmentState state) {
        CourseAssignment assignment = records.edit(CourseAssignment.class, assignmentId, version, "assignment");
        assignment.moveTo(state);
        marksChanged.fire(new MarksChanged(assignmentId, null));
        return assignment;
    }
}
