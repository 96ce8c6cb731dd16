package org.querymark.course.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Consent;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Words;
import org.querymark.course.roster.BecameStudents;

/** What the staff submit counts nowhere, so it is deleted when its author becomes a student. */
@ApplicationScoped
class Previews {
    private static final String THEIRS =
            "(s.preview OR w.preview) AND w.student_id IN (SELECT CAST(value AS bigint) FROM json_array_elements_text(CAST(?2 AS json)))";

    @Inject
    private Records records;

    @Inject
    private SubmissionStore store;

    @Inject
    private Consent consent;

    void delete(@Observes BecameStudents change) {
        String accounts = Json.write(change.accountIds());
        List<?> questionIds = records.rows("""
                SELECT w.question_id
                FROM submission s JOIN work w ON w.id = s.work_id
                  JOIN course_question q ON q.id = w.question_id JOIN course_assignment a ON a.id = q.assignment_id
                WHERE a.course_id = ?1 AND %s
                ORDER BY 1""".formatted(THEIRS), change.courseId(), accounts);
        if (!questionIds.isEmpty()) {
            consent.warn(
                    "previews",
                    "This deletes " + Words.count(questionIds.size(), "answer")
                            + " that they submitted as previews while on the staff, where they could see the model answers.");
        }
        Cause cause = new Cause(null, "Previews from their time on the staff were deleted");
        questionIds.stream().distinct().forEach(questionId -> store.delete((Long) questionId, THEIRS, accounts, cause));
    }
}
