package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.TestSchemas;

class InstallationTest {
    private static final Schema ODD = TestSandbox.install("""
            SELECT pg_catalog.set_config('search_path', '', false);
            SET client_encoding = 'LATIN1';
            CREATE SCHEMA shop;
            SET search_path = shop, public;
            CREATE TYPE size AS ENUM ('small', 'large');
            ALTER TYPE size ADD VALUE 'medium' BEFORE 'large';
            CREATE DOMAIN positive AS numeric(6,2) NOT NULL CHECK (VALUE > 0);
            CREATE DOMAIN price AS positive CHECK (VALUE < 100);
            CREATE TABLE item (
                id int PRIMARY KEY, code char(3) UNIQUE, "Size" size, cost price, tags text[],
                taxed numeric GENERATED ALWAYS AS (cost * 2) STORED, CONSTRAINT not_seven CHECK (id <> 7));
            CREATE TABLE sale (item int REFERENCES item, day date, n int, m int, CHECK (n > 9) NOT ENFORCED);
            CREATE UNIQUE INDEX daily ON sale (day, item) INCLUDE (n);
            CREATE UNIQUE INDEX partial ON sale (n) WHERE n > 0;
            CREATE UNIQUE INDEX expression ON sale (m, (n + 1));
            CREATE TABLE person (id int PRIMARY KEY, age int CHECK (age > 0), CHECK (age < 9) NO INHERIT);
            CREATE TABLE clerk () INHERITS (person);
            CREATE TABLE badge (person int NOT NULL REFERENCES person);
            CREATE TABLE log (year int PRIMARY KEY) PARTITION BY RANGE (year);
            CREATE TABLE log_all PARTITION OF log DEFAULT;
            CREATE EXTENSION citext;
            CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
            CREATE TABLE word (folded citext, blurred text COLLATE loose);
            CREATE TABLE bare ();
            CREATE TABLE wish (item int REFERENCES item NOT ENFORCED);
            CREATE VIEW cheap AS SELECT id, cost FROM item WHERE cost < 5;
            CREATE FUNCTION two() RETURNS int BEGIN ATOMIC SELECT 1; SELECT CASE WHEN true THEN 2 END; END;
            """, """
            INSERT INTO sale VALUES (1, NULL, NULL, -1);
            INSERT INTO item VALUES (1, 'a', 'medium', 1);
            ALTER TABLE sale ADD CONSTRAINT broken CHECK (m > 0) NOT VALID, ADD CONSTRAINT obeyed CHECK (m < 5) NOT VALID,
                ADD NOT NULL n NOT VALID, ADD FOREIGN KEY (m) REFERENCES item NOT VALID;
            """).schema();

    private static Table table(String name) {
        return ODD.table(new TableName("shop", name)).orElseThrow();
    }

    @Test
    void theCatalogGivesTheSchemaThatTheParsersTestsAssume() {
        Schema read = TestSandbox.install(TestSchemas.COLLEGE_DDL).schema();

        for (Table table : TestSchemas.COLLEGE.tables()) {
            assertThat(read.table(table.name()).orElseThrow().columns()).isEqualTo(table.columns());
        }
    }

    @Test
    void typesDomainsAndViewsAreRead() {
        assertThat(ODD.searchPath()).containsExactly("shop", "public");
        assertThat(table("item").columns())
                .containsExactly(
                        new Column("id", SqlType.INTEGER, false),
                        new Column("code", SqlType.named("char").sized(3, SqlType.UNLIMITED), true),
                        new Column("Size", SqlType.enumeration("size", List.of("small", "medium", "large")), true),
                        new Column("cost", SqlType.NUMERIC.sized(6, 2), false),
                        new Column("tags", SqlType.named("text[]"), true),
                        new Column("taxed", SqlType.NUMERIC, true, true));
        assertThat(table("item").keys())
                .containsExactly(
                        new Key("item_pkey", List.of("id"), true), new Key("item_code_key", List.of("code"), false));
        assertThat(table("item").checks())
                .map(Check::condition)
                .containsExactly("(id <> 7)", "(cost > (0)::numeric)", "((cost)::numeric < (100)::numeric)");
        assertThat(table("word").columns()).map(column -> column.type().kind()).containsOnly(SqlType.Kind.OTHER);
        assertThat(ODD.views().get(0).definition()).contains("FROM item").doesNotContain(";");
        assertThat(ODD.views().get(0).columns()).allMatch(Column::nullable);
    }

    @Test
    void onlyConstraintsThatHoldAreReported() {
        assertThat(table("sale").keys()).containsExactly(new Key("daily", List.of("day", "item"), false));
        assertThat(table("sale").checks()).map(Check::name).containsExactly("obeyed");
        assertThat(table("sale").foreignKeys()).map(ForeignKey::columns).containsExactly(List.of("item"));
        assertThat(table("sale").column("n").nullable()).isTrue();
        assertThat(table("person").keys()).isEmpty();
        assertThat(table("person").checks()).map(Check::condition).containsExactly("(age > 0)");
        assertThat(table("badge").foreignKeys()).isEmpty();
        assertThat(table("log").keys()).hasSize(1);
    }

