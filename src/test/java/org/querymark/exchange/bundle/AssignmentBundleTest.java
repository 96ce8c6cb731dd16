package org.querymark.exchange.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Requirement;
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
                new QuestionOptions(true, false, true, new BigDecimal("0.5"), true, 2, true),
                List.of("INSERT INTO pet VALUES ('a', 1);", "INSERT INTO pet VALUES (NULL, 2);\n"),
                Rubric.UNSTATED
                        .withDeduction(
                                "missing-condition: pet.name = 'a:\u00a0b' " + "AND x ".repeat(30),
                                new BigDecimal("0.5"))
                        .withDeduction("forbidden-construct: max(), limit", BigDecimal.valueOf(100)),
                List.of(
                        new Requirement(Requirement.Kind.COLUMN_NAMES, List.of("Pet name")),
                        new Requirement(Requirement.Kind.AVOID, List.of("max()", "limit"))));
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
                List.of(question, new Question("007", "", BigDecimal.TEN, List.of("SELECT 1"))),
                new Rubric(Policy.EDITS, Map.of("typo", BigDecimal.ZERO), new BigDecimal("0.5")));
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
            {id: 2, marks: 1, answers: x, marking: lenient}       | must be rubric or edits
            {id: 2, marks: 1, answers: x, roundTo: 0}             | must be from 0.01 to 100
            {id: 2, marks: 1, answers: x, deductions: {tpyo: 5}}  | The nearest kind is `typo`
            {id: 2, marks: 1, answers: x, deductions: {typo: .2}} | Write 20%
            {id: 2, marks: 1, answers: x, deductions: {typo: 101}}      | from 0 to 100 percent
            {id: 2, marks: 1, answers: x, deductions: {no-attempt: 50}} | cannot be changed
            {id: 2, marks: 1, answers: x, options: {decimalPlaces: 10}} | a whole number from 0 to 9
            {id: 2, marks: 1, answers: x, requirements: {use: max}}     | such as max()
            {id: 2, marks: 1, answers: x, requirements: {deduction: 5}} | a requirement has one of
            {id: 2, marks: 1, answers: x, requirements: [{use: in}, {avoid: IN}]} | both ask for and forbid
            {id: 2, marks: 1]                                     | not valid YAML
            """)
    void refusesAQuestionAtItsLine(String question, String cause) {
        assertThatThrownBy(() -> read("schema: s.sql\nquestions:\n  - {id: 1, marks: 1, answers: x}\n  - " + question))
                .isInstanceOf(UnusableFileException.class)
                .hasMessageStartingWith("assignment.yaml, line 4: ")
                .hasMessageContaining(cause);
    }

    @Test
    void readsDeductionsAndRequirementsAsPeopleTypeThem() {
        Assignment assignment = read("""
                schema: s.sql
                deductions: {typo: free, boundary: 12.5 %}
                options: {decimalPlaces: 2}
                questions:
                  - id: 1
                    marks: 1
                    answers: SELECT 1
                    options: {decimalPlaces: all}
                    requirements:
                      - columnNames: who, how_old
                      - {use: [GROUP BY, Rank( )], deduction: 40}
                """).assignment();
        Question question = assignment.questions().get(0);

        assertThat(assignment.rubric().policyInForce()).isEqualTo(Policy.RUBRIC);
        assertThat(assignment.rubric().deductions()).hasToString("{boundary=12.5, typo=0}");
        assertThat(question.options().decimalPlaces()).isNull();
        assertThat(question.requirements())
                .map(Requirement::text)
                .containsExactly("Name the columns `who` and `how_old`.", "Use `GROUP BY` or `rank()`.");
        assertThat(question.rubric().deductions()).hasToString("{missing-construct: group-by, rank()=40}");
    }

    @Test
    void refusesOneQuestionsMistakeForAWholeAssignment() {
        assertThatThrownBy(
                        () -> read(
                                "schema: s.sql\ndeductions: {'boundary: pet.age': 5}\nquestions: [{id: 1, marks: 1, answers: x}]"))
                .hasMessageContainingAll("line 2", "on its question");
    }

    @Test
    void readsBackTheLinesThatItSuggests() {
        List<Assumption> suggested = List.of(
                new Assumption("pet", Assumptions.Kind.UNIQUE, "name"),
                new Assumption("\"My pet\"", Assumptions.Kind.NOT_NULL, "name, age"),
                new Assumption("pet", Assumptions.Kind.CHECK, "name <> '' AND name NOT LIKE '#{%'"));
        String lines = suggested.stream()
                .map(each -> "\n    " + BundleWriter.line(each))
                .collect(Collectors.joining());

        assertThat(read("schema: s.sql\nquestions: [{id: 1, marks: 1, answers: x}]\nassumptions:\n  constraints:"
                                + lines)
                        .assignment()
                        .assumptions()
                        .constraints())
                .isEqualTo(suggested);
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
