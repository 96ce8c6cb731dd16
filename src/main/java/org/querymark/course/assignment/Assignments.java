package org.querymark.course.assignment;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Rights;
import org.querymark.course.schemas.CourseSchema;

/** Creating and editing assignments. */
@Stateless
public class Assignments {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private Event<TermsChanged> termsChanged;

    @Inject
    private Event<GradingChanged> gradingChanged;

    @Inject
    private Consent consent;

    @Inject
    private Clock clock;

    @Inject
    private Turnout turnout;

    @Inject
    private Event<MarksChanged> marksChanged;

    /** All of a course's, drafts too, oldest first. */
    public List<CourseAssignment> list(long courseId) {
        rights.staff(courseId);
        return records.list(CourseAssignment.class, "from CourseAssignment where course.id = ?1 order by id", courseId);
    }

    public CourseAssignment get(long assignmentId) {
        return rights.forStaff(CourseAssignment.class, assignmentId);
    }

    /** A draft in the schema's course. */
    public CourseAssignment create(long schemaId, AssignmentSettings settings) {
        rights.forInstructor(CourseSchema.class, schemaId);
        return records.add(new CourseAssignment(records.lock(CourseSchema.class, schemaId), settings));
    }

    /** Marks follow the new settings: at once for times and counting, by a regrade for weights. */
    public CourseAssignment update(long assignmentId, long version, long schemaId, AssignmentSettings settings) {
        CourseAssignment assignment = editable(assignmentId, version);
        CourseSchema schema = records.find(CourseSchema.class, schemaId);
        if (schema.getCourse().getId() != assignment.getCourse().getId()) {
            throw RefusedException.notFound();
        }
        if (schemaId != assignment.getSchema().getId() && assignment.getState() != AssignmentState.DRAFT) {
            throw RefusedException.invalid("Only a draft can be given another schema.");
        }
        Terms terms = assignment.getTerms();
        Counting counting = assignment.getCounting();
        String basis = assignment.gradingBasis();
        Phase phase = assignment.phaseAt(clock.instant());
        boolean withheld = !assignment.isLearning();
        assignment.change(schema, settings);
        if (assignment.getState() == AssignmentState.PUBLISHED) {
            warnOfWhatStudentsSee(assignment, phase, withheld);
        }
        // Its mode says whether marks are shown.
        marksChanged.fire(new MarksChanged(assignmentId, null));

        Account author = caller.account();
        if (!assignment.gradingBasis().equals(basis)) {
            gradingChanged.fire(new GradingChanged(
                    assignmentId, null, author, "The assignment's schema, weights or ceiling changed"));
        }
        if (!assignment.getTerms().equals(terms) || assignment.getCounting() != counting) {
            termsChanged.fire(new TermsChanged(
                    assignmentId, null, author, "The assignment's times, penalty or counting changed"));
        }
        consent.ask();
        return assignment;
    }

    private void warnOfWhatStudentsSee(CourseAssignment changed, Phase before, boolean withheldBefore) {
        Phase after = changed.phaseAt(clock.instant());
        if (after.isAccepting() != before.isAccepting()) {
            consent.warn(
                    "phase",
                    "The assignment " + (after.isAccepting() ? "opens" : "closes") + " at once to the course's "
                            + Words.count(
                                    rights.studentIds(changed.getCourse().getId())
                                            .size(),
                                    "student") + ".");
        }
        if (withheldBefore && changed.getMode() == Mode.LEARNING && !changed.isSatElsewhere()) {
            Turnout.Count count = turnout.of(changed, null);
            if (count.answers() > 0) {
                consent.warn("mode", "This shows at once the verdicts, marks and hints for " + count.inWords() + ".");
            }
        }
    }

    /** Refused once a student has submitted to it. */
    public void delete(long assignmentId, long version) {
        CourseAssignment assignment = editable(assignmentId, version);
        // Holds back a first submission that is on its way, so that it cannot be acknowledged and then deleted.
        records.rows("SELECT id FROM course_question WHERE assignment_id = ?1 FOR UPDATE", assignmentId);
        if (records.count(
                        "select count(w) from Work w where w.question.assignment = ?1 and w.preview = false and w.attempts > 0",
                        assignment)
                > 0) {
            throw RefusedException.invalid(
                    "Students have submitted to this assignment. Make it a draft again to hide it.");
        }
        records.remove(assignment);
    }

    private CourseAssignment editable(long assignmentId, long version) {
        rights.forInstructor(CourseAssignment.class, assignmentId);
        return records.edit(CourseAssignment.class, assignmentId, version, "assignment");
    }
}
