package org.querymark.exchange.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.UnusableFileException;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;

class SqlScriptTest {
    @Test
    void keepsAPlainScriptExactly() {
        String ddl =
                "-- Pets\nCREATE TABLE pet (name text); -- one table\n\nCREATE VIEW v AS SELECT ';' FROM pet\n-- end";
        String rows = "INSERT INTO pet VALUES ('a;b');\n";
        SqlScript script = SqlScript.read(List.of(InputFile.ofText("a.sql", ddl), InputFile.ofText("b.sql", rows)));
        assertThat(script.schema()).isEqualTo(ddl);
        assertThat(script.rows()).isEqualTo(rows);
        assertThat(script.notes()).isEmpty();
    }

    @Test
    void loadsAPostgresDumpAndSaysWhatItSkipped() {
        SqlScript script = read("""
                \\restrict key
                CREATE DATABASE zoo;
                \\connect zoo
                SELECT pg_catalog.set_config('search_path', '', false);
                ALTER TABLE ONLY park.pet DROP CONSTRAINT pet_owner;
                DROP TABLE park.pet;
                CREATE SCHEMA park;
                ALTER SCHEMA park OWNER TO keeper;
                CREATE TABLE park.pet (name text, owner integer);
                CREATE TABLE park.person (id integer NOT NULL);
                ALTER TABLE park.person ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY;
                CREATE MATERIALIZED VIEW park.named AS SELECT name FROM park.pet WITH NO DATA;
                COPY park.pet (name, owner) FROM stdin;
                O'Hare; /* `engine=\t1
                a\\tb\\\\c\\nd\t\\N
                \t1
                \\.
                COPY park.person (id) FROM stdin;
                1
                \\.
                ALTER TABLE ONLY park.person ADD PRIMARY KEY (id);
                ALTER TABLE ONLY park.pet ADD CONSTRAINT pet_owner FOREIGN KEY (owner) REFERENCES park.person (id);
                REFRESH MATERIALIZED VIEW park.named;
                GRANT SELECT ON park.pet TO visitor;
                COMMIT;
                """);
        assertThat(column(script, "SELECT name FROM park.named ORDER BY length(name)"))
                .containsExactly("", "a\tb\\c\nd", "O'Hare; /* `engine=");
        assertThat(script.notes())
                .contains(
                        "dump.sql, lines 1, 3: skipped psql's commands.",
                        "dump.sql, lines 5, 6: skipped DROP of what does not exist yet.",
                        "dump.sql, line 8: skipped owners.",
                        "dump.sql, line 12: materialized views became plain views.",
                        "dump.sql, line 24: skipped grants.");
    }

    @Test
    void readingItsOwnOutputChangesNothing() {
        SqlScript first =
                read("CREATE SCHEMA s;\nSET search_path = s;\nCREATE TABLE t (a int);\nCOPY t FROM stdin;\n1\n\\.\n");
        SqlScript second =
                SqlScript.read(List.of(InputFile.ofText("s", first.schema()), InputFile.ofText("r", first.rows())));
        assertThat(List.of(second.schema(), second.rows())).containsExactly(first.schema(), first.rows());
    }

    @Test
    void fillsATableThatIsMadeFromRowsAboveIt() {
        SqlScript script = read("""
                CREATE TABLE t (a int, b text);
                COPY t FROM stdin WITH (FORMAT csv, HEADER);
                a,b
                1,""
                2,
                3,"x, y"
                \\.
                CREATE TABLE u AS SELECT a, b FROM t;
                SELECT * FROM u;
                """);
        assertThat(column(script, "SELECT coalesce(b, 'none') FROM u ORDER BY a"))
                .containsExactly("", "none", "x, y");
    }

    @Test
    void keepsTheDropOfATableThatItMade() {
        SqlScript script = read(
                "CREATE TABLE t (a int);\nDROP TABLE t, never;\nCREATE TABLE t (b int);\nINSERT INTO t (b) VALUES (4)");
        assertThat(column(script, "SELECT b FROM t")).containsExactly("4");
    }

