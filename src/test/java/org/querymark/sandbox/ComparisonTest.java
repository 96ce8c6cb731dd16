package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Installation RUNNERS =
            TestSandbox.install("CREATE TABLE runner (name text PRIMARY KEY, club char(6), score int)", """
            INSERT INTO runner VALUES ('Ada', 'north', 9), ('Bo', 'south', 7), ('Cy', 'north', 7), ('Di', 'east', 7),
                                      ('Ed', NULL, 2)""");

    private static Optional<Difference> difference(String model, String answer) {
        Judgement judgement = RUNNERS.sample().judge(model, answer, false);
        assertThat(judgement.expectation().gap()).isEmpty();
        return judgement.difference();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            SELECT name, score FROM runner;                   SELECT score AS s, name AS n FROM runner ORDER BY 2 DESC
            SELECT 2;                                         SELECT 2.000
            SELECT 0;                                         SELECT '-0'::float8
            SELECT 1e15::float8;                              SELECT 1000000000000000
            SELECT 1 / 3.0;                                   SELECT 1 / 3::float8
            SELECT 3;                                         SELECT 2.9999999999999996::float8
            SELECT club FROM runner;                          SELECT club::text FROM runner
            SELECT '2020-01-02';                              SELECT DATE '2020-01-02'
            SELECT 1.50;                                      SELECT '1.50'
            SELECT name FROM runner WHERE false;              SELECT name, score FROM runner WHERE false
            VALUES (1, 2, 1), (2, 1, 3), (3, 3, 2);           VALUES (1, 1, 2), (3, 2, 1), (2, 3, 3)
            SELECT name FROM runner ORDER BY score;           SELECT name FROM runner ORDER BY score, name DESC
            SELECT * FROM runner ORDER BY -score;             SELECT * FROM runner ORDER BY score DESC, club
            (SELECT name FROM runner ORDER BY score);         SELECT name FROM runner ORDER BY score, name DESC
            SELECT name FROM runner ORDER BY score LIMIT 4;   SELECT name FROM runner WHERE score < 9 ORDER BY score, club
            SELECT name FROM runner ORDER BY score LIMIT 1;   SELECT 'Ed'
            SELECT 1 FROM runner ORDER BY name;               SELECT 1 FROM runner
            SELECT DATE '2020-01-02';                         SELECT TIMESTAMP '2020-01-02'
            SELECT date_trunc('month', DATE '2020-01-02');    SELECT DATE '2020-01-01'
            SELECT 0.1234567885;                              SELECT 0.12345678850001
            SELECT 1 / 3.0;                                   SELECT 1::real / 3::real * 1::float8
            SELECT 0.1234565;                                 SELECT 0.1234565::real + 0.00000002
            SELECT (SELECT score FROM runner ORDER BY score LIMIT 1 OFFSET 1);  SELECT 7
            SELECT score FROM runner ORDER BY score LIMIT ALL OFFSET 1;   VALUES (7), (7), (7), (9) ORDER BY 1
            SELECT name FROM runner WHERE score = 7 ORDER BY score;       VALUES ('Di'), ('Bo'), ('Cy')
            SELECT * FROM (SELECT name FROM runner ORDER BY 1) r;         SELECT name FROM runner ORDER BY 1 DESC
            SELECT rank() OVER (ORDER BY score) FROM runner;              VALUES (5), (2), (2), (2), (1)
            SELECT score, to_json(name) FROM runner ORDER BY score;       SELECT score, to_json(name) FROM runner ORDER BY 1, name DESC
            SELECT name FROM runner ORDER BY score FETCH FIRST 2 ROWS WITH TIES;  SELECT name FROM runner WHERE score < 9 ORDER BY score, club
            """)
    void theSame(String model, String answer) {
        assertThat(difference(model, answer)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            ROWS;     SELECT score FROM runner;                     SELECT DISTINCT score FROM runner
            ROWS;     SELECT 1.23456789;                            SELECT 1.23456788
            ROWS;     SELECT 12345678901;                           SELECT 12345678902
            ROWS;     SELECT 16777217;                              SELECT 16777217::real
            ROWS;     SELECT 1.2345::real;                          SELECT 1.2346::real
            ROWS;     SELECT DATE '2020-01-02';                     SELECT TIMESTAMP '2020-01-02 00:00:01'
            ROWS;     SELECT '2020-01-02';                          SELECT '2020-01-02 00:00:00'
            ROWS;     SELECT 'a';                                   SELECT 'a '
            ROWS;     SELECT '1.5';                                 SELECT '1.50'
            ROWS;     SELECT NULL;                                  SELECT ''
            ROWS;     VALUES (1, 1), (2, 2);                        VALUES (1, 2), (2, 1)
            COLUMNS;  SELECT name FROM runner;                      SELECT name, name FROM runner
            ORDER;    SELECT name FROM runner ORDER BY score;       SELECT name FROM runner ORDER BY score DESC
            ORDER;    (SELECT name FROM runner ORDER BY 1) LIMIT 2; VALUES ('Bo'), ('Ada')
            ORDER;    WITH r AS (TABLE runner) (SELECT name FROM r ORDER BY 1);  SELECT name FROM runner ORDER BY 1 DESC
            ORDER;    SELECT 1 UNION SELECT 2 ORDER BY 1 -- last;   VALUES (2), (1)
            ORDER;    SELECT name, to_json(score) FROM runner ORDER BY 1;  SELECT name, to_json(score) FROM runner ORDER BY 1 DESC
            UNSORTED; SELECT name FROM runner ORDER BY name;        SELECT name FROM runner
            ERROR;    SELECT 1;                                     SELECT (SELECT score FROM runner)
            LIMIT;    SELECT 1;                                     SELECT generate_series(1, 1000000)
            """)
    void different(Difference.Kind kind, String model, String answer) {
        assertThat(difference(model, answer).map(Difference::kind)).contains(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            MODEL_FAILS; SELECT 1 / (score - 7) FROM runner
            MODEL_FAILS; SELECT nothing FROM runner ORDER BY 1
            CUTS_A_TIE;  SELECT name FROM runner ORDER BY score LIMIT 2
            CUTS_A_TIE;  SELECT name FROM runner ORDER BY score OFFSET 2
            CUTS_A_TIE;  SELECT name FROM runner WHERE name < 'E' ORDER BY score LIMIT 1 OFFSET 1
            CUTS_A_TIE;  SELECT score FROM runner ORDER BY score LIMIT 2
            CUTS_A_TIE;  SELECT score FROM runner ORDER BY score DESC FETCH NEXT (1 + 1) ROWS ONLY
            CUTS_A_TIE;  SELECT score FROM runner ORDER BY score OFFSET 2 ROWS
            CUTS_A_TIE;  SELECT score FROM runner ORDER BY score LIMIT 2 OFFSET 3
            CUTS_A_TIE;  SELECT name FROM runner FETCH FIRST ROW ONLY
            CUTS_A_TIE;  (SELECT name FROM runner ORDER BY score) LIMIT 2
            CUTS_A_TIE;  SELECT DISTINCT ON (score) name FROM runner ORDER BY score
            CUTS_A_TIE;  SELECT name FROM (SELECT * FROM runner ORDER BY score DESC LIMIT 2) best
            """)
    void noEvidence(Expectation.Gap gap, String model) {
        Judgement judgement = RUNNERS.sample().judge(model, "SELECT 'anything'", false);

        assertThat(judgement.expectation().gap()).contains(gap);
        assertThat(judgement.difference()).isEmpty();
    }

    @Test
    void columnOrderCountsOnlyOnRequest() {
        assertThat(RUNNERS.sample().judge("SELECT 1, 2", "SELECT 2, 1", true).difference())
                .isPresent();
        assertThat(RUNNERS.sample().judge("SELECT 1, 2", "SELECT 1.0, 2", true).difference())
                .isEmpty();
    }

    @Test
    void missingAndExtraRowsAreNamedUnderTheBestOrderOfColumns() {
        Difference difference = difference("VALUES ('a', 1), ('b', 2), ('b', 2)", "VALUES (2, 'b'), (3, 'c'), (1, 'a')")
                .orElseThrow();

        assertThat(difference.actual().values())
                .containsExactly(List.of("b", "2"), List.of("c", "3"), List.of("a", "1"));
        assertThat(difference.missingRows()).containsExactly(2);
        assertThat(difference.extraRows()).containsExactly(1);
    }

    @Test
    void aModelAnswerAndAnAnswerReadTheSameClock() {
        Database empty = RUNNERS.database(Dataset.EMPTY);
        for (int i = 0; i < 2; i++) {
            assertThat(empty.judge("SELECT now()", "SELECT current_timestamp", false)
                            .difference())
                    .isEmpty();
            empty.run("SELECT 1 / 0");
        }
    }
}
