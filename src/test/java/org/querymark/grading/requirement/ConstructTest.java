package org.querymark.grading.requirement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.parse.AnswerText;

class ConstructTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            join          | true  | SELECT 1 FROM a NATURAL JOIN b
            join          | true  | SELECT 1 FROM (SELECT x FROM a WHERE y) s, b
            join          | false | SELECT x, y FROM f(1, 2) AS t(x, y) ORDER BY x, y
            join          | false | SELECT x IS DISTINCT FROM y, substring(z FROM 1), 'join' FROM a -- join
            outer-join    | true  | SELECT 1 FROM a FULL OUTER JOIN b ON true
            outer-join    | false | SELECT left(x, 1) FROM a JOIN b ON true
            subquery      | true  | SELECT 1 FROM a WHERE x IN ((SELECT 1) UNION (SELECT 2))
            subquery      | true  | SELECT (SELECT 1)
            subquery      | true  | WITH t AS (SELECT 1) SELECT * FROM t
            subquery      | true  | CREATE VIEW t AS SELECT 1; SELECT * FROM t
            subquery      | true  | SELECT 1 FROM a WHERE x IN (TABLE b)
            subquery      | false | (SELECT 1 FROM a) UNION ALL (SELECT 2 FROM b WHERE x IN (1, 2))
            subquery      | false | SELECT x FROM a WHERE y IN (SELECT 1); SELECT x FROM a
            with          | false | SELECT x::timestamp with time zone FROM a ORDER BY 1 FETCH FIRST ROW WITH TIES
            recursion     | true  | WITH RECURSIVE t AS (SELECT 1) SELECT * FROM t
            window        | true  | SELECT sum(x) FILTER (WHERE y) OVER w FROM a WINDOW w AS ()
            window        | false | SELECT over, count(*) AS over FROM a
            set-operation | true  | SELECT 1 EXCEPT SELECT 2
            union         | false | SELECT 1 AS union, a.union FROM a EXCEPT SELECT 2, 3
            distinct      | true  | SELECT count(DISTINCT x) FROM a
            distinct      | false | SELECT 1 FROM a WHERE x IS NOT DISTINCT FROM y
            group-by      | false | SELECT mode() WITHIN GROUP (ORDER BY x) FROM a
            limit         | true  | SELECT 1 FETCH FIRST 1 ROW ONLY
            max()         | true  | SELECT pg_catalog."max" (x) FROM a
            max()         | true  | SELEC MAX(x) FROM a
            max()         | false | WITH max(x) AS (SELECT 1) SELECT max FROM a AS max(max)
            """)
    void isToldFromTheWordsOfTheGradedQuery(String term, boolean used, String sql) {
        Requirement requirement = new Requirement(Requirement.Kind.AVOID, List.of(term));

        assertThat(!requirement.uses(AnswerText.of(sql).tokens()).isEmpty()).isEqualTo(used);
    }
}
