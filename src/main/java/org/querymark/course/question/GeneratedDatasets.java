package org.querymark.course.question;

import java.util.List;
import java.util.Optional;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Secrets;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.grading.Question;
import org.querymark.sandbox.Dataset;

/**
 * The test databases that were generated for a question. They are stored, so that every node and every later version
 * of Querymark grades on the same ones.
 *
 * @param basis a digest of what they were generated from
 */
record GeneratedDatasets(String basis, List<Dataset> datasets) {
    static String basisOf(CourseSchema schema, Question question) {
        return Secrets.digest(Json.write(List.of(
                schema.getDigest(),
                question.answers(),
                question.datasets(),
                question.options().columnOrderCounts())));
    }

    /** Those of any question in the course that has this basis, so that a copy is graded as its original is. */
    static Optional<GeneratedDatasets> find(Records records, long courseId, String basis) {
        return records.rows("""
                        SELECT d.datasets_json FROM generated_datasets d
                        JOIN course_question q ON q.id = d.question_id JOIN course_assignment a ON a.id = q.assignment_id
                        WHERE a.course_id = ?1 AND d.basis = ?2 ORDER BY q.id LIMIT 1""", courseId, basis).stream()
                .findFirst()
                .map(json -> new GeneratedDatasets(basis, Json.readList((String) json, Dataset.class)));
    }

    void store(Records records, long questionId) {
        records.execute("""
                INSERT INTO generated_datasets VALUES (?1, ?2, ?3) ON CONFLICT (question_id)
                DO UPDATE SET basis = excluded.basis, datasets_json = excluded.datasets_json""", questionId, basis, Json.write(datasets));
    }
}
