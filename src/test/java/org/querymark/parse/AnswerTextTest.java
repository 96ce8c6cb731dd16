package org.querymark.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.parse.answer.AnswerLimits;

class AnswerTextTest {
    private static String cause(String text) {
        return AnswerText.of(text).problem().orElseThrow().cause();
    }

    @Test
    void mendsWhatAWordProcessorDid() {
        assertThat(AnswerText.of("\ufeffselect\u00a0\u201cname\u201d from t where a = \u2018O\u2019Brien\u2019;")
                        .sql())
                .isEqualTo("select \"name\" from t where a = 'O\u2019Brien'");
    }

    @Test
    void leavesTheContentOfStringsAlone() {
        String sql = "select 'it\u2019s \u201cso\u201d\u00a0\u2013'";
        assertThat(AnswerText.of(sql).sql()).isEqualTo(sql);
    }

    @Test
    void aCurlyQuoteClosesAStringThatNothingElseDoes() {
        assertThat(AnswerText.of("select 'Music\u2019").sql()).isEqualTo("select 'Music'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "-- later", "/* a /* b */ c */ ;"})
    void commentsAloneAreBlank(String text) {
        assertThat(AnswerText.of(text).isBlank()).isTrue();
    }

    @Test
    void readsViewsAsWithAndIgnoresTheirDrops() {
        AnswerText answer = AnswerText.of(
                "drop view if exists v; create view v(a) as select 1; with w as (select 2) select * from v, w; drop view v");
        assertThat(answer.spelling()).isEqualTo("with v ( a ) as ( select 1 ) , w as ( select 2 ) select * from v , w");
    }

    @Test
    void readsATableMadeFromAQueryAsWith() {
        AnswerText answer =
                AnswerText.of("drop table if exists t; create temp table t as select 1; select * from t; drop table t");
        assertThat(answer.spelling()).isEqualTo("with t as ( select 1 ) select * from t");
        assertThat(answer.isExact()).isTrue();
    }

    @Test
    void castsTheRowsThatAreInsertedIntoADeclaredTable() {
        AnswerText answer = AnswerText.of("""
        create table t (a numeric(4, 1) not null check (a > 0), "B" text, c int, primary key (a, c));
        insert into t ("B", a) select 'x', 2;
        select * from t""");
        assertThat(answer.spelling())
                .endsWith("with t as ( with inserted_rows ( \"B\" , a ) as ( select 'x' , 2 )"
                        + " select cast ( a as numeric ( 4 , 1 ) ) as a , cast ( \"B\" as text ) as \"B\" ,"
                        + " cast ( null as int ) as c from inserted_rows ) select * from t");
        assertThat(answer.isExact()).isFalse();
    }

    @Test
    void refusesTablesThatAWithClauseCannotStandFor() {
        assertThat(cause("create table t (a int); select * from t")).contains("`t`, and no INSERT fills it");
        assertThat(
                        cause(
                                "create table t as select 1 as a; create table u as select * from t; delete from t; select * from u"))
                .contains("before any other table is filled from it");
        assertThat(cause("create table t (a int); insert into student select 1; select 1"))
                .contains("a table that it has created");
        assertThat(cause("create table t (a serial, b int); insert into t (b) select 1; select 1"))
                .contains("CREATE statement");
        assertThat(cause("drop table if exists student; select * from student")).contains("creates no table `student`");
    }

    @Test
    void findsThePlaceOfAnErrorInTheSubmittedText() {
        String text = "create view v as select oops; select * from v";
        AnswerText answer = AnswerText.of(text);
        assertThat(answer.locate(answer.sql().indexOf("oops")).of(text)).isEqualTo("oops");
    }

    @Test
    void spellingIgnoresCaseAndLayoutButNotQuotes() {
        assertThat(AnswerText.of("SELECT  A -- x\nFROM t;").spelling())
                .isEqualTo(AnswerText.of("select a from T").spelling());
        assertThat(AnswerText.of("select \"null\"").spelling())
                .isNotEqualTo(AnswerText.of("select null").spelling());
    }

    @Test
    void refusesWhatIsNoQuery() {
        assertThat(cause("delete from student")).contains("DELETE statement");
        assertThat(cause("create table t (a int)")).contains("no query");
    }

    @Test
    void refusesADropThatPostgresWould() {
        assertThat(cause("select 1; drop view v")).contains("creates no view `v`");
        assertThat(cause("drop view if exits v; create view v as select 1; select 1"))
                .contains("cannot be read");
        assertThat(AnswerText.of("drop view if exists a, b cascade; select 1").problem())
                .isEmpty();
    }

    @Test
    void refusesWhatIsTooLarge() {
        assertThat(cause("select '" + "x".repeat(AnswerLimits.CHARACTERS) + "'"))
                .contains("the limit is 50000");
        assertThat(cause("select 1" + ", 1".repeat(AnswerLimits.TOKENS))).contains("more than 5000 words");
    }

    @Test
    void refusesWithClausesThatDoubleAtEachLevel() {
        assertThat(AnswerText.of(doubling(7)).problem()).isEmpty();
        assertThat(cause(doubling(30))).contains("more than 1000 times");
    }

    private static String doubling(int levels) {
        return IntStream.range(0, levels)
                .mapToObj(level -> ", t" + (level + 1) + " as (select 1 from t" + level + " a, t" + level + " b)")
                .collect(Collectors.joining("", "with t0 as (select 1)", " select * from t" + levels));
    }
}