    @Test
    void translatesAMySqlDump() {
        SqlScript script = read("""
                /*!40101 SET NAMES utf8mb4 */;
                # Who's who
                USE `zoo`
                CREATE TABLE `Order` (
                  `ID` int(11) unsigned NOT NULL AUTO_INCREMENT COMMENT 'it\\'s the key',
                  `key` enum('new','old') CHARACTER SET latin1 COLLATE latin1_bin DEFAULT 'new',
                  `note` mediumtext,
                  `made` datetime NOT NULL DEFAULT '0000-00-00 00:00:00' ON UPDATE CURRENT_TIMESTAMP,
                  `petID` tinyint(1) DEFAULT NULL,
                  PRIMARY KEY (`ID`) USING BTREE,
                  UNIQUE KEY `note` (`note`(20)),
                  KEY `petID` (`petID`),
                  CONSTRAINT `fk` FOREIGN KEY (`petID`) REFERENCES `pet` (`id`)
                ) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4;
                LOCK TABLES `Order` WRITE;
                INSERT INTO `Order` VALUES (1,'old','O\\'Hare \\"x\\"\\n\\\\','0000-00-00 00:00:00',1),(2,'new',"it's",'2024-01-02',NULL);
                UNLOCK TABLES;
                CREATE TABLE IF NOT EXISTS `zoo`.`pet` (`id` tinyint NOT NULL, `weight` double(5,2), tame BOOL DEFAULT 1) ENGINE=InnoDB;
                INSERT IGNORE `pet` VALUE (1, 2.5, TRUE); CREATE UNIQUE INDEX `note` ON `zoo`.`pet` (`weight` ASC) VISIBLE;
                ALTER TABLE `pet` ADD PRIMARY KEY (`id`), ADD KEY `w` (`weight`);
                ALTER TABLE `pet` MODIFY `id` tinyint NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=2;
                DELIMITER ;;
                CREATE PROCEDURE p() BEGIN SELECT 1; END ;;
                DELIMITER ;
                /*!50001 CREATE ALGORITHM=UNDEFINED */
                /*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
                /*!50001 VIEW `notes` AS select `Order`.`note` AS `note` from `Order` */;
                """);
        try (Installation installed = TestSandbox.get().install(script.schema(), script.rows())) {
            assertThat(column(installed, "SELECT note FROM notes ORDER BY length(note)"))
                    .containsExactly("it's", "O'Hare \"x\"\n\\");
            assertThat(column(installed, "SELECT key FROM \"order\" JOIN pet ON petID = pet.id WHERE made IS NULL"))
                    .containsExactly("old");
            assertThatThrownBy(() -> installed.datasetOf("INSERT INTO \"order\" (id, petid) VALUES (1, 9)"))
                    .hasMessageContaining("foreign key");
        }
        assertThat(script.notes())
                .contains(
                        "dump.sql, line 22: skipped MySQL's routines and triggers.",
                        "dump.sql, line 4: answers must write `\"order\"` with these double quotes.");
    }

    @Test
    void mendsNoBreakSpacesOutsideStrings() {
        assertThat(read("INSERT\u00a0INTO t\u00a0VALUES ('a\u00a0b');").rows())
                .isEqualTo("INSERT INTO t VALUES ('a\u00a0b');");
    }

    @Test
    void doesNotTakeCommentsAndStringsForMySql() {
        assertThat(read("-- was: id int AUTO_INCREMENT\nCREATE TABLE t (a text DEFAULT ' auto_increment /*!4');")
                        .notes())
                .isEmpty();
    }

    @Test
    void placesPostgresErrorsInTheOriginalFile() {
        assertThat(
                        refusal(
                                "DROP TABLE t;\nCREATE TABLE t (a int);\nINSERT INTO t VALUES (1);\nCREATE TABLE u (\n  b nonsense);"))
                .startsWith("dump.sql, line 5: type \"nonsense\" does not exist");
        String manyRows = "1\n".repeat(700);
        assertThat(refusal("GRANT x;\nCREATE TABLE t (a int);\nCOPY t FROM stdin;\n" + manyRows + "two\n\\.\n"))
                .startsWith("dump.sql, line 704: invalid input syntax for type integer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            INSERT INTO t VALUES ('open);    | the quote that opens here is never closed
            COPY t FROM stdin;               | Is the file cut short?
            COPY t FROM 'rows.csv';          | COPY reads `rows.csv`, which was not given
            \\i rows.sql                     | a script cannot read another file
            ROLLBACK;                        | ROLLBACK is not followed
            DROP TABLE u                     | Is its semicolon missing?
            """)
    void refusesWhatItCannotSafelySkip(String statement, String cause) {
        assertThatThrownBy(() -> read("CREATE TABLE t (a text);\n" + statement + "\nCREATE TABLE u (b int);"))
                .isInstanceOf(UnusableFileException.class)
                .hasMessageStartingWith("dump.sql, line 2: ")
                .hasMessageContaining(cause);
    }

    private static SqlScript read(String text) {
        return SqlScript.read(List.of(InputFile.ofText("dump.sql", text)));
    }

    private static String refusal(String text) {
        SqlScript script = read(text);
        Throwable failure = catchThrowable(() -> TestSandbox.get().install(script.schema(), script.rows()));
        return script.locate(failure).orElseThrow().getMessage();
    }

    private static List<String> column(SqlScript script, String query) {
        try (Installation installed = TestSandbox.get().install(script.schema(), script.rows())) {
            return column(installed, query);
        }
    }

    private static List<String> column(Installation installed, String query) {
        Outcome outcome = installed.sample().run(query);
        assertThat(outcome).isInstanceOf(Outcome.Result.class);
        return ((Outcome.Result) outcome)
                .rows().values().stream().map(row -> row.get(0)).toList();
    }
}
