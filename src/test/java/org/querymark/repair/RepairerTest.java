package org.querymark.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.mistake.MistakeKind.BOUNDARY;
import static org.querymark.mistake.MistakeKind.MISSING_JOIN_CONDITION;
import static org.querymark.mistake.MistakeKind.SURPLUS_COLUMN;
import static org.querymark.mistake.MistakeKind.WRONG_CONDITION;
import static org.querymark.mistake.MistakeKind.WRONG_RESULT_COLUMN;
import static org.querymark.repair.College.best;
import static org.querymark.repair.College.repairs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.AnswerText;
import org.querymark.query.Span;

class RepairerTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "no idea",
                "student",
                "NULL",
                "SELECT FROM",
                "SELECT *",
                "id = 1;",
                "DELETE FROM student",
                "INSERT INTO school VALUES ('a', 'b')",
                "SELECT price FROM fruit WHERE colour = 'red'"
            })
    void whatIsNoAttemptAtAQueryOverTheSchemaStaysUnrepaired(String text) {
        assertThat(repairs(text, "SELECT * FROM student WHERE id = 1")).isEmpty();
    }

    @Test
    void aValidAnswerNeedsNoRepair() {
        assertThat(repairs("SELECT name FROM student")).isEmpty();
    }

    @Test
    void anAnswerOverALimitIsLeftAlone() {
        assertThat(repairs("SELECT nmae FROM student WHERE " + "(".repeat(99) + "id = 1" + ")".repeat(99)))
                .isEmpty();
    }

    @Test
    void theSameMisspellingIsChargedOnce() {
        Repair repair = best("SELECT nmae FROM student WHERE nmae LIKE 'K%' ORDER BY nmae");

        assertThat(repair.sql()).isEqualTo("SELECT name FROM student WHERE name LIKE 'K%' ORDER BY name");
        assertThat(repair.edits())
                .singleElement()
                .extracting(Edit::hint)
                .isEqualTo(new Hint(
                        "Look at `nmae` in the SELECT clause.",
                        "There is no column `nmae` here.",
                        "Change `nmae` to `name`. Do the same wherever it recurs."));
        assertThat(repair.cost()).isEqualTo(0.5);
    }

    @Test
    void oneMistakeThatIsFixedInTwoWaysNamesBoth() {
        assertThat(best("SELECT name FROM student, enrolment WHERE id = id").edits())
                .map(edit -> edit.hint().how())
                .containsExactly("Change `id` to `student.id`. Change `id` to `enrolment.id`.");
    }

    @Test
    void differentMistakesAddUp() {
        assertThat(best("SELECT nmae, FROM student ORDER BY id WHERE id == 1").edits())
                .map(Edit::cost)
                .containsExactlyInAnyOrder(0.5, 0.5, 0.5, 1.0);
    }

    @Test
    void whatWasFixedInAClauseThatThenGoesIsNotCharged() {
        Repair repair = best("SELECT * FROM student GROUP BY school WHERE id > 1");

        assertThat(repair.edits()).map(edit -> edit.hint().how()).containsExactly("Remove `GROUP BY school`.");
    }

    @Test
    void costsAreWeightedButTheChoiceOfRepairIsNot() {
        Weights weights = new Weights(Map.of(Component.SYNTAX, 20.0));

        Repair repair = College.REPAIRER
                .repair(AnswerText.of("SELECT id, nmae FROM student"), List.of(), weights)
                .get(0);

        assertThat(repair.sql()).isEqualTo("SELECT id, name FROM student");
        assertThat(repair.cost()).isEqualTo(10);
    }

    @Test
    void spansLieInTheSubmittedTextWhateverWasMovedBefore() {
        String submitted = "SELECT id FROM student\nORDER BY id\nWHERE credit > 3";

        Repair repair = best(submitted);

        assertThat(repair.edits())
                .map(edit -> Objects.requireNonNull(edit.span()).of(submitted))
                .containsExactly("WHERE credit > 3", "credit");
        Edit later = edit(Edit.Kind.REPLACE, Component.SELECTION, spanOf("credits > 3", repair.sql()), BOUNDARY);
        assertThat(Objects.requireNonNull(
                                repair.followedBy(List.of(later)).get(2).span())
                        .of(submitted))
                .isEqualTo("credit > 3");
    }

    @Test
    void viewsAndCommentsStayAsTheyWereWritten() {
        assertThat(best("CREATE VIEW v AS SELECT nmae FROM student; -- names\nSELECT * FROM v; DROP VIEW v;")
                        .sql())
                .isEqualTo("CREATE VIEW v AS SELECT name FROM student; -- names\nSELECT * FROM v; DROP VIEW v;");
    }

    @Test
    void differentReadingsAreAllOffered() {
        assertThat(repairs("SELECT school, name, count(*) FROM student GROUP BY school"))
                .map(Repair::sql)
                .containsExactly(
                        "SELECT school, name, count(*) FROM student GROUP BY school, name",
                        "SELECT school, count(*) FROM student GROUP BY school");
    }

    @Test
    void aModelAnswerBreaksATie() {
        assertThat(best("SELECT name WHERE id = 1", "SELECT id FROM teacher").sql())
                .isEqualTo("SELECT name FROM teacher WHERE id = 1");
        assertThat(best("SELECT name WHERE id = 1", "SELECT id FROM student").sql())
                .isEqualTo("SELECT name FROM student WHERE id = 1");
    }

    @Test
    void aModelAnswerDoesNotOverruleTheNearerSpelling() {
        assertThat(best("SELECT emial FROM student", "SELECT credits FROM student")
                        .sql())
                .isEqualTo("SELECT email FROM student");
    }

    @Test
    void theFirstTwoLevelsNeverShowWhatARepairBroughtIn() {
        Repair repair = best("SELECT xyzzy FROM student", "SELECT name FROM student");
        Hint later = new Hint("Look at `name`.", "`name` is not wanted.", "Remove `name`.");

        Mistake surplus = new Mistake(SURPLUS_COLUMN, "student.name");
        List<Edit> edits = repair.followedBy(List.of(
                new Edit(Edit.Kind.REMOVE, Component.PROJECTION, 1, spanOf("name", repair.sql()), later, surplus)));

        assertThat(repair.sql()).contains("name");
        assertThat(edits)
                .allSatisfy(edit ->
                        assertThat(edit.hint().where() + edit.hint().what()).doesNotContain("name"));
        assertThat(edits.get(edits.size() - 1).hint())
                .isEqualTo(new Hint(
                        "Look at `xyzzy` in the SELECT clause.",
                        "It shows more than was asked for.",
                        "Remove `name`."));
    }

    @Test
    void aGuessAndItsCorrectionAreOneMistake() {
        Repair repair = best("SELECT xyzzy FROM school");
        Span column = new Span("SELECT ".length(), repair.sql().indexOf(" FROM"));
        Edit correction = edit(Edit.Kind.REPLACE, Component.PROJECTION, column, WRONG_RESULT_COLUMN);

        assertThat(repair.cost()).isEqualTo(1);
        assertThat(repair.followedBy(List.of(correction))).map(Edit::cost).containsExactly(0.0, 1.0);
        assertThat(repair.followedBy(List.of(correction)))
                .map(Edit::mistake)
                .containsExactly(correction.mistake(), correction.mistake());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT name, grade FROM student                    | INSERT  | JOIN       | name    | 1
            SELECT 1 FROM student JOIN course JOIN school      | INSERT  | JOIN       | student | 1
            SELECT id FROM student WHERE name                  | INSERT  | SELECTION  | student | 1
            SELECT school, count(*) FROM student               | INSERT  | GROUP_BY   | school  | 1
            SELECT name FROM student, teacher                  | REPLACE | PROJECTION | name    | 1
            SELECT name FROM student, teacher WHERE salary > 1 | REPLACE | SELECTION  | salary  | 2
            SELECT id FROM student WHERE name = "Kim"          | REPLACE | SELECTION  | Kim     | 2
            SELECT nmae FROM student                           | INSERT  | PROJECTION | name    | 2
            """)
    void aLaterEditSharesItsMistakeOnlyWithARepairOfTheSameIdea(
            String sql, Edit.Kind kind, Component component, String place, int mistakes) {
        Repair repair = best(sql);
        Edit later = edit(kind, component, spanOf(place, repair.sql()), WRONG_CONDITION);

        assertThat(repair.followedBy(List.of(later)).stream().map(Edit::mistake).distinct())
                .hasSize(mistakes)
                .contains(later.mistake());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT s.NMAE FROM student s | select nmae from Student
            SELECT 1 FROM student s JOIN enrolment e | select 1 from ENROLMENT join Student as x
            SELECT 1 FROM teacher t WHERE AVG(t.Salary) > 1 | select 1 from teacher where avg( salary )>1
            SELECT x.name FROM student s | select y.name from student t
            SELECT 1 FROM student s WHERE s.name | select 1 from student where NAME
            """)
    void aMistakeIsTheSameWhateverTheAliasesAndCapitals(String one, String other) {
        assertThat(best(one).edits())
                .singleElement()
                .extracting(Edit::mistake)
                .isNotNull()
                .isEqualTo(best(other).edits().get(0).mistake());
    }

    @Test
    void aMissingPartIsChargedInItsKindOfBlock() {
        assertThat(best("SELECT 1 FROM school WHERE EXISTS (SELECT 1 FROM student JOIN enrolment)")
                        .edits())
                .map(Edit::mistake)
                .containsExactly(
                        new Mistake(MISSING_JOIN_CONDITION, "enrolment.id = student.id", Mistake.Block.WHERE_SUBQUERY));
    }

    @Test
    void aLaterRepairDoesNotShowWhatAnEarlierOneBroughtIn() {
        Repair repair = best("SELECT nmae FROM student, teacher");

        assertThat(repair.edits())
                .hasSize(2)
                .allSatisfy(edit ->
                        assertThat(edit.hint().where() + edit.hint().what()).doesNotContain("`name`"));
    }

    @Test
    void aRepairThatALaterEditUndoesIsNotCharged() {
        Repair repair = best("SELECT email FROM student WHERE budget > 1");
        Hint hint = new Hint("", "", "");
        Edit column = new Edit(Edit.Kind.REPLACE, Component.SELECTION, 1, spanOf("budget", repair.sql()), hint);
        Edit table = new Edit(Edit.Kind.REMOVE, Component.RELATION, 1, spanOf("school", repair.sql()), hint);

        assertThat(repair.followedBy(List.of(column, table)))
                .map(Edit::component)
                .containsExactly(Component.SELECTION);
    }

    private static Edit edit(Edit.Kind kind, Component component, Span span, MistakeKind mistake) {
        return new Edit(kind, component, 1, span, new Hint("", "", ""), new Mistake(mistake, "later"));
    }

    private static Span spanOf(String part, String text) {
        return new Span(text.indexOf(part), text.indexOf(part) + part.length());
    }
}
