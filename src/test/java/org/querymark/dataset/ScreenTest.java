package org.querymark.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.parse.QueryParser;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;

class ScreenTest {
    private static final String MODEL = "SELECT name FROM student WHERE credits > 10 ORDER BY name";
    private static final String STUDENTS =
            "INSERT INTO student (id, name, credits) VALUES (1, 'Elm', 11), (2, 'Ash', 30), (3, 'Oak', 10), (4, 'Ivy', 0)";

    private static Screen.Prospect screen(Installation installation, String rows, String answer, String... models) {
        return Cases.question(installation, models)
                .search(List.of(installation.datasetOf(rows)))
                .screen(List.of(), false)
                .of(QueryParser.parse(answer, installation.schema()).query());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            AGREES | SELECT name FROM student WHERE credits >= 11 ORDER BY 1
            DIFFERS | SELECT name FROM student WHERE credits >= 10 ORDER BY name
            DIFFERS | SELECT name FROM student WHERE credits > 10 ORDER BY id
            DIFFERS | SELECT name FROM student WHERE credits > (SELECT credits FROM student) ORDER BY name
            DIFFERS | WITH RECURSIVE r(n) AS (SELECT name FROM student UNION ALL SELECT n FROM r) SELECT n FROM r
            UNKNOWN | SELECT name FROM student WHERE credits > 10
            UNKNOWN | SELECT md5(name) FROM student
            UNKNOWN | SELECT name FROM student WHERE 100 / credits < 10 AND credits <> 0 ORDER BY name
            """)
    void leavesToPostgresWhatItCannotBeSureOf(Screen.Prospect prospect, String answer) {
        assertThat(screen(Cases.college(), STUDENTS, answer, MODEL)).isEqualTo(prospect);
    }

    @Test
    void needsAgreementWithOneModelAnswerAlone() {
        assertThat(screen(Cases.college(), STUDENTS, "SELECT name FROM student", MODEL, "SELECT s.name FROM student s"))
                .isEqualTo(Screen.Prospect.AGREES);
    }

    @Test
    void goesOnWithACostlyQueryIfNoOtherDatabaseRefutesIt() {
        String costly =
                "SELECT DISTINCT a.name FROM student a, student b, student c, student d, student e, student f, student g";

        assertThat(screen(Cases.college(), STUDENTS, costly, "SELECT name FROM student"))
                .isEqualTo(Screen.Prospect.AGREES);
    }

    @Test
    void refutesNothingWhereATypeHasAnEqualityOfItsOwn() {
        Installation installation = TestSandbox.install("CREATE EXTENSION citext; CREATE TABLE tag (word citext)");

        assertThat(screen(
                        installation,
                        "INSERT INTO tag VALUES ('Tea')",
                        "SELECT 1 FROM tag WHERE word = 'TEA'",
                        "SELECT 1 FROM tag WHERE lower(word) = 'tea'"))
                .isEqualTo(Screen.Prospect.UNKNOWN);
    }

    @Test
    void refutesNothingWhereTheModelAnswerRunsOtherwiseOnPostgres() {
        Installation installation = TestSandbox.install("""
                CREATE TABLE tally (n integer);
                CREATE FUNCTION raise_it() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN NEW.n := NEW.n + 1; RETURN NEW; END$$;
                CREATE TRIGGER raised BEFORE INSERT ON tally FOR EACH ROW EXECUTE FUNCTION raise_it();
                """);

        assertThat(screen(installation, "INSERT INTO tally VALUES (0)", "SELECT 2 FROM tally", "SELECT n FROM tally"))
                .isEqualTo(Screen.Prospect.UNKNOWN);
    }
}
