package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grade;
import org.querymark.grading.Grader;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.SampleRun;
import org.querymark.grading.Verdict;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

class SqliteGradingTest {
    private static final Map<String, String> MODELS = Map.of(
            "cast",
            "SELECT name FROM person WHERE id IN (SELECT person FROM role JOIN film ON film.id = film WHERE title = 'Up')",
            "count",
            "SELECT name, count(*) FROM person JOIN role ON person = id GROUP BY id, name",
            "best",
            "SELECT director, title FROM film f WHERE rating = (SELECT max(rating) FROM film WHERE director = f.director)",
            "born",
            "SELECT name FROM person WHERE strftime('%Y', born) = '1985'",
            "share",
            "SELECT 100.0 * sum(CASE WHEN fee > 5 THEN 1 ELSE 0 END) / count(*) FROM role",
            "sorted",
            "SELECT title FROM film WHERE title LIKE 'u%' ORDER BY rating DESC");
    private static final Map<String, QuestionGrader> QUESTIONS = new HashMap<>();
    private static AssignmentGrader films;

    @BeforeAll
    static void open() {
        films = new Grader(TestSandbox.get())
                .open(new Assignment("Films", Films.DDL, Films.ROWS, Assumptions.NONE, Weights.EVEN, null, List.of())
                        .withDialect(Dialect.SQLITE));
    }

    @AfterAll
    static void close() {
        films.close();
    }

    private static Grade grade(String question, String sql) {
        return QUESTIONS
                .computeIfAbsent(
                        question, id -> films.question(new Question(id, "", BigDecimal.TEN, List.of(MODELS.get(id)))))
                .grade(sql, SearchMode.GREEDY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            cast   | SELECT [Name] FROM Person WHERE ID IN (SELECT person FROM role JOIN film WHERE film = film.id AND title == "Up")
            count  | SELECT name, count(*) AS n FROM role JOIN person ON person = id GROUP BY person
            born   | SELECT name FROM person WHERE substr(born, 1, 4) = "1985"
            sorted | CREATE VIEW IF NOT EXISTS u AS SELECT * FROM film WHERE title LIKE "u%"; SELECT title FROM u ORDER BY rating DESC NULLS LAST
            """)
    void provesLegalSqlite(String question, String sql) {
        assertThat(grade(question, sql).verdict()).isEqualTo(Verdict.PROVED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            cast   | SELECT name FROM person WHERE id = (SELECT person FROM role JOIN film ON film.id = film WHERE title = "Up") | id IN (SELECT person
            count  | SELECT name, count(*) FROM role JOIN person ON person = id GROUP BY film                | GROUP BY
            count  | SELECT [name], sum(fee) FROM role JOIN person ON person = id GROUP BY person             | SELECT [name], count(*) FROM role JOIN person ON person = id GROUP BY person
            share  | SELECT 100.0 * sum(fee >= 5) / count(*) FROM role WHERE fee NOT NULL                     | / count(*) FROM role
            sorted | SELECT title FROM film WHERE title LIKE 'u%' ORDER BY rating                             | ORDER BY rating DESC
            born   | SELECT name FROM person WHERE strftime('%m', born) = '1985'                              | strftime('%Y', born)
            sorted | SELECT title FROM film WHERE title GLOB 'u*' ORDER BY rating DESC                        | title LIKE 'u%'
            """)
    void fixesAWrongAnswerInSqlite(String question, String sql, String fixed) {
        Grade grade = grade(question, sql);
        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.fixedSql()).contains(fixed).doesNotContain("NULLS", "ILIKE", "nullif");
        assertThat(grade.edits())
                .isNotEmpty()
                .allSatisfy(edit -> assertThat(edit.hint().how()).doesNotContain("NULLS", "ILIKE", "nullif"));
        assertThat(grade(question, grade.fixedSql()).verdict().isRight()).isTrue();

        Database replayed = Films.INSTALLED.database(
                Films.INSTALLED.datasetOf(grade.counterexamples().get(0).script()));
        assertThat(replayed.judge(MODELS.get(question), sql, false).difference())
                .isPresent();
    }

