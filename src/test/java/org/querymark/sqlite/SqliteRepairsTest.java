package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.repair.Repairer;
import org.querymark.schema.Dialect;

class SqliteRepairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SELECT id FROM film WHERE year >= ALL (SELECT year FROM film)      | SELECT id FROM film WHERE year >= (SELECT MAX(year) FROM film)
            SELECT id FROM film WHERE id > ANY (SELECT count(*) FROM role)     | SELECT id FROM film WHERE id > (WITH candidates(v) AS (SELECT count(*) FROM role) SELECT MIN(v) FROM candidates)
            SELECT id FROM film WHERE id = ANY (SELECT film FROM role)         | SELECT id FROM film WHERE id IN (SELECT film FROM role)
            SELECT ISNULL(fee, 0) FROM role                                    | SELECT IFNULL(fee, 0) FROM role
            SELECT conut(*) FROM role                                          | SELECT COUNT(*) FROM role
            SELECT year(born) FROM person                                      | SELECT CAST(strftime('%Y', born) AS INTEGER) FROM person
            SELECT EXTRACT(MONTH FROM born) FROM person                        | SELECT CAST(strftime('%m', born) AS INTEGER) FROM person
            SELECT 1 + sum(r.fee)::numeric / 2 FROM role r                     | SELECT 1 + CAST(sum(r.fee) AS REAL) / 2 FROM role r
            SELECT id FROM person WHERE born < DATE '1980-01-01'               | SELECT id FROM person WHERE born < '1980-01-01'
            SELECT id FROM film ORDER BY id FETCH FIRST 2 ROWS ONLY            | SELECT id FROM film ORDER BY id LIMIT 2
            SELECT TOP 2 id FROM film                                          | SELECT id FROM film LIMIT 2
            (SELECT id FROM film) EXCEPT (SELECT film FROM role LIMIT 1)       | SELECT id FROM film EXCEPT SELECT * FROM (SELECT film FROM role LIMIT 1)
            SELECT [name] FROM [persn]                                         | SELECT [name] FROM person
            SELECT name FROM person WHERE name = Ann                           | SELECT name FROM person WHERE name = 'Ann'
            SELECT film FROM role WHERE count(*) > 1 GROUP BY film             | SELECT film FROM role GROUP BY film HAVING count(*) > 1
            """)
    void repairsIntoSqlite(String invalid, String repaired) {
        Repairer repairer = new Repairer(Films.SCHEMA, Films.INSTALLED::validate);
        AnswerText answer = AnswerText.of(invalid, Dialect.SQLITE);
        assertThat(repairer.repair(answer, List.of(), Weights.EVEN).get(0).sql())
                .isEqualToNormalizingWhitespace(repaired);

        Problem problem =
                repairer.explain(answer, Films.INSTALLED.validate(invalid).orElseThrow());
        assertThat(problem.span()).isNotNull();
        assertThat(problem.cause()).doesNotContain("PostgreSQL", " says: ");
    }
}
