package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.mistake.MistakeKind;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;

/** Answers that are built otherwise than the model answer pay for their mistakes, no more and no less. */
class FairChargesTest {
    private static final String SHOP = """
            CREATE TABLE shelf (label text PRIMARY KEY, aisle integer NOT NULL);
            CREATE TABLE item (
                id integer PRIMARY KEY, brand text, name text, shelf text NOT NULL REFERENCES shelf,
                state text NOT NULL CHECK (state IN ('New', 'Used', 'Broken')), price integer, deposit integer);
            """;

    private static AssignmentGrader shop;

    @BeforeAll
    static void open() {
        shop = new Grader(TestSandbox.get())
                .open(new Assignment("Shop", SHOP, "", Assumptions.NONE, Weights.EVEN, null, List.of()));
    }

    @AfterAll
    static void close() {
        shop.close();
    }

    private static Grade grade(String model, String answer) {
        return shop.question(new Question("1", "Which?", BigDecimal.TEN, List.of(model)))
                .grade(answer, SearchMode.GREEDY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            no-groups; SELECT shelf, count(*) FROM item WHERE price > 5 GROUP BY shelf; SELECT DISTINCT shelf FROM item WHERE price > 5
            missing-outer-table; SELECT label, max(price) FROM shelf LEFT JOIN item ON shelf = label WHERE aisle > 2 GROUP BY label; SELECT label, max(aisle) FROM shelf WHERE aisle > 2 GROUP BY label
            wrong-top; SELECT name FROM item ORDER BY id DESC LIMIT 3; SELECT name FROM item LIMIT 3
            missing-join-condition; SELECT id FROM item i WHERE price = (SELECT max(price) FROM item WHERE shelf = i.shelf); SELECT id FROM item WHERE price IN (SELECT max(price) FROM item GROUP BY shelf)
            unmatched-rows; SELECT DISTINCT shelf FROM item WHERE shelf NOT IN (SELECT shelf FROM item WHERE state = 'Used'); SELECT label FROM shelf WHERE label NOT IN (SELECT shelf FROM item WHERE state = 'Used')
            unsorted; SELECT name FROM item ORDER BY id DESC; SELECT name FROM item
            namesakes; SELECT i.name FROM item i JOIN item j ON j.shelf = i.shelf GROUP BY i.id HAVING count(*) > 70; SELECT i.name FROM item i JOIN item j ON j.shelf = i.shelf GROUP BY i.name HAVING count(*) > 70
            """)
    void aMistakeIsNamedForWhatItDoes(String kind, String model, String answer) {
        assertThat(grade(model, answer).edits())
                .map(edit -> edit.mistake().kind().key())
                .containsOnly(kind);
    }

    @Test
    void anotherApproachThatGivesTheSampleRowsIsANearMissUnlessItIsFittedToThem() {
        String rows = "INSERT INTO shelf VALUES ('a', 1), ('b', 2), ('c', 3)";
        String model = "SELECT b.label, a.label FROM shelf a JOIN shelf b ON b.aisle = a.aisle + 1";
        String answer =
                "SELECT * FROM (SELECT label, lag(label) OVER (ORDER BY label) AS before FROM shelf) s WHERE before %s";
        try (AssignmentGrader stocked = new Grader(TestSandbox.get())
                .open(new Assignment("Shop", SHOP, rows, Assumptions.NONE, Weights.EVEN, null, List.of()))) {
            QuestionGrader question = stocked.question(new Question("1", "Which?", BigDecimal.TEN, List.of(model)));

            assertThat(question.grade(answer.formatted("IS NOT NULL"), SearchMode.GREEDY)
                            .edits())
                    .map(edit -> edit.mistake().kind())
                    .containsExactly(MistakeKind.NEAR_MISS);
            assertThat(question.grade(answer.formatted("IN ('a', 'b')"), SearchMode.GREEDY)
                            .edits())
                    .map(edit -> edit.mistake().kind())
                    .containsExactly(MistakeKind.OTHER_APPROACH);
        }
    }

    @Test
    void oneColumnForAnotherInTwoClausesIsOneMistake() {
        Grade grade = grade(
                "SELECT price, count(*) FROM item GROUP BY price",
                "SELECT deposit, count(*) FROM item GROUP BY deposit");

        assertThat(grade.marks()).isEqualByComparingTo("7");
    }

    @Test
    void aRepairIsNotChargedAsAnEdgeCase() {
        Grade grade = grade(
                "SELECT id FROM item WHERE name IN (SELECT name FROM item WHERE price > 5)",
                "SELECT idd FROM item i WHERE price > 5");

        assertThat(grade.edits())
                .map(edit -> edit.mistake().kind().key())
                .startsWith("wrong-name")
                .hasSizeGreaterThan(1);
    }

    @Test
    void aConditionThatEndsInAnOuterJoinIsToldThere() {
        Grade grade = grade(
                "SELECT label FROM shelf WHERE label NOT IN (SELECT shelf FROM item WHERE state = 'New')",
                "SELECT DISTINCT label FROM shelf LEFT JOIN item ON shelf = label WHERE id IS NULL OR price > 0 AND state <> 'New'");

        assertThat(grade.edits())
                .map(edit -> edit.hint().how())
                .containsExactly("Add `state = 'New'` to the ON clause.");
    }

    @Test
    void severalSlipsInAFormulaOfItsOwnCostOneEach() {
        String answer = """
                SELECT shelf, sum(CASE WHEN price %s THEN 0 ELSE price END) %s sum(CASE WHEN deposit %s THEN 0 ELSE deposit END)
                FROM item GROUP BY shelf""";

        Grade grade = grade(
                "SELECT shelf, sum(coalesce(price, 0) + coalesce(deposit, 0)) FROM item GROUP BY shelf",
                answer.formatted("IS NOT NULL", "-", "IS NULL"));

        assertThat(grade.edits()).map(Edit::cost).containsExactly(1.0, 1.0);
        assertThat(grade.fixedSql()).isEqualTo(answer.formatted("IS NULL", "+", "IS NULL"));
    }

    @Test
    void twoSlipsBehindOneCountCostOneEach() {
        String answer = "SELECT count(*) FROM shelf s WHERE %s (SELECT * FROM item WHERE shelf = s.label %s aisle = 4)";

        Grade grade = grade(
                "SELECT count(DISTINCT label) FROM shelf JOIN item ON shelf = label WHERE aisle = 4",
                answer.formatted("NOT EXISTS", "OR"));

        assertThat(grade.edits()).map(Edit::cost).containsExactly(1.0, 1.0);
        assertThat(grade.fixedSql()).isEqualTo(answer.formatted("EXISTS", "AND"));
    }

    @Test
    void aMisspeltValueOfACheckIsASlip() {
        String answer = "SELECT id FROM item WHERE state = 'New' UNION SELECT id FROM item WHERE state = '%s'";

        Grade grade = grade("SELECT id FROM item WHERE state <> 'Broken'", answer.formatted("used"));

        assertThat(grade.fixedSql()).isEqualTo(answer.formatted("Used"));
    }

    @Test
    void aSpaceAtTheEndIsNotChargedBesideAnotherMistake() {
        String model = "SELECT concat_ws(' ', brand, name) FROM item WHERE price > 5";
        String answer = "SELECT coalesce(brand || ' ', '') || coalesce(name, '') FROM item WHERE price %s 5";

        assertThat(grade(model, answer.formatted(">")).verdict()).isEqualTo(Verdict.PASSED);
        assertThat(grade(model, answer.formatted(">=")).fixedSql()).isEqualTo(answer.formatted(">"));
    }

    @Test
    void theGreatestRowNeedsNoSorting() {
        String answer = "SELECT aisle FROM shelf WHERE label = (SELECT %s(label) FROM shelf)";

        Grade grade = grade("SELECT aisle FROM shelf ORDER BY label DESC LIMIT 1", answer.formatted("min"));

        assertThat(grade.fixedSql()).isEqualTo(answer.formatted("max"));
    }

    @Test
    void aSurplusConditionIsRemovedRatherThanMadeAlwaysTrue() {
        Grade grade = grade(
                "SELECT shelf, count(*) FROM item GROUP BY shelf ORDER BY shelf",
                "SELECT shelf, count(*) FROM item GROUP BY shelf HAVING count(*) < 0");

        assertThat(grade.fixedSql()).doesNotContain("HAVING");
    }

    @Test
    void oneTestIsNotRewrittenSlipBySlip() {
        Grade grade = grade(
                "SELECT price, deposit FROM item WHERE deposit < 20 AND id > 3",
                "SELECT price, deposit FROM item WHERE price < 50 AND id > 3 AND name = 'Tea'");

        assertThat(grade.edits()).map(Edit::kind).containsExactlyInAnyOrder(Edit.Kind.REPLACE, Edit.Kind.REMOVE);
    }
}
