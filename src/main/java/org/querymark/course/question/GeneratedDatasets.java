package org.querymark.course.question;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Secrets;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.dataset.TestSet;
import org.querymark.grading.Question;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;

/**
 * The test databases that were generated for a question. They are stored, so that every node and every later version
 * of Querymark grades on the same ones.
 *
 * @param basis a digest of what they were generated from
 * @param survivors null if they are not on record
 */
record GeneratedDatasets(
        String basis, List<Dataset> datasets, @Nullable List<QuestionReport.Survivor> survivors) {
    static GeneratedDatasets of(String basis, TestSet tests) {
        return new GeneratedDatasets(
                basis,
                tests.datasets(),
                tests.survivors().stream().map(QuestionReport.Survivor::of).toList());
    }

    static String basisOf(CourseSchema schema, Question question) {
        CompareOptions options = question.options().forComparison();
        // Without the later options it is the digest that release 0.1.0 stored.
        Object comparison = options.equals(CompareOptions.of(question.options().columnOrderCounts()))
                ? question.options().columnOrderCounts()
                : options;
        return Secrets.digest(
                Json.write(List.of(schema.getDigest(), question.answers(), question.datasets(), comparison)));
    }

    /** Those of any question in the course that has this basis, so that a copy is graded as its original is. */
    static Optional<GeneratedDatasets> find(Records records, long courseId, String basis) {
        return records.rows("""
                        SELECT d.datasets_json, d.survivors_json FROM generated_datasets d
                        JOIN course_question q ON q.id = d.question_id JOIN course_assignment a ON a.id = q.assignment_id
                        WHERE a.course_id = ?1 AND d.basis = ?2 ORDER BY q.id LIMIT 1""", courseId, basis).stream()
                .findFirst()
                .map(Object[].class::cast)
                .map(row -> new GeneratedDatasets(
                        basis,
                        Json.readList((String) row[0], Dataset.class),
                        row[1] == null ? null : Json.readList((String) row[1], QuestionReport.Survivor.class)));
    }

    void store(Records records, long questionId) {
        records.execute("""
                INSERT INTO generated_datasets VALUES (?1, ?2, ?3, NULLIF(?4, '')) ON CONFLICT (question_id)
                DO UPDATE SET basis = excluded.basis, datasets_json = excluded.datasets_json,
                survivors_json = excluded.survivors_json""", questionId, basis, Json.write(datasets), survivors == null ? "" : Json.write(survivors));
    }
}
