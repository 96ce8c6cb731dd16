package org.querymark.course.rubric;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.course.Consent;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Turnout;
import org.querymark.course.roster.Rights;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.schemas.Schemas;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;

/** Adopts assumptions that rule out a class's edge cases. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SuggestedAssumptions {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Schemas schemas;

    @Inject
    private Turnout turnout;

    @Inject
    private Consent consent;

    /** Adds them to the assignment's schema, which regrades every assignment on it. Those that it has are passed over. */
    public void adopt(long assignmentId, List<Assumption> assumptions) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        CourseSchema schema = assignment.getSchema();
        SchemaDefinition now = schemas.definition(schema.getId());
        List<Assumption> known = now.assumptions().constraints();
        List<Assumption> added = assumptions.stream()
                .distinct()
                .filter(each -> !known.contains(each))
                .toList();
        if (added.isEmpty()) {
            return;
        }
        for (Assumption each : added) {
            Input.required("An assumption's table", each.table(), Input.LINE);
            Input.required("An assumption's condition or columns", each.body(), Input.PROSE);
        }
        if (concernsNoOther(assignment)) {
            consent.give("regrade");
        }
        Assumptions extended = new Assumptions(
                Stream.concat(known.stream(), added.stream()).toList(),
                now.assumptions().noNullsBeyondSample());
        schemas.update(
                schema.getId(),
                schema.getVersion(),
                new SchemaDefinition(now.name(), now.ddl(), now.sampleData(), extended, now.dialect()));
    }

    /** The caller asks for this assignment's regrade. One of another, or of released marks, would come as a surprise. */
    private boolean concernsNoOther(CourseAssignment assignment) {
        return assignment.getState() != AssignmentState.RELEASED
                && records
                        .list(
                                CourseAssignment.class,
                                "from CourseAssignment where schema = ?1 and id <> ?2",
                                assignment.getSchema(),
                                assignment.getId())
                        .stream()
                        .allMatch(other -> turnout.of(other, null).answers() == 0);
    }
}
