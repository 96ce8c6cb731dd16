package org.querymark.course.question;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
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
        return records.inTransaction(() -> move(assignmentId, version, AssignmentState.PUBLISHED));
    }

    /** Hides it from students. Their submissions are kept. */
    public CourseAssignment withdraw(long assignmentId, long version) {
        rights.forInstructor(CourseAssignment.class, assignmentId);
        return move(assignmentId, version, AssignmentState.DRAFT);
    }

    /** Closes it, and shows students their marks. Those whose extension is still running follow when it ends. */
    public CourseAssignment release(long assignmentId, long version) {
        if (rights.forInstructor(CourseAssignment.class, assignmentId).getState() == AssignmentState.DRAFT) {
            throw RefusedException.invalid("Publish the assignment before you release its marks.");
        }
        return move(assignmentId, version, AssignmentState.RELEASED);
    }

    private CourseAssignment move(long assignmentId, long version, AssignmentState state) {
        CourseAssignment assignment = records.edit(CourseAssignment.class, assignmentId, version, "assignment");
        assignment.moveTo(state);
        return assignment;
    }
}
