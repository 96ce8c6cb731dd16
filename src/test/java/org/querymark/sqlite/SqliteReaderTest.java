package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Expression;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SqlPrinter;
import org.querymark.sandbox.Outcome;
import org.querymark.schema.Dialect;

class SqliteReaderTest {
    /** Each case of readings.txt is a title, a query in SQLite, and what it means as PostgreSQL would write it. */
    static Stream<Arguments> readings() throws IOException {
        try (InputStream file = SqliteReaderTest.class.getResourceAsStream("readings.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8)
                            .strip()
                            .split("\n\n"))
                    .map(lines -> Arguments.of(lines.lines().toArray()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readings")
    void spellsTheMeaningOutAndWritesItBack(String title, String sqlite, String meaning) {
        Query tree = Films.parse(sqlite);
        assertThat(SqlPrinter.print(tree)).isEqualTo(meaning);

        String printed = Syntax.of(Dialect.SQLITE).print(tree);
        Outcome written = Films.INSTALLED.sample().run(sqlite);
        assertThat(written).isInstanceOf(Outcome.Result.class);
        assertThat(Films.INSTALLED.sample().run(printed)).as(printed).isInstanceOf(Outcome.Result.class);
        assertThat(Films.rows(Films.INSTALLED.sample().run(printed)))
                .as(printed)
                .isEqualTo(Films.rows(written));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT rowid FROM role",
                "SELECT \"rowid\" FROM role",
                "SELECT name FROM person UNION SELECT id FROM film",
                "SELECT id FROM person FULL JOIN film USING (id)",
                "SELECT value FROM json_each('[1]')",
                "SELECT (SELECT max(f.year) FROM person) FROM film f",
                "SELECT title AS t FROM film ORDER BY t COLLATE NOCASE",
                "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 3) SELECT i FROM n"
            })
    void givesNoTreeForWhatItCannotSpellOut(String sql) {
        assertThat(Films.INSTALLED.validate(sql)).isEmpty();
        assertThat(QueryParser.tryParse(AnswerText.of(sql), Films.SCHEMA)).isEmpty();
    }

    @Test
    void placesWhatItSpellsOutWhereItWasWritten() {
        ParsedQuery parsed =
                QueryParser.parse("SELECT [Title] AS t FROM film WHERE colour AND t = \"Up\"", Films.SCHEMA);
        List<Expression> where = ((Select) parsed.query()).where();
        assertThat(Stream.concat(Stream.of(where.get(0)), where.get(1).children().stream()))
                .map(node -> parsed.sourceMap().span(node).orElseThrow().of(parsed.text()))
                .containsExactly("colour", "t", "\"Up\"");
    }

    @Test
    void dividesTextAsSqliteDoes() {
        assertThat(Syntax.of(Dialect.SQLITE).tokens("[A b]`C``d`\"E\" 'F''g' a==-1 /* /* */ x'0A' e'h' /* open"))
                .map(Token::value)
                .containsExactly("a b", "c`d", "e", "F'g", "a", "=", "-", "1", "x'0a'", "e", "h");
    }
}
