package org.querymark.dataset.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.dataset.Cases;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.CompareOptions;
import org.querymark.schema.Schema;

/** Results compare alike in memory and on PostgreSQL, under every option. */
class AgreementTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            true;  repeats; VALUES (1), (1), (2);                 VALUES (2), (1), (2), (2)
            false; none;    VALUES (1), (1), (2);                 VALUES (2), (1), (2)
            false; repeats; VALUES (1), (1);                      VALUES (1), (2)
            true;  repeats; SELECT a FROM (VALUES (2), (1), (1)) v(a) ORDER BY a; SELECT a FROM (VALUES (2), (2), (1)) v(a) ORDER BY a
            false; repeats; SELECT a FROM (VALUES (2), (1), (1)) v(a) ORDER BY a; SELECT a FROM (VALUES (2), (1)) v(a) ORDER BY a DESC
            true;  order;   SELECT a FROM (VALUES (2), (1)) v(a) ORDER BY a;      VALUES (2), (1)
            false; order;   SELECT a FROM (VALUES (2), (1)) v(a) ORDER BY a LIMIT 1; VALUES (2)
            true;  places;  SELECT round(2 / 3.0, 2);             SELECT 2 / 3.0
            true;  places;  SELECT round(1.2346, 3);              SELECT 1.2346
            false; places;  SELECT round(2 / 3.0, 1);             SELECT 2 / 3.0
            false; none;    SELECT round(2 / 3.0, 2);             SELECT 2 / 3.0
            true;  none;    SELECT 1, 'a';                        SELECT 'a', 1.0
            false; columns; SELECT 1, 'a';                        SELECT 'a', 1
            true;  none;    SELECT 1.0000000025;                  SELECT 1.00000000251
            false; none;    SELECT 1.00001;                       SELECT 1.000011
            true;  none;    SELECT CAST(1.00001 AS real);         SELECT 1.000011
            true;  none;    SELECT DATE '2021-03-04';             SELECT TIMESTAMP '2021-03-04'
            false; none;    SELECT true;                          SELECT 'true'
            true;  none;    SELECT a FROM (VALUES (1), (1)) v(a) ORDER BY a LIMIT 1; VALUES (1), (1)
            """)
    void bothSayTheSame(boolean same, String option, String model, String answer) {
        CompareOptions options = new CompareOptions(
                option.equals("columns"),
                option.equals("repeats"),
                option.equals("places") ? 2 : null,
                option.equals("order"));

        assertThat(Cases.college()
                        .sample()
                        .judge(model, answer, options)
                        .difference()
                        .isEmpty())
                .as("on PostgreSQL")
                .isEqualTo(same);
        assertThat(Agreement.of(inMemory(model), inMemory(answer), options))
                .isEqualTo(same ? Agreement.SAME : Agreement.DIFFERENT);
    }

    private static SimulatedResult inMemory(String sql) {
        Schema schema = Cases.college().schema();
        return TestedQuery.read(sql, schema).simulation().orElseThrow().run(new MemoryDatabase(schema));
    }
}
