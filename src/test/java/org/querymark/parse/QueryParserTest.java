package org.querymark.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.query.Select;
import org.querymark.query.SourceMap;
import org.querymark.query.SqlPrinter;
import org.querymark.schema.TestSchemas;

class QueryParserTest {
    private static String reprinted(String sql) {
        return SqlPrinter.print(QueryParser.parse(sql, TestSchemas.COLLEGE).query());
    }

    private static String refusal(String sql) {
        return catchThrowableOfType(UnreadableQueryException.class, () -> reprinted(sql))
                .problem()
                .describe(sql);
    }

    @Nested
    class WhereJSqlParserDiffersFromPostgres {
        @Test
        void intersectBindsMoreTightlyThanExcept() {
            assertThat(reprinted("select 1 except select 2 intersect select 3 union select 4"))
                    .isEqualTo("(SELECT 1 EXCEPT (SELECT 2 INTERSECT SELECT 3)) UNION SELECT 4");
        }

        @Test
        void yearIsAColumn() {
            assertThat(reprinted("select year from enrolment where year > 1 group by year order by year"))
                    .isEqualTo("SELECT year FROM enrolment WHERE year > 1 GROUP BY year ORDER BY year");
        }

        @Test
        void aUnitOfTimeCanBeAnAlias() {
            assertThat(reprinted("select id month from student")).isEqualTo("SELECT id AS month FROM student");
        }

        @Test
        void eachOnGoesToTheNearestJoinWithoutOne() {
            assertThat(
                            reprinted(
                                    "select 1 from student s left join enrolment e join course c on c.points = e.year on s.id = e.id"))
                    .isEqualTo(
                            "SELECT 1 FROM student s LEFT JOIN (enrolment e JOIN course c ON c.points = e.year) ON s.id = e.id");
        }

        @Test
        void additionBindsMoreTightlyThanConcatenation() {
            assertThat(reprinted("select name || id + 1, (name || id) + 1 from student"))
                    .isEqualTo("SELECT name || id + 1, (name || id) + 1 FROM student");
        }

        @Test
        void aComparisonCanBeTested() {
            assertThat(reprinted("select id = credits is null, id > 1 is true from student"))
                    .isEqualTo("SELECT (id = credits) IS NULL, (id > 1) is true FROM student");
        }

        @Test
        void aSecondStatementIsNotDropped() {
            assertThat(refusal("select 1; delete from student")).startsWith("Line 1, column 11: A second statement");
            assertThat(refusal("select 1; drop table student"))
                    .isEqualTo("Line 1, column 11: The answer creates no table `student` that it could drop.");
        }

        @Test
        void twoSlashesStartNoComment() {
            assertThat(reprinted("select id // 2 from student")).isEqualTo("SELECT id // 2 FROM student");
        }

        @Test
        void topIsNotAccepted() {
            assertThat(refusal("select top 1 name from student"))
                    .isEqualTo("Line 1, column 12: `1` was not expected here.");
        }

        @Test
        void anErrorHasItsPlaceAndNotTheWholeText() {
            assertThat(refusal("select name\nfrom student\nwhere id = = 1"))
                    .matches("Line 3, column 1[02]: `=` was not expected here.");
        }

        @Test
        void anEmptyTextIsRefusedInWords() {
            assertThat(refusal(" -- later")).isEqualTo("There is no query.");
        }

        @Test
        void deepParenthesesAreRefusedBeforeParsing() {
            assertThat(refusal("select " + "(".repeat(1000) + "1" + ")".repeat(1000)))
                    .contains("nested more than 40 deep");
        }

        @Test
        void anOperandCanHaveTwoSigns() {
            assertThat(reprinted("select - - id, 2 - -1 from student")).isEqualTo("SELECT -(-id), 2 - -1 FROM student");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            select id from student natural join enrolment => SELECT student.id FROM student JOIN enrolment ON student.id = enrolment.id
            select id from student right join enrolment using (id) => SELECT enrolment.id FROM student RIGHT JOIN enrolment ON student.id = enrolment.id
            select id from student s full join teacher t using (id) => SELECT coalesce(s.id, t.id) AS id FROM student s FULL JOIN teacher t ON s.id = t.id
            select x.title from (course c natural join enrolment e) as x => SELECT c.title FROM course c JOIN enrolment e ON c.course_id = e.course_id
            select * from school => SELECT code, title, budget FROM school
            select credits as id from student order by id => SELECT credits AS id FROM student ORDER BY 1
            select credits as id from student s order by s.id => SELECT credits AS id FROM student s ORDER BY s.id
            select max(credits) as id from student group by id => SELECT max(credits) AS id FROM student GROUP BY student.id
            select credits + 1 as n from student group by n => SELECT credits + 1 AS n FROM student GROUP BY 1
            select 1 from student s where exists (select from school where title = name) => SELECT 1 FROM student s WHERE EXISTS (SELECT 1 FROM school WHERE school.title = s.name)
            select rank() over w from student window w as (order by id desc) => SELECT rank() OVER (ORDER BY id DESC) FROM student
            with student as (select name from student) select * from student s => WITH student_2 AS (SELECT student.name FROM student) SELECT s.name FROM student_2 s
            """)
    void resolvesNamesAsPostgresDoes(String sql, String printed) {
        assertThat(reprinted(sql)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            select nme from student => column 8: There is no column `nme` here.
            select 1 from students => column 15: There is no table `students`.
            select id from student, teacher => column 8: The column `id` is ambiguous.
            select student.id from student s => column 8: `student` is no table of the FROM clause here.
            select 1 from student join teacher => column 23: This join has no ON or USING.
            select id from student order by 2 => column 33: The result has no column number 2.
            select 'a from student => column 8: This quote or comment is never closed.
            select id from student for update => column 24: `for` was not expected here.
            select (select max(s.id)) from student s => An aggregate of an outer query's columns
            """)
    void saysWhyAndWhereAQueryIsUnreadable(String sql, String message) {
        assertThat(refusal(sql)).contains(message);
    }

    @Test
    void aLongChainOfOperatorsIsRefusedWithoutOverflowingTheStack() {
        assertThat(refusal("select 1" + " + 1".repeat(2000))).contains("nested too deeply");
    }

    @Test
    void keepsThePlaceOfEachPart() {
        String sql = "select name as n from student s\nwhere (credits > 3) and id in (1, 2) order by n desc";
        ParsedQuery parsed = QueryParser.parse(sql, TestSchemas.COLLEGE);
        Select select = (Select) parsed.query();
        SourceMap places = parsed.sourceMap();

        assertThat(Stream.of(
                                places.span(select.outputs().get(0)),
                                places.span(select.from().get(0), SourceMap.Part.ALIAS),
                                places.span(select.where().get(0)),
                                places.span(select.where().get(0), SourceMap.Part.PARENTHESES),
                                places.span(select.where().get(1)),
                                places.span(select, SourceMap.Part.ORDER_BY))
                        .map(span -> span.orElseThrow().of(sql)))
                .containsExactly("name as n", "s", "credits > 3", "(credits > 3)", "id in (1, 2)", "order by n desc");
    }
}
