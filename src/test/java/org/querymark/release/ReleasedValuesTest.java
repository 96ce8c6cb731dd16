package org.querymark.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.course.Json;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.Question;

/** Values are stored by reflection and unknown fields are ignored, so a renamed component would blank old records. */
class ReleasedValuesTest {
    @ParameterizedTest
    @CsvSource({
        "submission_grade, grade_json, org.querymark.grading.Grade",
        "course_question, question_json, org.querymark.grading.Question",
        "generated_datasets, datasets_json, [Lorg.querymark.sandbox.Dataset;",
        "schema_script, outline_json, org.querymark.course.schemas.SchemaOutline",
        "course_schema, assumptions_json, org.querymark.schema.Assumptions",
        "course_assignment, weights_json, org.querymark.edit.Weights"
    })
    void storedJsonReadsBackWhole(String table, String column, String type) throws ClassNotFoundException {
        List<JsonNode> rows = Released.rows(table);
        List<String> lost = new ArrayList<>();
        for (JsonNode row : rows) {
            String stored = row.get(column).asText();
            String written = Json.write(Json.read(stored, Class.forName(type)));
            findLost(column, Json.read(stored, JsonNode.class), Json.read(written, JsonNode.class), lost);
        }

        assertThat(rows).isNotEmpty();
        assertThat(lost.stream().distinct()).isEmpty();
    }

    /** Fields that were added since do no harm. */
    private static void findLost(String path, JsonNode stored, JsonNode now, List<String> lost) {
        if (stored.isObject() && now.isObject()) {
            stored.fieldNames()
                    .forEachRemaining(name -> findLost(path + "." + name, stored.get(name), now.path(name), lost));
        } else if (stored.isArray() && now.isArray() && stored.size() == now.size()) {
            for (int i = 0; i < stored.size(); i++) {
                findLost(path + "[]", stored.get(i), now.get(i), lost);
            }
        } else if (!stored.equals(now)) {
            lost.add(path);
        }
    }

    @Test
    void theBundleHoldsTheExamAsItWasStored() {
        JsonNode exam = Released.rows("course_assignment").get(1);
        List<Question> stored = Released.rows("course_question").stream()
                .filter(row -> row.get("assignment_id").equals(exam.get("id")))
                .map(row -> Json.read(row.get("question_json").asText(), Question.class))
                .toList();
        JsonNode script = Released.rows("schema_script").get(0);

        AssignmentBundle bundle = AssignmentBundle.read(List.of(Released.file(Released.BUNDLE)));

        assertThat(bundle.assignment().questions())
                .isEqualTo(stored)
                .anyMatch(question -> !question.acceptedAnswers().isEmpty());
        assertThat(bundle.assignment().schema())
                .isEqualToIgnoringWhitespace(script.get("ddl").asText());
        assertThat(bundle.assignment().sampleData())
                .isEqualToIgnoringWhitespace(script.get("sample_data").asText());
        assertThat(bundle.settings())
                .containsAllEntriesOf(
                        Map.of("mode", "graded", "attempts", "3", "counting", "last", "latePenalty", "10"));
    }
}
