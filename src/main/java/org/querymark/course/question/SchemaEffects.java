package org.querymark.course.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.schemas.SchemaChanged;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.schemas.SchemaProposed;

/** What a change of a schema means for the questions that are asked about it. */
@ApplicationScoped
class SchemaEffects {
    @Inject
    private Records records;

    @Inject
    private SchemaGraders graders;

    @Inject
    private Event<GradingChanged> gradingChanged;

    /** A draft's model answers may break, to be mended afterwards: publishing checks them again. */
    void protectPublishedQuestions(@Observes SchemaProposed proposal) {
        for (CourseQuestion question : records.list(
                CourseQuestion.class,
                "from CourseQuestion q where q.assignment.schema.id = ?1 and q.assignment.state <> ?2 order by q.id",
                proposal.schemaId(),
                AssignmentState.DRAFT)) {
            for (String answer : question.getQuestion().answers()) {
                graders.validate(proposal.definition(), answer).ifPresent(problem -> {
                    throw RefusedException.invalid("A model answer to question " + question.getLabel() + " of \""
                            + question.getAssignment().getTitle() + "\" would no longer run. "
                            + problem.describe(answer)
                            + " Make that assignment a draft first, or add a new schema.");
                });
            }
        }
    }

    void regrade(@Observes SchemaChanged change) {
        String reason = "The schema \"" + change.schema().getName() + "\" was edited";
        for (long assignmentId : records.list(
                Long.class, "select id from CourseAssignment where schema = ?1 order by id", change.schema())) {
            gradingChanged.fire(new GradingChanged(assignmentId, null, change.author(), reason));
        }
    }
}
