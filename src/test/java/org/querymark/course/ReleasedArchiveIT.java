package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.QuestionChecks;
import org.querymark.course.review.ReviewedSubmission;
import org.querymark.course.submission.Submission;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.grading.Grade;
import org.querymark.release.Released;
import org.querymark.sandbox.Dataset;

/** The archive that release 0.1.0 wrote. */
class ReleasedArchiveIT extends CourseFixture {
    private static final Set<String> RENUMBERED = Set.of(
            "id",
            "course_id",
            "account_id",
            "schema_id",
            "assignment_id",
            "question_id",
            "student_id",
            "work_id",
            "submission_id",
            "answered_by_id",
            "started_by_id",
            "author_id",
            "regrade_id");

    @Inject
    QuestionChecks checks;

    @Test
    void opensWithEveryMarkEditAndCounterexample() {
        long restored = restoreRelease();

        Folder again = Folder.unzip(InputFile.of("again.zip", archives.export(restored)));
        Stream.of(
                        "course_schema",
                        "schema_script",
                        "course_assignment",
                        "extension",
                        "course_question",
                        "generated_datasets",
                        "draft",
                        "ruling",
                        "work",
                        "submission",
                        "submission_grade",
                        "contest",
                        "regrade",
                        "mark_change")
                .forEach(table -> assertKept(table, again));

        List<ReviewedSubmission> shown = records
                .list(
                        Long.class,
                        "select id from Submission where work.question.assignment.course.id = ?1 order by id",
                        restored)
                .stream()
                .map(studentWork::get)
                .toList();
        assertThat(shown).extracting(ReviewedSubmission::submission).noneMatch(Submission::needsGrading);
        assertThat(shown)
                .extracting(ReviewedSubmission::grade)
                .isEqualTo(Released.rows("submission_grade").stream()
                        .map(row -> Json.read(row.get("grade_json").asText(), Grade.class))
                        .toList());

        CourseAssignment practice = assignments.list(restored).get(0);
        assertThat(checks.report(questions.list(practice.getId()).get(0).getId())
                        .datasets())
                .as("the datasets that later answers are graded on")
                .isEqualTo(Json.readList(
                        Released.rows("generated_datasets")
                                .get(0)
                                .get("datasets_json")
                                .asText(),
                        Dataset.class));
    }

    private static void assertKept(String table, Folder again) {
        List<JsonNode> before = Released.rows(table);
        List<JsonNode> after = again.file(table + ".jsonl")
                .text(new Notes())
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        assertThat(after).as(table).isNotEmpty().hasSameSizeAs(before);
        before.get(0).fieldNames().forEachRemaining(column -> {
            if (!RENUMBERED.contains(column)) {
                assertThat(values(after, column)).as(table + "." + column).isEqualTo(values(before, column));
            }
        });
    }

    /** Times are written in the server's zone. */
    private static List<Object> values(List<JsonNode> rows, String column) {
        return rows.stream()
                .map(row -> row.path(column))
                .<Object>map(value -> column.endsWith("_at") && value.isTextual()
                        ? OffsetDateTime.parse(value.asText()).toInstant()
                        : value)
                .toList();
    }
}