    @Test
    void showsThatABareColumnBesideMaxMissesATie() {
        Grade grade = grade(
                "best",
                "SELECT director, title FROM (SELECT director, title, max(rating) m FROM film WHERE director NOT NULL GROUP BY director) WHERE m NOT NULL");
        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.counterexamples().get(0).expected().values()).hasSize(2);
        assertThat(grade.counterexamples().get(0).actual().values()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SELECT [titel] FROM film WHERE title LIKE "u%" ORDER BY rating DESC | [titel]
            SELECT title FROM film WHERE title ILIKE 'u%' ORDER BY rating DESC  | ILIKE
            SELECT title, FROM film WHERE title LIKE 'u%' ORDER BY rating DESC  | ,
            """)
    void placesAndRepairsAnError(String sql, String place) {
        Grade grade = grade("sorted", sql);
        assertThat(grade.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade.problem().span().of(sql)).isEqualTo(place);
        assertThat(grade.problem().cause()).doesNotContain("PostgreSQL");
        assertThat(grade.edits()).hasSize(1);
        assertThat(grade("sorted", grade.fixedSql()).verdict()).isEqualTo(Verdict.PROVED);
    }

    @Test
    void gradesOnSampleDataThatIsTooLargeForMemory() {
        String rows =
                "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 160000) INSERT INTO t SELECT i, i % 7 FROM n";
        Assignment large = new Assignment(
                "Large",
                "CREATE TABLE t (id INTEGER PRIMARY KEY, n INT NOT NULL)",
                rows,
                Assumptions.NONE,
                Weights.EVEN,
                null,
                List.of());
        try (AssignmentGrader grader = new Grader(TestSandbox.get()).open(large.withDialect(Dialect.SQLITE))) {
            assertThat(grader.sampleRows().rowCount()).isEqualTo(2_000);
            assertThat(grader.run("SELECT count(*) FROM t").rows().values()).containsExactly(List.of("160000"));

            QuestionGrader all = grader.question(new Question("1", "", BigDecimal.TEN, List.of("SELECT id FROM t")));
            Grade unrun = all.grade("SELECT t.id FROM t", SearchMode.GREEDY);
            assertThat(unrun.verdict()).isEqualTo(Verdict.PROVED);
            assertThat(unrun.problem().cause())
                    .contains("could not be run on the sample data", "more than 100,000 rows");

            // No generated database has so many rows, and the sample data cannot be shown.
            QuestionGrader count =
                    grader.question(new Question("2", "", BigDecimal.TEN, List.of("SELECT count(*) FROM t")));
            Grade unshown = count.grade("SELECT count(*) - (length(count(*)) > 5) FROM t", SearchMode.GREEDY);
            assertThat(unshown.awaitsInstructor()).isTrue();
            assertThat(unshown.passesSample()).isFalse();
        }
    }

    @Test
    void gradesOnColumnsWithoutTypesAndOnRowsThatBreakTheirs() {
        String ddl =
                "CREATE TABLE t (id INTEGER PRIMARY KEY, n INT, tag TEXT COLLATE NOCASE, day DATE, data BLOB, loose)";
        String rows =
                "INSERT INTO t VALUES (1, '', 'a', 'soon', x'00', 1), (2, 5, 'A', '2020-01-02', NULL, 'x'), (3, 7, 'b', 3, NULL, NULL)";
        try (AssignmentGrader grader = new Grader(TestSandbox.get())
                .open(new Assignment("Loose", ddl, rows, Assumptions.NONE, Weights.EVEN, null, List.of())
                        .withDialect(Dialect.SQLITE))) {
            QuestionGrader question = grader.question(new Question(
                    "1", "", BigDecimal.TEN, List.of("SELECT id, data, loose FROM t WHERE n > 5 AND tag = 'a'")));
            assertThat(Stream.of(
                            "tag = 'A' AND n > 5",
                            "tag = 'a' AND n >= 5",
                            "tag = 'a' COLLATE BINARY AND n > 5",
                            "tag = 'a' AND n > 5 AND n <> ''"))
                    .map(condition -> question.grade(
                                    "SELECT id, data, loose FROM t WHERE " + condition, SearchMode.GREEDY)
                            .verdict())
                    .containsExactly(Verdict.PASSED, Verdict.WRONG, Verdict.WRONG, Verdict.WRONG);
        }
    }

    @Test
    void fillsAnAnswersOwnTableAsSqliteWould() {
        SampleRun run = films.run("""
                DROP TABLE IF EXISTS t; CREATE TABLE t (loose, whole INT, exact REAL, day DATE);
                INSERT INTO t VALUES ('1', 5.0, 5, '2020-01-02'), (2, 2.5, 'x', NULL);
                SELECT typeof(loose), whole / 2, exact / 2, day FROM t""");
        assertThat(run.rows().values())
                .containsExactly(
                        List.of("text", "2", "2.5", "2020-01-02"), Arrays.asList("integer", "1.25", "0", null));
    }
}
