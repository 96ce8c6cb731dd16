package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.querymark.schema.TableName;

class DatasetLoadingTest {
    private static final String DDL = """
            CREATE SCHEMA hr;
            CREATE TABLE hr.person (
                id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name varchar(200) NOT NULL CHECK (name <> ''),
                boss int REFERENCES hr.person, team int NOT NULL, twice int GENERATED ALWAYS AS (2 * id) STORED);
            CREATE TABLE hr.team (id int PRIMARY KEY, lead int NOT NULL REFERENCES hr.person);
            ALTER TABLE hr.person ADD CONSTRAINT has_team FOREIGN KEY (team) REFERENCES hr.team;
            CREATE TABLE note (place text, previous boolean);
            CREATE VIEW leads AS SELECT name FROM hr.person p JOIN hr.team t ON t.lead = p.id;
            """;
    private static final Installation STAFF = TestSandbox.install(DDL, "INSERT INTO note VALUES ('sample', true)");

    private static Dataset staff(String name, String team) {
        return new Dataset(List.of(
                new Dataset.TableRows(
                        new TableName("hr", "person"),
                        new Rows(
                                List.of("id", "name", "boss", "team"),
                                List.of(Arrays.asList("2", name, "1", team), Arrays.asList("1", "Ada", null, "5")))),
                new Dataset.TableRows(
                        new TableName("hr", "team"), new Rows(List.of("id", "lead"), List.of(List.of("5", "2"))))));
    }

    private static Dataset notes(List<String> places) {
        return new Dataset(List.of(new Dataset.TableRows(
                TableName.of("note"),
                new Rows(List.of("place"), places.stream().map(List::of).toList()))));
    }

    static List<String> column(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Result.class);
        return ((Outcome.Result) outcome)
                .rows().values().stream().map(row -> row.get(0)).toList();
    }

    @Test
    void remembersWhatAModelAnswerGivesUnlessItReadsTheClock() {
        Database database = STAFF.database(notes(List.of("hall")));
        String steady = "SELECT place AS age, previous AS today FROM note";
        String unsteady = "SELECT place, statement_timestamp() FROM note";

        assertThat(database.expect(steady)).isSameAs(database.expect(steady));
        assertThat(database.expect(unsteady)).isNotSameAs(database.expect(unsteady));
    }

    @Test
    void cyclesViewsGeneratedColumnsAndGroupingByAKeyAllWork() {
        List<Outcome> outcomes = STAFF.database(staff("Bo", "5"))
                .run(List.of("TABLE leads", "SELECT twice FROM hr.person GROUP BY id ORDER BY id", "TABLE note"));

        assertThat(outcomes)
                .map(DatasetLoadingTest::column)
                .containsExactly(List.of("Bo"), List.of("2", "4"), List.of());
    }

    @Test
    void oneQueryRunsOnManyDatabases() {
        List<Database> databases =
                List.of(STAFF.database(notes(List.of("a"))), STAFF.sample(), STAFF.database(Dataset.EMPTY));

        assertThat(STAFF.run("SELECT place FROM note", databases))
                .map(DatasetLoadingTest::column)
                .containsExactly(List.of("a"), List.of("sample"), List.of());
    }

    @Test
    void aFailingQueryLeavesTheOthersTheirRows() {
        List<Outcome> outcomes = STAFF.database(staff("Bo", "5"))
                .run(List.of("TABLE leads", "SELECT 1 / 0", "DROP TABLE note", "TABLE leads"));

        assertThat(outcomes.subList(1, 3)).allMatch(Outcome.Failed.class::isInstance);
        assertThat(column(outcomes.get(3))).isEqualTo(column(outcomes.get(0))).containsExactly("Bo");
    }

    @Test
    void aViolationNamesItsConstraint() {
        assertThat(STAFF.database(staff("Bo", "6")).violation().map(SqlError::constraint))
                .contains("has_team");
        assertThat(STAFF.database(staff("", "5")).violation().map(SqlError::constraint))
                .contains("person_name_check");
        assertThat(STAFF.database(staff("x".repeat(201), "5")).violation().map(SqlError::state))
                .contains("22001");
        assertThat(STAFF.database(staff("Bo", "5")).violation()).isEmpty();
        assertThatThrownBy(() -> STAFF.database(staff("Bo", "6")).run("SELECT 1"))
                .isInstanceOf(InvalidDatasetException.class);
    }

    @Test
    void valuesStayText() {
        List<String> values = List.of("", " ", "NULL", "a'b", "\"(,)\\{}", "$$; --\n", "é😀");

        assertThat(column(STAFF.database(notes(values)).run("TABLE note"))).isEqualTo(values);
        assertThat(column(STAFF.database(STAFF.datasetOf(STAFF.scriptOf(notes(values))))
                        .run("TABLE note")))
                .isEqualTo(values);
    }

    @Test
    void rowsKeepTheirOrderAndTablesStaySmallOverManyLoads() {
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            List<String> values = random.ints(6, 1, 150).mapToObj("x"::repeat).toList();
            List<Outcome> outcomes = STAFF.database(notes(values))
                    .run(List.of("TABLE note", "SELECT bool_and(ctid < '(10,0)') FROM note"));

            assertThat(outcomes).map(DatasetLoadingTest::column).containsExactly(values, List.of("t"));
        }
    }

    @Test
    void threadsDoNotSeeEachOthersRows() {
        assertThat(IntStream.range(0, 60)
                        .parallel()
                        .mapToObj(
                                i -> column(STAFF.database(staff("n" + i, "5")).run("TABLE leads"))))
                .isEqualTo(
                        IntStream.range(0, 60).mapToObj(i -> List.of("n" + i)).toList());
    }

    @Test
    void theScriptOfACycleLoadsWhereForeignKeysAreCheckedAtOnce() {
        // In the schema's own script, foreign keys are as the instructor wrote them.
        try (Installation replay = TestSandbox.get().install(DDL + STAFF.scriptOf(staff("Bo", "5")), "")) {
            assertThat(replay.sampleRows()).isEqualTo(staff("Bo", "5"));
        }
    }

    @Test
    void anInstructorsScriptFailsWithItsLine() {
        assertThatThrownBy(() ->
                        STAFF.datasetOf("INSERT INTO note VALUES ('a');\nINSERT INTO note VALUES ('b', 'perhaps');"))
                .hasMessage("Dataset, line 2: invalid input syntax for type boolean: \"perhaps\"");
    }
}
