package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.marking.Regrade;
import org.querymark.course.marking.Regrading;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.MarkChange;

/** Regrades run in the background and keep overrides. Editing what the grader reads starts one by itself. */
@Stateless
public class Regrades {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private Regrading regrading;

    /** With a null question, the whole assignment is regraded. */
    public Regrade start(long assignmentId, @Nullable Long questionId, String reason) {
        rights.forStaff(CourseAssignment.class, assignmentId);
        if (questionId != null
                && records.find(CourseQuestion.class, questionId)
                                .getAssignment()
                                .getId()
                        != assignmentId) {
            throw RefusedException.notFound();
        }
        String why = reason.isBlank() ? "Asked for" : Input.optional("The reason", reason, Input.PROSE);
        return regrading
                .start(new GradingChanged(assignmentId, questionId, caller.account(), why))
                .orElseThrow(() -> RefusedException.invalid("There is no submission to regrade."));
    }

    /** Newest first. */
    public List<Regrade> list(long assignmentId) {
        return records.list(
                Regrade.class,
                "from Regrade where assignment = ?1 order by id desc",
                rights.forStaff(CourseAssignment.class, assignmentId));
    }

    public Regrade get(long regradeId) {
        return rights.forStaff(Regrade.class, regradeId);
    }

    /** The students' marks that it has changed so far, by name. */
    public List<MarkChange> changes(long regradeId) {
        rights.forStaff(Regrade.class, regradeId);
        return records.list(MarkChange.class, """
                select c from MarkChange c join fetch c.work w join fetch w.student a
                where c.regradeId = ?1 and w.preview = false order by lower(a.name), c.id""", regradeId);
    }
}
