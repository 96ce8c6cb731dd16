package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.parse.QueryParser;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.schema.TestSchemas;

class CanonicalizerTest {
    private static final Canonicalizer DEFAULT = new Canonicalizer(TestSchemas.COLLEGE, ProofOptions.DEFAULT);

    private static Query parse(String sql) {
        return QueryParser.parse(sql, TestSchemas.COLLEGE).query();
    }

    private static CanonicalForm form(String sql) {
        return DEFAULT.canonicalize(parse(sql));
    }

    private static boolean proves(ProofOptions options, String answer, String model) {
        Canonicalizer canonicalizer = new Canonicalizer(TestSchemas.COLLEGE, options);
        return canonicalizer.canonicalize(parse(answer)).provesRightAgainst(canonicalizer.canonicalize(parse(model)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            true  | SELECT name FROM student ORDER BY credits                | SELECT name FROM student
            false | SELECT name FROM student                                 | SELECT name FROM student ORDER BY name
            true  | SELECT name, id FROM student ORDER BY name, id DESC      | SELECT id, name FROM student ORDER BY name
            false | SELECT name, id FROM student ORDER BY name               | SELECT id, name FROM student ORDER BY name, id
            false | SELECT name FROM student ORDER BY name DESC              | SELECT name FROM student ORDER BY name
            false | SELECT credits FROM student ORDER BY 1 NULLS FIRST       | SELECT credits FROM student ORDER BY 1
            true  | SELECT id FROM student UNION SELECT 1 ORDER BY 1         | SELECT 1 UNION SELECT id FROM student
            false | SELECT id FROM student ORDER BY 6 / id                   | SELECT id FROM student
            true  | SELECT id FROM student ORDER BY name, id LIMIT 2         | SELECT id FROM student ORDER BY name LIMIT 2
            false | SELECT id FROM student ORDER BY name LIMIT 3             | SELECT id FROM student ORDER BY name LIMIT 2
            false | SELECT id FROM student ORDER BY name, id FETCH FIRST ROW WITH TIES | SELECT id FROM student ORDER BY name FETCH FIRST ROW WITH TIES
            false | SELECT DISTINCT ON (name) id FROM student ORDER BY name, id DESC | SELECT DISTINCT ON (name) id FROM student ORDER BY name
            true  | SELECT id FROM student WHERE name = (SELECT min(name) FROM student) | SELECT id FROM student ORDER BY name LIMIT 1
            false | SELECT id FROM student ORDER BY name LIMIT 1 | SELECT id FROM student WHERE name = (SELECT min(name) FROM student)
            true  | SELECT id FROM student WHERE id IN (SELECT mentor FROM teacher) | SELECT id FROM student WHERE id = (SELECT mentor FROM teacher)
            false | SELECT id FROM student WHERE id = (SELECT mentor FROM teacher) | SELECT id FROM student WHERE id IN (SELECT mentor FROM teacher)
            true  | SELECT id FROM student WHERE id <> 0 AND 6 / id > 1      | SELECT id FROM student WHERE 6 / id > 1 AND id <> 0
            false | SELECT id FROM student WHERE 6 / id > 1 AND id <> 0      | SELECT id FROM student WHERE id <> 0 AND 6 / id > 1
            false | SELECT a.id, b.id FROM student a JOIN student b USING (id) GROUP BY ROLLUP (a.id, b.id) | SELECT id, id FROM student GROUP BY ROLLUP (id, id)
            false | SELECT id + 0 + 1 FROM student GROUP BY ROLLUP (id, id + 1) | SELECT id + 1 FROM student GROUP BY ROLLUP (id, id + 1)
            false | SELECT id FROM student WHERE random() < 0.5 AND random() < 0.5 | SELECT id FROM student WHERE random() < 0.5
            false | SELECT id FROM student ORDER BY generate_series(1, 2)    | SELECT id FROM student
            false | SELECT t.name FROM teacher t, teacher u WHERE t.id = u.id GROUP BY u.id | SELECT name FROM teacher
            """)
    void provesAnAnswerRightAgainstAModelAnswer(boolean proved, String answer, String model) {
        assertThat(proves(ProofOptions.DEFAULT, answer, model)).isEqualTo(proved);
    }

    @Test
    void anOptionMakesTheOrderOfColumnsCount() {
        String model = "SELECT id, name FROM student";

        assertThat(proves(new ProofOptions(true, true, true), "SELECT name, id FROM student", model))
                .isFalse();
        assertThat(proves(new ProofOptions(true, true, true), "SELECT DISTINCT id, name FROM student", model))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "WHERE title = 'a'"})
    void anOptionChargesForANeedlessOuterJoin(String where) {
        String answer = "SELECT name, title FROM teacher LEFT JOIN school ON code = school " + where;
        String model = answer.replace("LEFT", "");

        assertThat(proves(ProofOptions.DEFAULT, answer, model)).isTrue();
        assertThat(proves(new ProofOptions(false, false, true), answer, model)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JOIN school ON code = t.school",
                "LEFT JOIN student s ON s.id = t.id",
                "JOIN teacher u USING (id)"
            })
    void anOptionChargesForANeedlessJoin(String join) {
        String answer = "SELECT t.name FROM teacher t " + join;

        assertThat(proves(ProofOptions.DEFAULT, answer, "SELECT name FROM teacher"))
                .isTrue();
        assertThat(proves(new ProofOptions(false, true, false), answer, "SELECT name FROM teacher"))
                .isFalse();
    }

    /** Rings of teachers, each the mentor of the next, written in a random order and under random aliases. */
    private static String rings(String select, Random random, int... sizes) {
        List<String> aliases =
                new ArrayList<>(IntStream.range(0, IntStream.of(sizes).sum())
                        .mapToObj(i -> "t" + i)
                        .toList());
        Collections.shuffle(aliases, random);
        List<String> conditions = new ArrayList<>();
        int start = 0;
        for (int size : sizes) {
            for (int i = 0; i < size; i++) {
                conditions.add((random.nextBoolean() ? "%1$s.id = %2$s.mentor" : "%2$s.mentor = %1$s.id")
                        .formatted(aliases.get(start + i), aliases.get(start + (i + 1) % size)));
            }
            start += size;
        }
        String shown = select.formatted(aliases.get(0));
        Collections.shuffle(aliases, random);
        Collections.shuffle(conditions, random);
        return "SELECT " + shown + " FROM teacher " + String.join(", teacher ", aliases) + " WHERE "
                + String.join(" AND ", conditions);
    }

    @ParameterizedTest
    @ValueSource(strings = {"count(*)", "%s.name", "DISTINCT %s.name"})
    void tenSelfJoinsHaveOneFormInAnyOrder(String select) {
        Random random = new Random(1);
        CanonicalForm ring = form(rings(select, random, 10));
        CanonicalForm threeRings = form(rings(select, random, 4, 3, 3));

        for (int i = 0; i < 5; i++) {
            assertThat(form(rings(select, random, 10))).isEqualTo(ring);
            assertThat(form(rings(select, random, 4, 3, 3))).isEqualTo(threeRings);
        }
        assertThat(ring).isNotEqualTo(threeRings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT id FROM student WHERE id IN (1.0, '2.0')",
                "SELECT (SELECT sum(c.points) FILTER (WHERE e.id IS NULL) FROM enrolment e), c.title FROM course c"
            })
    void theFormOfAValidQueryIsValid(String sql) {
        String form = SqlPrinter.print(DEFAULT.canonicalize(parse(sql)).query());

        assertThat(College.INSTALLED.validate(form)).as(form).isEmpty();
    }

    @Test
    void theCompactFormKeepsGroupBy() {
        Query compact =
                DEFAULT.compact(parse("SELECT DISTINCT count(id) FROM student GROUP BY school HAVING school > 'a'"));

        assertThat(SqlPrinter.print(compact))
                .isEqualTo("SELECT DISTINCT count(*) AS c1 FROM student s1 WHERE 'a' < school GROUP BY school");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT a.id FROM %1$s a, %1$s b WHERE a.id < b.id",
                "SELECT id + id AS id FROM %s",
                "SELECT max(id) + count(*) AS id FROM %s GROUP BY id HAVING min(id) > 1",
                "SELECT id FROM %1$s UNION SELECT id + 1 FROM %1$s"
            })
    void staysSmallWhenEachWithTableDoublesTheLast(String step) {
        // The parser refuses a query that would read its WITH tables more than a thousand times.
        int levels = step.contains("%1$s") ? 7 : 14;
        StringJoiner tables =
                new StringJoiner(", ", "WITH ", " SELECT id FROM w" + levels).add("w0 AS (SELECT id FROM student)");
        IntStream.range(0, levels).forEach(i -> tables.add("w" + (i + 1) + " AS (" + step.formatted("w" + i) + ")"));
        Query query = parse(tables.toString());

        Query form = DEFAULT.canonicalize(query).query();

        assertThat(form).isNotSameAs(query);
        assertThat(Reads.size(form, 2 * Fixpoint.MAX_NODES)).isLessThanOrEqualTo(Fixpoint.MAX_NODES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT name, count(*) FROM student",
                "SELECT id FROM student WHERE count(*) > 1 AND name > 5 AND 'x' AND credits = 'many'",
                "SELECT sum(max(id)), avg(name, id), concat_ws(name) FROM student GROUP BY count(*)",
                "SELECT id FROM student WHERE id IN (SELECT id, name FROM teacher) AND (id, name) = (SELECT id FROM teacher)",
                "SELECT DISTINCT name FROM student ORDER BY id",
                "SELECT id FROM student WHERE credits > 1e99 + 1 AND id IN (1e-99, 2) LIMIT -1",
                "SELECT id FROM teacher WHERE hired > '2020-13-45' OR hired IS NULL + 1",
                "SELECT sum(id, id) FROM student WHERE id > (SELECT max(id, name) FROM teacher) GROUP BY id",
                "WITH RECURSIVE n AS (SELECT 1 AS i UNION SELECT i + 1 FROM n WHERE i < 3) SELECT DISTINCT i FROM n",
            })
    void acceptsQueriesThatAreOddOrInvalid(String sql) {
        List<Step> steps = DEFAULT.explain(parse(sql));

        assertThat(SqlPrinter.print(steps.get(steps.size() - 1).query()))
                .isEqualTo(form(sql).key());
    }
}