    @Test
    void partitionsMaterializedViewsAndPoliciesShowTheRowsOfEachDatabase() {
        Installation installation = TestSandbox.install("""
                CREATE TABLE log (year int) PARTITION BY LIST (year);
                CREATE TABLE recent PARTITION OF log FOR VALUES IN (2000);
                CREATE TABLE other PARTITION OF log DEFAULT;
                ALTER TABLE log ENABLE ROW LEVEL SECURITY;
                CREATE MATERIALIZED VIEW total AS SELECT count(*) FROM log""", "INSERT INTO log VALUES (1)");
        Database three = installation.database(installation.datasetOf("INSERT INTO log VALUES (1), (2000), (2)"));

        assertThat(installation.run(
                        "TABLE total UNION ALL SELECT count(*) FROM log", List.of(installation.sample(), three)))
                .map(DatasetLoadingTest::column)
                .containsExactly(List.of("1", "1"), List.of("3", "3"));
    }

    private static Installation assuming(boolean noNulls, Assumptions.Assumption... assumptions) {
        return TestSandbox.get()
                .install(
                        "CREATE TABLE t (a int, b int, c int); CREATE TABLE unused (d int)",
                        "INSERT INTO t VALUES (1, 1, NULL), (2, 1, 3)",
                        new Assumptions(List.of(assumptions), noNulls));
    }

    @Test
    void assumptionsBecomeConstraints() {
        try (Installation installation = assuming(
                true,
                new Assumptions.Assumption("T", Assumptions.Kind.CHECK, "a > 0 -- always"),
                new Assumptions.Assumption("t", Assumptions.Kind.UNIQUE, "a, b"))) {
            Table table = installation.schema().tables().get(0);

            assertThat(table.columns()).map(Column::nullable).containsExactly(false, false, true);
            assertThat(table.keys()).map(Key::columns).containsExactly(List.of("a", "b"));
            assertThat(installation.schema().tables().get(1).column("d").nullable())
                    .isTrue();
            assertThatThrownBy(() -> installation.datasetOf("INSERT INTO t VALUES (0, 1, 1)"))
                    .hasMessageContaining("t_a_check");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            NOT_NULL; a, c;                        NOT NULL (a, c) on t: the sample data breaks it: column "c"
            UNIQUE;   z;                           column "z" named in key does not exist
            CHECK;    true), DROP b, ADD CHECK (true; parentheses match
            NOT_NULL; a DROP;                      column names between commas
            """)
    void aBadAssumptionIsNamed(Assumptions.Kind kind, String body, String message) {
        assertThatThrownBy(() -> assuming(false, new Assumptions.Assumption("t", kind, body)))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anErrorNamesItsScriptAndLine() {
        Sandbox sandbox = TestSandbox.get();
        String ddl = "CREATE TABLE t (a int PRIMARY KEY, b int REFERENCES t)";

        assertThatThrownBy(() -> sandbox.install("-- one\nCREATE TABLE t (\n  a integr);", ""))
                .hasMessage("Schema, line 3: type \"integr\" does not exist");
        assertThatThrownBy(() -> sandbox.install(
                        ddl, "INSERT INTO t VALUES (1);\nINSERT INTO t VALUES (2);\nINSERT INTO t VALUES (1);"))
                .hasMessageStartingWith("Sample data, line 3: duplicate key")
                .hasMessageEndingWith("Key (a)=(1) already exists.");
        assertThatThrownBy(() -> sandbox.install(ddl, "SET datestyle = German"))
                .hasMessageStartingWith("Sample data, line 1: dates must print as ISO");
        assertThatThrownBy(() -> sandbox.install(ddl, "INSERT INTO t VALUES (1, 2)"))
                .hasMessageContainingAll("Sample data, line 1: ", "t_b_fkey", "Key (b)=(2) is not present");
    }

    @Test
    void aTableJoinedToItselfTwiceKeepsAllItsConditions() {
        Installation installation = TestSandbox.install(
                "CREATE TABLE t (id int PRIMARY KEY, a text NOT NULL, b text UNIQUE)",
                "INSERT INTO t VALUES (1, 'x', 'y')");
        String sql = "SELECT r.id FROM t p, t r, t s WHERE r.id = s.id AND r.id = p.id AND r.b = s.a AND r.b = p.b";

        assertThat(DatasetLoadingTest.column(installation.sample().run(sql))).isEmpty();
    }

    @Test
    void insertsMeanTheSameWhetherOrNotTheyAreJoined() {
        Installation installation = TestSandbox.install("CREATE TABLE t (a int, b int DEFAULT 5)", """
                BEGIN; INSERT INTO t VALUES (1, -1); INSERT INTO t VALUES (2, '2');
                INSERT INTO t VALUES (3, (SELECT count(*) FROM t)); INSERT INTO t VALUES (4); INSERT INTO t VALUES (5, NULL); COMMIT""");

        assertThat(DatasetLoadingTest.column(installation.sample().run("SELECT b FROM t")))
                .containsExactly("-1", "2", "2", "5", null);
    }
}
