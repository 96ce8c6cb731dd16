package org.querymark.dataset.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.dataset.Cases;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.QuestionDatasets;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.UnfillableSchemaException;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;

/** Every candidate must load, whatever the schema demands. */
class CandidatesTest {
    private static final int CANDIDATES = 40;
    private static final String AWKWARD = """
            CREATE SCHEMA "Odd";
            CREATE TYPE mood AS ENUM ('low', 'level', 'high');
            CREATE DOMAIN postcode AS text NOT NULL CHECK (VALUE ~ '^[A-Z]{2}[0-9]{3}$');
            CREATE TABLE team (id integer PRIMARY KEY, captain integer NOT NULL);
            CREATE TABLE player (id integer PRIMARY KEY, team integer NOT NULL REFERENCES team);
            ALTER TABLE team ADD FOREIGN KEY (captain) REFERENCES player;
            CREATE TABLE node (id smallint PRIMARY KEY, parent smallint NOT NULL REFERENCES node);
            CREATE TABLE room (wing char(1), number numeric(2), PRIMARY KEY (wing, number));
            CREATE TABLE guard (wing char(1), badge varchar(2), PRIMARY KEY (wing, badge));
            CREATE TABLE watch (
                wing char(1) NOT NULL, room numeric(2), badge varchar(2), UNIQUE (wing, room),
                FOREIGN KEY (wing, room) REFERENCES room, FOREIGN KEY (wing, badge) REFERENCES guard);
            CREATE TABLE "Odd"."Mixed Bag" (
                "select" mood NOT NULL, area postcode, share numeric(2,2) NOT NULL, flag boolean, tags text[], id uuid NOT NULL,
                doc jsonb, at time NOT NULL, span interval, seen timestamptz, weight real, raw bytea, cost money);
            CREATE TABLE stay (
                arrives date NOT NULL, leaves date NOT NULL CHECK (leaves > arrives), status text NOT NULL CHECK (status IN ('open', 'closed')),
                closed date, CHECK ((status = 'closed') = (closed IS NOT NULL)), nights integer GENERATED ALWAYS AS (leaves - arrives) STORED,
                id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY);
            CREATE TABLE invoice (net integer NOT NULL CHECK (net > 700), tax integer NOT NULL, CHECK (net * 3 + tax * 7 = 9001 AND tax > 13));
            CREATE TABLE code (word varchar(20) NOT NULL CHECK (initcap(word) = word), pin text NOT NULL CHECK (length(pin) = 9), mail text NOT NULL CHECK (mail LIKE '%_@_%'));
            CREATE VIEW captains AS SELECT p.id FROM player p JOIN team t ON t.captain = p.id WHERE t.id = 4711;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"team", "node", "watch", "\"Odd\".\"Mixed Bag\"", "stay", "invoice", "code", "captains"})
    void fillsTheTableAndBreaksNoConstraint(String table) {
        Installation installation = TestSandbox.install(AWKWARD);
        GeneratorContext context = Cases.context(installation);
        String sql = "SELECT * FROM " + table;
        TestedQuery subject = TestedQuery.read(sql, installation.schema());
        Candidates candidates = context.candidates(context.domains(subject), subject);
        List<Database> databases = Stream.generate(candidates::next)
                .limit(CANDIDATES)
                .peek(candidates::keep)
                .map(context.sandbox()::handle)
                .toList();

        assertThat(databases)
                .allSatisfy(database -> assertThat(database.violation()).isEmpty());
        assertThat(installation.run(sql, databases))
                .filteredOn(SandboxRunner::hasRows)
                .hasSizeGreaterThan(CANDIDATES / 4);
    }

    @Test
    void dropsWhatBreaksAConstraintThatOnlyPostgresKnows() {
        Installation installation = TestSandbox.install(
                "CREATE TABLE account (name text NOT NULL, n integer); CREATE UNIQUE INDEX ON account (lower(name));");
        String model = "SELECT DISTINCT name FROM account WHERE n > 3";
        QuestionDatasets question = Cases.question(installation, model);

        assertThat(question.generate().datasets())
                .allSatisfy(rows ->
                        assertThat(installation.database(rows).violation()).isEmpty());
        Cases.Search search = Cases.search(installation, model);
        assertThat(search.differs("SELECT name FROM account WHERE n > 3")).isFalse();
        assertThat(search.differs("SELECT name FROM account WHERE n > 4")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"t1 | never_both", "t2 | never_both", "t3 | t3_parent", "t4 | no_way", "t5 | closed for business"})
    void namesTheConstraintThatCannotBeMet(String table, String constraint) {
        Installation installation = TestSandbox.install("""
                CREATE TABLE t1 (n integer PRIMARY KEY CONSTRAINT never_both CHECK (n > 5 AND n < 3));
                CREATE TABLE t2 (n integer NOT NULL REFERENCES t1);
                CREATE TABLE small (n integer PRIMARY KEY CHECK (n < 10));
                CREATE TABLE t3 (n integer NOT NULL CHECK (n > 20) CONSTRAINT t3_parent REFERENCES small);
                CREATE TABLE t4 (a integer NOT NULL, b integer NOT NULL, CONSTRAINT no_way CHECK (a < b AND b < a));
                CREATE TABLE t5 (n integer);
                CREATE FUNCTION refuse() RETURNS integer LANGUAGE plpgsql AS $$BEGIN RAISE 'closed for business'; END$$;
                CREATE FUNCTION never(integer) RETURNS integer LANGUAGE sql IMMUTABLE AS 'SELECT public.refuse() + $1';
                CREATE INDEX ON t5 (never(n));
                """);
        DatasetGenerator generator = new DatasetGenerator(installation);

        assertThatThrownBy(generator.question(
                        Cases.subjects(installation, "SELECT * FROM " + table), CompareOptions.DEFAULT)::generate)
                .isInstanceOf(UnfillableSchemaException.class)
                .hasMessageContaining("table " + table)
                .hasMessageContaining(constraint);
        assertThat(generator
                        .question(Cases.subjects(installation, "SELECT * FROM small"), CompareOptions.DEFAULT)
                        .generate()
                        .datasets())
                .anyMatch(rows -> rows.rowCount() > 0);
    }
}
