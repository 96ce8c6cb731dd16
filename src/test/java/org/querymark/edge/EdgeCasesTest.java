package org.querymark.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.dataset.Finding;
import org.querymark.mistake.MistakeKind;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.support.Lists;

class EdgeCasesTest {
    private static final String KEYED = EdgeQuestion.resource("keyed.sql");
    private static final String DAYS_BY_BOOK =
            "SELECT title, sum(days) FROM book b JOIN loan ON book_id = b.id GROUP BY b.id";
    private static final String DAYS_BY_TITLE = DAYS_BY_BOOK.replace("BY b.id", "BY title");

    private static EdgeQuestion question(String model) {
        return EdgeQuestion.of(TestSandbox.install(KEYED), model);
    }

    /** Each block of a file has a title, a model answer, a wrong answer, and its cases or "none". */
    static Stream<Arguments> answers() {
        return Stream.of("keyed", "keyless")
                .flatMap(schema -> Stream.of(
                                EdgeQuestion.resource(schema + "-answers.txt").split("\\R\\R"))
                        .map(block -> block.substring("-- ".length()).split("\\R", 2))
                        .map(block -> Arguments.of(Named.of(block[0], schema), List.of(block[1].split(";\\R")))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("answers")
    void namesTheCases(String schema, List<String> parts) {
        Installation installation = TestSandbox.install(EdgeQuestion.resource(schema + ".sql"));

        List<String> found = EdgeQuestion.of(installation, parts.get(0))
                .excuse(parts.get(1))
                .map(cases -> Lists.map(cases, each -> each.mistake().kind().key() + ": " + each.when()))
                .orElse(List.of("none"));

        assertThat(found).containsExactlyElementsOf(parts.get(2).lines().toList());
    }

    @Test
    void eachCaseHasADatabaseOnWhichTheAnswerFails() {
        String model = "SELECT title FROM book WHERE price = (SELECT max(price) FROM book)";
        String answer = "SELECT title FROM book ORDER BY price DESC LIMIT 1";
        EdgeQuestion question = question(model);

        List<EdgeCase> cases = question.excuse(answer).orElseThrow();

        assertThat(Lists.filter(cases, each -> each.evidence() != null))
                .as("the answer's own counterexample shows one case at most")
                .isNotEmpty()
                .allSatisfy(each -> assertThat(question.installation()
                                .database(each.evidence().rows())
                                .judge(model, answer, false)
                                .difference())
                        .isPresent());
    }

    @Test
    void theSuggestedAssumptionMakesTheAnswerRight() {
        EdgeCase namesakes =
                question(DAYS_BY_BOOK).excuse(DAYS_BY_TITLE).orElseThrow().get(0);

        try (Installation assumed =
                TestSandbox.get().install(KEYED, "", new Assumptions(namesakes.assumptions(), false))) {
            assertThat(EdgeQuestion.of(assumed, DAYS_BY_BOOK).counterexample(DAYS_BY_TITLE))
                    .isEmpty();
        }
    }

    @Test
    void aCaseThatTheSampleRowsShowIsNoOversight() {
        Installation installation = TestSandbox.install(KEYED, """
                INSERT INTO member VALUES (1, 'Ada', NULL, NULL);
                INSERT INTO book VALUES (1, 'Maps', 'travel', 10, 5), (2, 'Maps', 'art', 20, 5), (3, 'Rome', 'art', 20, 5),
                  (4, 'Oslo', 'art', 20, 5);
                INSERT INTO loan VALUES (1, 1, 1, 3), (2, 1, 2, 4);""");

        assertThat(EdgeQuestion.of(installation, DAYS_BY_BOOK)
                        .excuse(DAYS_BY_TITLE)
                        .orElseThrow())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.mistake().kind()).isEqualTo(MistakeKind.MISSED_CASE);
                    assertThat(found.assumptions()).isEmpty();
                });
    }

    @Test
    void toMissNullsInSeveralColumnsIsOneMistake() {
        List<EdgeCase> cases = question("SELECT id, coalesce(town, ''), coalesce(mentor, 0) FROM member")
                .excuse("SELECT id, town, mentor FROM member")
                .orElseThrow();

        assertThat(cases).hasSize(2).extracting(each -> each.mistake().key()).containsOnly("missed-case: nulls");
    }

    @Test
    void aDifferenceInTheNumberOfRowsIsNoEdgeCase() {
        EdgeQuestion question = question("SELECT name FROM member");
        Dataset namesakes =
                question.installation().datasetOf("INSERT INTO member SELECT n, 'Ada' FROM generate_series(1, 301) n");

        assertThat(question.cases()
                        .inquiry()
                        .excuse(question.read("SELECT name FROM member ORDER BY id LIMIT 300"), List.of(namesakes)))
                .isEmpty();
    }

    @Test
    void theQuickTestTellsARealFault() {
        EdgeQuestion question = question(DAYS_BY_BOOK);

        assertThat(question.cases()
                        .inquiry()
                        .mayExcuse(question.read(DAYS_BY_TITLE).tree()))
                .isTrue();
        assertThat(question.cases()
                        .inquiry()
                        .mayExcuse(question.read(DAYS_BY_TITLE.replace("sum", "max"))
                                .tree()))
                .isFalse();
    }

    @Test
    void proposesAssumptionsBeforeThereAreAnswers() {
        assertThat(question(DAYS_BY_BOOK).cases().proposals())
                .flatExtracting(EdgeCase::assumptions)
                .containsExactly(new Assumptions.Assumption("book", Assumptions.Kind.UNIQUE, "title"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT id FROM member WHERE id NOT IN (SELECT mentor FROM member)           | member.mentor is NULL
            SELECT id FROM book WHERE price >= ALL (SELECT price FROM book)             | book.price is NULL
            SELECT id FROM book ORDER BY price DESC, id LIMIT 3                         | book.price is NULL
            SELECT title, sum(days) FROM book b JOIN loan ON book_id = b.id GROUP BY 1  | two books share a title
            """)
    void warnsWhereTheModelAnswerTrips(String model, String when) {
        assertThat(question(model).cases().findings(1)).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(Finding.Kind.TRIPS_ON_EDGE_CASE);
            assertThat(finding.message()).contains(when);
            assertThat(finding.database()).isNotNull();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT id FROM member WHERE id NOT IN (SELECT member_id FROM loan)",
                "SELECT id FROM book ORDER BY pages DESC, id LIMIT 3",
                "SELECT genre, sum(days) FROM book b JOIN loan ON book_id = b.id GROUP BY genre",
                DAYS_BY_BOOK
            })
    void hasNoWarningForASoundModelAnswer(String model) {
        assertThat(question(model).cases().findings(1)).isEmpty();
    }
}
