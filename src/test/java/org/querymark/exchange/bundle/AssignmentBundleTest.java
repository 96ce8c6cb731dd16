package org.querymark.exchange.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.edit.Component;
import org.querymark.edit.Weights;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.Zips;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;

class AssignmentBundleTest {
    private static final String DDL = "CREATE TABLE pet (name text, age int);\n";

    @Test
    void comesOutAndInAgainWithoutLoss() {
        Question question = new Question(
                "1.10",
                "  Indented, with trailing space \n\n\ttab: ‘é’ 😀\r\n# not a comment\u0085\n\n",
                new BigDecimal("2.50"),
                List.of("SELECT name\nFROM pet\n", " SELECT '\\n',\n  \"x\"", "null"),
                List.of("*"),
                new Weights(Map.of(Component.DISTINCT, 0.0, Component.JOIN, 0.1)),
                new QuestionOptions(true, false, true, new BigDecimal("0.5")),
                List.of("INSERT INTO pet VALUES ('a', 1);", "INSERT INTO pet VALUES (NULL, 2);\n"));
        Assignment assignment = new Assignment(
                "no",
                DDL,
                "INSERT INTO pet VALUES ('Rex', 3)",
                new Assumptions(
                        List.of(
                                new Assumption("pet", Assumptions.Kind.CHECK, "age >= 0"),
                                new Assumption("pet", Assumptions.Kind.NOT_NULL, "name, age")),
                        true),
                new Weights(Map.of(Component.SELECTION, 20.0)),
                new BigDecimal("0.90"),
                List.of(question, new Question("007", "", BigDecimal.TEN, List.of("SELECT 1"))));
        Map<String, String> settings = Map.of("due", "2030-01-01T12:00:00Z");

        AssignmentBundle back = AssignmentBundle.read(
                List.of(InputFile.of("b.zip", Zips.pack(BundleWriter.files(assignment, settings)))));

        assertThat(back.assignment()).isEqualTo(assignment);
        assertThat(back.settings()).isEqualTo(settings);
        assertThat(back.notes()).isEmpty();
    }

    @Test
    void readsWhatPeopleType() {
        Assignment assignment = read("""
                schema: s.sql
                options: {columnOrderCounts: yes}
                questions:
                  - id: 1.10
                    marks: 2,5
                    answers: SELECT 1
                    weights: &heavy {predicate: 3}
                    datasets: [{sql: "INSERT INTO pet VALUES ('a', 1)"}]
                  - {id: 010, marks: 1, answers: [SELECT 2], weights: *heavy}
                """).assignment();
        assertThat(assignment.questions()).extracting(Question::id).containsExactly("1.10", "010");
        assertThat(assignment.questions().get(0).marks()).isEqualByComparingTo("2.5");
        assertThat(assignment.questions())
                .allMatch(question -> question.options().columnOrderCounts()
                        && question.weights().of(Component.SELECTION) == 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {id: 2, marks: ten, answers: x}                       | `marks` must be a number, not `ten`
            {id: 2, marks: -1, answers: x}                        | `marks` must be from 0
            {id: 2, marks: 1, answers: []}                        | question 2 has no model answer
            {id: 1, marks: 1, answers: x}                         | two questions have the id `1`
            {id: 2, answers: x}                                   | `marks` is missing
            {id: 2, marks: 1, answers: x, weigths: {}}            | Did you mean `weights`?
            {id: 2, marks: 1, answers: x, weights: {where: 2}}    | there is no weight `where`
            {id: 2, marks: 1, answers: x, wrongAnswerCeiling: 80} | a share from 0 to 1
            {id: 2, marks: 1, marks: 2, answers: x}               | given twice
            {id: 2, marks: 1]                                     | not valid YAML
            """)
    void refusesAQuestionAtItsLine(String question, String cause) {
        assertThatThrownBy(() -> read("schema: s.sql\nquestions:\n  - {id: 1, marks: 1, answers: x}\n  - " + question))
                .isInstanceOf(UnusableFileException.class)
                .hasMessageStartingWith("assignment.yaml, line 4: ")
                .hasMessageContaining(cause);
    }

    @Test
    void namesAMissingScriptAndNotesAnUnknownKey() {
        String questions = "questions: [{id: 1, marks: 1, answers: x}]\n";
        assertThatThrownBy(() -> read(questions + "schema: gone.sql"))
                .hasMessageStartingWith("gone.sql: there is no such file");
        assertThat(read(questions + "schema: s.sql\nauthor: me").notes())
                .singleElement()
                .asString()
                .contains("line 3", "`author` is ignored");
    }

    @Test
    void namesNoBreakSpacesAsTheCause() {
        assertThatThrownBy(() -> read("title:\u00a0Pets\nschema: schema.sql")).hasMessageContaining("no-break spaces");
        assertThatThrownBy(() -> read("questions:\n\u00a0\u00a0- id: 1"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("no-break spaces");
    }

    @Test
    void readsJsonThatBeginsWithAComment() {
        InputFile file = InputFile.ofText("assignment.json", """
                // For the spring term
                {"schema": {"sql": "CREATE TABLE pet (name text)"},
                 "questions": [{"id": "a", "marks": 1, "answers": ["SELECT name FROM pet"]}]}""");

        assertThat(AssignmentBundle.read(List.of(file)).questionIds()).containsExactly("a");
    }

    private static AssignmentBundle read(String yaml) {
        return AssignmentBundle.read(
                List.of(InputFile.ofText("assignment.yaml", yaml), InputFile.ofText("s.sql", DDL)));
    }
}
