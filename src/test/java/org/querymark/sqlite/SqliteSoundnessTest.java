package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.query.Opaque;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Dialect;
import org.querymark.support.Lists;

/**
 * Runs random queries on SQLite beside three things that must give the same rows: their trees and their canonical forms
 * on SQLite and, where nothing is opaque, their trees on PostgreSQL, whose meaning the rules rest on. For a long run, set
 * {@code soundness.queries}, and {@code soundness.firstSeed} for other cases.
 */
class SqliteSoundnessTest {
    private static final int QUERIES = Integer.getInteger("soundness.queries", 120);
    private static final int DATABASES = 4;
    private static final int MAX_LENGTH = 500;
    private static final String IN_POSTGRESQL = """
            CREATE TABLE person (id int PRIMARY KEY, name text NOT NULL, born date, nick text);
            CREATE TABLE film (id int PRIMARY KEY, title varchar(30) NOT NULL, year numeric, rating float8, colour int, director int);
            CREATE TABLE role (film int NOT NULL, person int NOT NULL, fee int);
            CREATE VIEW busy (who, roles) AS SELECT person, count(*) FROM role GROUP BY person;
            """;

    private final List<String> faults = new ArrayList<>();

    @Test
    void aQueryItsTreeAndItsCanonicalFormGiveTheSameRows() {
        RandomSqlite random = new RandomSqlite(new Random(Integer.getInteger("soundness.firstSeed", 1)));
        Canonicalizer canonicalizer = new Canonicalizer(Films.SCHEMA, new ProofOptions(true, true, true));
        Syntax syntax = Syntax.of(Dialect.SQLITE);
        List<Dataset> datasets = Stream.generate(random::rows)
                .limit(DATABASES)
                .map(Films.INSTALLED::datasetOf)
                .toList();
        List<Database> onSqlite = Lists.map(datasets, Films.INSTALLED::database);
        int rewritten = 0;
        int spelt = 0;
        try (Installation postgres = TestSandbox.get().install(IN_POSTGRESQL, "")) {
            List<Database> onPostgres = Lists.map(datasets, postgres::database);
            for (String sql : Stream.generate(random::query)
                    .filter(each -> each.length() < MAX_LENGTH)
                    .limit(QUERIES)
                    .toList()) {
                Query tree = QueryParser.tryParse(AnswerText.of(sql), Films.SCHEMA)
                        .map(ParsedQuery::query)
                        .orElse(null);
                if (tree == null || Films.INSTALLED.validate(sql).isPresent()) {
                    continue;
                }
                compare(sql, syntax.print(tree), Films.INSTALLED, onSqlite, onSqlite);
                // A form may need SQL that SQLite lacks, such as LATERAL.
                String form = syntax.print(canonicalizer.canonicalize(tree).query());
                if (Films.INSTALLED.validate(form).isEmpty()) {
                    rewritten++;
                    compare(sql, form, Films.INSTALLED, onSqlite, onSqlite);
                }
                if (!Trees.anyMatch(tree, Opaque.class::isInstance)
                        && postgres.validate(SqlPrinter.print(tree)).isEmpty()) {
                    spelt++;
                    compare(sql, SqlPrinter.print(tree), postgres, onSqlite, onPostgres);
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(rewritten).isGreaterThan(QUERIES * 2 / 3);
        assertThat(spelt).isGreaterThan(QUERIES / 3);
    }

    private void compare(
            String sql, String other, Installation system, List<Database> expected, List<Database> databases) {
        List<Outcome> outcomes = system.run(other, databases);
        IntStream.range(0, DATABASES)
                .mapToObj(i -> expected.get(i).expect(sql).difference(sql, outcomes.get(i), true))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(difference -> faults.add(
                        "\n" + sql + "\n" + other + "\n" + system.schema().dialect() + " " + difference));
    }
}
