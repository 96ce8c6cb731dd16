package org.querymark.dataset.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.dataset.Cases;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Dataset;

class BoundedSolverTest {
    private static Optional<MemoryDatabase> separate(String first, String second) {
        GeneratorContext context = Cases.context(Cases.college());
        TestedQuery model = TestedQuery.read(first, context.schema());
        TestedQuery answer = TestedQuery.read(second, context.schema());
        List<Integer> columns = IntStream.range(0, model.tree().width()).boxed().toList();
        return context.solver().separate(context.domains(model, answer), model.tree(), answer.tree(), columns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT 1 FROM student HAVING avg(credits) > 33.5 | SELECT 1 FROM student HAVING avg(credits) >= 33.5
            SELECT id FROM student WHERE credits / 7 = 91 | SELECT id FROM student WHERE credits / 7 = 91 AND credits % 7 <> 3
            SELECT id FROM student WHERE id * credits > 391 | SELECT id FROM student WHERE id * credits >= 391
            SELECT code FROM school LEFT JOIN student ON school = code | SELECT code FROM school JOIN student ON school = code
            SELECT code FROM school WHERE code NOT IN (SELECT school FROM student) | SELECT code FROM school EXCEPT SELECT school FROM student
            SELECT name FROM student INTERSECT ALL SELECT name FROM teacher | SELECT name FROM student INTERSECT SELECT name FROM teacher
            SELECT id FROM student WHERE lower(name) LIKE 'ash%' | SELECT id FROM student WHERE name LIKE 'ash%'
            SELECT id FROM student ORDER BY credits DESC, id LIMIT 1 | SELECT id FROM student ORDER BY credits DESC NULLS LAST, id LIMIT 1
            SELECT sum(CASE WHEN id > 3 THEN credits ELSE 0 END) FROM student | SELECT sum(credits) FILTER (WHERE id > 3) FROM student
            SELECT s.id FROM student s JOIN enrolment e USING (id) JOIN course c USING (course_id) WHERE credits + points = year - 1234 | SELECT id FROM student WHERE false
            """)
    void findsADatabaseThatTellsTheQueriesApart(String first, String second) {
        Dataset rows = separate(first, second).orElseThrow().toDataset();

        assertThat(Cases.college().database(rows).judge(first, second, true).difference())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT id FROM student WHERE credits + 1 > 5 | SELECT id FROM student WHERE credits >= 5
            SELECT id FROM student WHERE credits IS NOT NULL | SELECT id FROM student WHERE credits >= 0
            SELECT DISTINCT id FROM student | SELECT id FROM student
            SELECT name FROM teacher | SELECT name FROM teacher JOIN school ON code = school
            SELECT school FROM student GROUP BY school | SELECT DISTINCT school FROM student
            SELECT id FROM student | SELECT row_number() OVER () FROM student
            """)
    void findsNothingWhereThereIsNothingOrNoEncoding(String first, String second) {
        assertThat(separate(first, second)).isEmpty();
    }
}
