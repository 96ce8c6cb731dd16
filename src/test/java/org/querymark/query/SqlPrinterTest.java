package org.querymark.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.parse.QueryParser;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.TestSchemas;

/** A query that is read and printed again gives the same rows on PostgreSQL, and prints the same a second time. */
class SqlPrinterTest {
    private static final Installation COLLEGE = TestSandbox.install(TestSchemas.COLLEGE_DDL, """
            INSERT INTO school VALUES ('art', 'Arts', 10.50), ('law', 'Law', NULL);
            INSERT INTO teacher VALUES (1, 'Ash', 'art', 9.25, NULL, '2020-02-29'), (4, 'Birch', 'law', NULL, 1, NULL);
            INSERT INTO student VALUES (1, 'Alder', 'art', 5, NULL), (2, 'Beech', NULL, NULL, 'b'), (3, 'a%', 'art', 0, 'c');
            INSERT INTO course VALUES (7, 'Drawing', 1, 3), (8, 'Torts', NULL, 2);
            INSERT INTO enrolment VALUES (1, 7, 2020, 'A'), (1, 8, 2021, NULL), (2, 7, 2021, 'B+');
            """);

    private static List<String> rows(String sql) {
        Outcome outcome = COLLEGE.sample().run(sql);
        assertThat(outcome).as(sql).isInstanceOf(Outcome.Result.class);
        return ((Outcome.Result) outcome)
                .rows().values().stream().map(Object::toString).sorted().toList();
    }

    private static Query read(String sql) {
        return QueryParser.parse(sql, COLLEGE.schema()).query();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select from student",
                "select * from student natural left join enrolment, (teacher t left join school on code = t.school)",
                "select * from student full join teacher using (id) right join enrolment using (id) cross join course",
                "select id from student except select id from teacher intersect all select id from enrolment order by id desc limit 1",
                "(select name from student limit 2) order by credits offset 1",
                "select name || credits + 1, credits = id is null, credits > 1 is not true, -credits ^ 2, 2 - -1, 7 - (id - 1), 0x10, 1_0, 1e2 from student",
                "select count(*), count(distinct(school)), count(distinct (id, name)), max((credits) + 1) filter (where id > 1) from student group by (school)",
                "select 1 from student where false group by ()",
                "select school, credits + 1 as n, grouping(school) from student group by rollup(school, n)",
                "select school, name from student group by grouping sets ((school, name), (school), ())",
                "select rank() over (partition by (id + 1) % 2 order by credits desc nulls last), sum(id) over (w rows between 1 preceding and current row) from student window w as (order by id)",
                "with t(a, b) as (select id, name from student), u as materialized (select * from t) select * from u x(c) union all select * from t order by c",
                "with recursive n(i) as (select m from later union all select i + 1 from n where i < 5), later as (select 2 as m) select * from n",
                "select * from (values (1, 2), (3, 4)) v(a, b), generate_series(1, a) g, lateral (select g + 1, g + 2) l",
                "select * from (select * from student join enrolment e on true) x, (select 1)",
                "select id from enrolment where (id, year) in (select id, 2021 from student) and id not in (5) and (id, year) in ((1, 2021))",
                "select extract(year from hired), hired + interval '1' day, salary::numeric(5), name::char, substring(name from 2 for 2), position('s' in name), trim(leading 'A' from name) from teacher",
                "select distinct on (school) name from student order by school, credits fetch first 1 row with ties",
                "select name like 'a!%' escape '!', name ilike any (array['a%']), id not between 1 and 1 + 1, credits is distinct from 5, not credits is null, (array[id])[1] from student",
                "select case when id > 1 then 'a' else name end, case id when 1 then 2 end, id >= all (select id from teacher s where s.id < 2) from student s",
                "select percentile_cont(0.5) within group (order by credits desc), string_agg(name, ',' order by id desc) from student",
                "select 1 as select, s.* from public.student s where id in ((select id from teacher) union (select id from enrolment))"
            })
    void keepsTheMeaning(String sql) {
        String printed = SqlPrinter.print(read(sql));

        assertThat(rows(printed)).isNotEmpty().isEqualTo(rows(sql));
        assertThat(SqlPrinter.print(read(printed))).isEqualTo(printed);
    }

    @Test
    void renamesAnAliasThatWouldHideAnOuterTable() {
        Query query = read("select s.id from student s where exists (select 1 from teacher t where t.id = s.id)");
        Query clashing = (Query)
                Trees.rewrite(query, node -> node instanceof Source source ? source.renamed(source.id(), "s") : node);

        assertThat(SqlPrinter.print(clashing))
                .isEqualTo("SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM teacher s_2 WHERE s_2.id = s.id)");
    }

    @Test
    void printsAJoinOfOneInputAsAFilter() {
        Select select = (Select) read("select id from student where credits > 1");
        Select filtered = select.withFrom(List.of(new InnerJoin(select.from(), select.where())))
                .withWhere(List.of());

        assertThat(rows(SqlPrinter.print(filtered))).containsExactly("[1]");
    }

    @Test
    void aConstantKeyIsNotPrintedAsAPosition() {
        Select select = (Select) read("select count(*) from student");

        assertThat(rows(SqlPrinter.print(select.withGroupBy(List.of(Literal.of(5))))))
                .containsExactly("[3]");
    }
}
