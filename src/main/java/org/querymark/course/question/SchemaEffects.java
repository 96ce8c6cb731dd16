package org.querymark.course.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.schemas.SchemaChanged;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.schemas.SchemaProposed;
import org.querymark.grading.UnusableAssignmentException;

/** What a change of a schema means for the questions that are asked about it. */
@ApplicationScoped
class SchemaEffects {
    @Inject
    private Records records;

    @Inject
    private SchemaGraders graders;

    @Inject
    private Event<GradingChanged> gradingChanged;

    /** A draft's model answers may break, to be fixed afterwards: publishing checks them again. */
    void protectPublishedQuestions(@Observes SchemaProposed proposal) {
        List<CourseQuestion> published = records.list(
                CourseQuestion.class,
                "from CourseQuestion q where q.assignment.schema.id = ?1 and q.assignment.state <> ?2 order by q.id",
                proposal.schemaId(),
                AssignmentState.DRAFT);
        graders.check(
                proposal.definition(),
                grader -> published.forEach(question -> {
                    try {
                        grader.question(question.getQuestion(), List.of());
                    } catch (UnusableAssignmentException e) {
                        throw RefusedException.invalid(
                                "This would break \"" + question.getAssignment().getTitle()
                                        + "\". Make that a draft first, or add a new schema. " + e.getMessage());
                    }
                }));
    }

    void regrade(@Observes SchemaChanged change) {
        String reason = "The schema \"" + change.schema().getName() + "\" was edited";
        for (long assignmentId : records.list(
                Long.class, "select id from CourseAssignment where schema = ?1 order by id", change.schema())) {
            gradingChanged.fire(new GradingChanged(assignmentId, null, change.author(), reason));
        }
    }
}
