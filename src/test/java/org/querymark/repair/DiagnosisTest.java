package org.querymark.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;

class DiagnosisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            SELECT name FORM student                           | FORM     | looks like a misspelt keyword
            SELECT id, FROM student                            | ,        | no item follows
            SELECT id FROM student WHERE (id = 1               | (        | never closed
            SELECT id FROM student WHERE name = 'Kim           | 'Kim     | do not pair up
            SELECT id FROM student WHERE id =                  | =        | stops too early
            SELECT id FROM student WHERE id = 1 && id = 2      | &&       | joins conditions with a word
            SELECT id FROM student WHERE id == 1               | ==       | no operator `==`
            SELECT id FROM student ORDER BY id WHERE id = 1    | WHERE id = 1 | WHERE comes before ORDER BY
            no idea                                            | no       | not a query
            SELECT nmae FROM student                           | nmae     | Is `name` meant?
            SELECT s.salary FROM student s                     | s.salary | `s` has no column `salary`
            SELECT id FROM student WHERE name = "Kim"          | "Kim"    | needs single quotes
            SELECT id AS n FROM student WHERE n = 1            | n        | not known yet
            SELECT id FROM students                            | students | Is `student` meant?
            SELECT student.id FROM student s                   | student.id | hidden by the alias `s`
            SELECT id FROM student, teacher                    | id       | More than one column
            SELECT name, count(*) FROM student                 | name     | neither in GROUP BY nor inside an aggregate
            SELECT id FROM student WHERE count(*) > 1          | count    | go in HAVING
            SELECT id FROM student WHERE name > 1              | 1        | between a text and a number
            SELECT id FROM student WHERE id = 'one'            | 'one'    | A number is needed
            SELECT id FROM teacher WHERE hired = 'soon'        | 'soon'   | cannot be read as a date
            SELECT id FROM student WHERE name                  | name     | A condition is needed
            SELECT '😀', frobnicate(id) FROM student           | frobnicate | no function
            CREATE VIEW v AS SELECT ib FROM student; TABLE v   | ib       | Is `id` meant?
            SELECT id FROM student ORDER BY 7                  | 7        | PostgreSQL says: ORDER BY position 7
            """)
    void saysWhatIsWrongAndWhere(String sql, String place, String words) {
        AnswerText answer = AnswerText.of(sql);

        Problem problem = College.REPAIRER.explain(
                answer, College.INSTALLATION.validate(answer.sql()).orElseThrow());

        assertThat(problem.cause()).contains(words);
        assertThat(Objects.requireNonNull(problem.span()).of(sql)).isEqualTo(place);
    }
}
