package org.querymark.exchange.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.querymark.exchange.script.Scripts.load;
import static org.querymark.exchange.script.Scripts.read;
import static org.querymark.exchange.script.Scripts.refusal;
import static org.querymark.exchange.script.Scripts.rows;

import org.junit.jupiter.api.Test;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;

class FailedObjectsTest {
    @Test
    void skipsWhatFailsAndWhatDependsOnIt() {
        SqlScript.Loaded<Installation> loaded = load(read("a.sql", """
                CREATE EXTENSION sonar;
                COMMENT ON EXTENSION sonar IS 'Depths /* and more';
                CREATE TABLE boat (id int); CREATE VIEW sizes AS SELECT IF(id > 1, 'big', 'small') FROM boat; CREATE TABLE dock (id int);
                CREATE VIEW all_sizes AS SELECT * FROM sizes;
                CREATE TABLE depth (at public.echo);
                CREATE INDEX ON depth (at);
                INSERT INTO depth VALUES ('*/');
                INSERT INTO dock VALUES (3);
                """));

        try (Installation installed = loaded.result()) {
            assertThat(rows(installed, "SELECT * FROM dock")).containsExactly("3");
        }
        assertThat(loaded.skipped())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("a.sql, line 1: skipped the extension sonar"),
                        note -> assertThat(note).startsWith("a.sql, line 3: skipped the view sizes"),
                        note -> assertThat(note).startsWith("a.sql, line 4: skipped the view all_sizes"),
                        note -> assertThat(note).startsWith("a.sql, line 5: skipped the table depth with its rows"));
    }

    @Test
    void neverSkipsATableOrAKeyThatFailsOnItsOwn() {
        String view = "CREATE VIEW v AS SELECT nothing();\n";

        assertThat(refusal("a.sql", view + "CREATE TABLE t (a integr);")).startsWith("a.sql, line 2: type");
        assertThat(refusal("a.sql", view + "CREATE TABLE t (a int);\nCREATE UNIQUE INDEX ON t (b);"))
                .startsWith("a.sql, line 3: column");
    }

    @Test
    void givesTheCauseWhenASkippedObjectIsNeeded() {
        SqlScript script = read("a.sql", "CREATE TABLE t (a int);\nCREATE VIEW v AS SELECT b FROM t;");

        assertThatThrownBy(() -> script.load(kept -> {
                    TestSandbox.get().install(kept.schema(), kept.rows()).close();
                    throw new IllegalArgumentException("Question 1: relation \"v\" does not exist");
                }))
                .hasMessageStartingWith("a.sql, line 2: column \"b\" does not exist");
    }

    @Test
    void namesTheLineOfARowThatBreaksAConstraint() {
        String tables =
                "CREATE TABLE p (id int PRIMARY KEY);\nCREATE TABLE c (p int REFERENCES p, n varchar(2) NOT NULL);\n";

        assertThat(refusal("a.sql", tables + "INSERT INTO c VALUES\n(NULL, 'a'),\n(NULL, NULL),\n(NULL, 'c');"))
                .startsWith("a.sql, line 5: null value");
        assertThat(refusal(
                        "a.sql", tables + "COPY c FROM stdin;\n1\ta\n1\tb\n2\tc\n1\td\n\\.\nINSERT INTO p VALUES (1);"))
                .startsWith("a.sql, line 6: insert or update on table \"c\" violates foreign key");
    }
}
