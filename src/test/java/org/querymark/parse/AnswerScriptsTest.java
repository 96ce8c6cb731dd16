package org.querymark.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.support.Lists;

/** An answer of several statements must mean as one query what it would as a script. */
class AnswerScriptsTest {
    private static String oneQuery(String script) {
        AnswerText answer = AnswerText.of(script);
        assertThat(answer.problem()).isEmpty();
        return String.join(" ", Lists.map(answer.tokens(), Token::sql));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "USE lab;",
                "use `my-lab`\n",
                "USE [lab 2]\r\n",
                "\\c lab\n",
                "\\connect lab ann\n",
                "SET search_path TO lab, public;",
                "SET search_path = \"$user\";",
                "SET SCHEMA 'lab';",
                "USE lab; SET SCHEMA 'a';"
            })
    void aChoiceOfDatabaseIsSkipped(String command) {
        assertThat(oneQuery(command + "SELECT 1")).isEqualTo("select 1");
        assertThat(AnswerText.of(command).isBlank()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SET work_mem = '1GB'; SELECT 1", "use the index; SELECT 1", "SET search_path; SELECT 1"})
    void nothingElseIsSkipped(String script) {
        AnswerText answer = AnswerText.of(script);
        assertThat(answer.problem().isPresent() || answer.queries().size() == 2).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            CREATE VIEW v AS SELECT 1; DROP VIEW v; SELECT * FROM v => select * from v
            CREATE VIEW v AS SELECT 1; DROP VIEW v; CREATE VIEW v AS SELECT 2; SELECT * FROM v => with v as ( select 2 ) select * from v
            CREATE VIEW v AS SELECT 1; CREATE OR REPLACE VIEW v AS SELECT 2; SELECT * FROM v => with v as ( select 2 ) select * from v
            CREATE VIEW v AS SELECT 1; CREATE VIEW w AS SELECT * FROM v; DROP VIEW v CASCADE; SELECT * FROM w => select * from w
            CREATE VIEW v AS SELECT 1; CREATE TABLE t AS SELECT * FROM v; DROP VIEW v; SELECT * FROM t => with v as ( select 1 ) , t as ( select * from v ) select * from t
            CREATE VIEW v AS SELECT * FROM a; WITH RECURSIVE a AS (SELECT 1) SELECT * FROM v => with v as ( select * from a ) select * from ( with recursive a as ( select 1 ) select * from v ) as answer
            CREATE VIEW v AS SELECT x, a FROM b; WITH RECURSIVE a AS (SELECT 1) SELECT * FROM v => with recursive v as ( select x , a from b ) , a as ( select 1 ) select * from v
            CREATE VIEW v AS SELECT 1; WITH v AS (SELECT 2) SELECT * FROM v => with v as ( select 1 ) select * from ( with v as ( select 2 ) select * from v ) as answer
            CREATE VIEW a AS SELECT * FROM b, a; CREATE RECURSIVE VIEW r (n) AS SELECT 1; SELECT * FROM a => with a as ( select * from b , a ) , r ( n ) as ( with recursive r ( n ) as ( select 1 ) select * from r ) select * from a
            """)
    void eachNameMeansWhatItDidInTheScript(String script, String query) {
        assertThat(oneQuery(script)).isEqualTo(query);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            CREATE VIEW v AS SELECT 1; CREATE VIEW w AS SELECT * FROM v; DROP VIEW v; SELECT * FROM w => This cannot be dropped while the view `w` reads it.
            CREATE VIEW v AS SELECT 1; CREATE TABLE t AS SELECT * FROM v; DROP VIEW v; SELECT * FROM t, v => `v` has been dropped.
            """)
    void whatPostgresWouldRejectIsRefused(String script, String cause) {
        assertThat(AnswerText.of(script).problem().orElseThrow().describe(script))
                .endsWith(cause);
    }
}
