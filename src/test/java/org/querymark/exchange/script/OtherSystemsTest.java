package org.querymark.exchange.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.querymark.exchange.script.Scripts.load;
import static org.querymark.exchange.script.Scripts.read;
import static org.querymark.exchange.script.Scripts.refusal;
import static org.querymark.exchange.script.Scripts.rows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Zips;
import org.querymark.sandbox.Installation;

class OtherSystemsTest {
    @Test
    void loadsAScriptForOracle() {
        SqlScript script = read("tables.sql", """
                REM The harbour's boats
                SET ECHO OFF
                DROP TABLE boat CASCADE CONSTRAINTS PURGE;
                CREATE TABLE "PORT"."DOCK" ("ID" NUMBER(*,0), "NAME" VARCHAR2(20 BYTE)) PCTFREE 10 TABLESPACE "USERS";
                CREATE UNIQUE INDEX dock_pk ON dock (id);
                ALTER TABLE "PORT"."DOCK" ADD CONSTRAINT dock_pk PRIMARY KEY ("ID") USING INDEX PCTFREE 10 ENABLE;
                ALTER TABLE dock MODIFY ("NAME" NOT NULL ENABLE);
                CREATE TABLE boat (id NUMBER(4), dock NUMBER, built DATE, long_name CLOB, weight NUMBER(5,1));
                ALTER TABLE boat ADD (CONSTRAINT boat_pk PRIMARY KEY (id, dock), FOREIGN KEY (dock) REFERENCES dock (id));
                CREATE SEQUENCE boat_ids START WITH 7 NOCACHE NOCYCLE;
                /
                CREATE OR REPLACE TRIGGER stamp BEFORE INSERT ON boat FOR EACH ROW BEGIN NULL; END;
                /
                """, "rows.sql", """
                INSERT ALL INTO dock VALUES (1, 'number') INTO dock VALUES (2, q'[O'Hare]') SELECT * FROM dual;
                BEGIN
                  INSERT INTO boat VALUES (boat_ids.NEXTVAL, 1, '09-MAR-55', '', 2.5);
                  INSERT INTO boat VALUES (boat_ids.NEXTVAL, 2, TO_DATE('01/02/61', 'DD/MM/RR'), 'sysdate', NULL);
                END;
                /
                """);

        try (Installation installed = load(script).result()) {
            assertThat(rows(installed, "SELECT b.*, d.name FROM boat b JOIN dock d ON d.id = dock ORDER BY 1"))
                    .containsExactly("7|1|1955-03-09|null|2.5|number", "8|2|1961-02-01|sysdate|null|O'Hare");
            assertThatThrownBy(() -> installed.datasetOf("INSERT INTO boat (id, dock) VALUES (1, 9)"))
                    .hasMessageContaining("foreign key");
        }
        assertThat(script.notes())
                .anyMatch(note -> note.startsWith("rows.sql: this is Oracle"))
                .contains("tables.sql, lines 1, 2: skipped SQL*Plus's commands.");
    }

    @Test
    void keepsTheTimesOfOraclesDatesWhereRowsHaveThem() {
        SqlScript script = read("a.sql", """
                CREATE TABLE trip (id NUMBER, sails DATE);
                INSERT INTO trip VALUES (1, TO_DATE('2030-05-31 14:30', 'yyyy-mm-dd hh24:mi'));
                """);

        try (Installation installed = load(script).result()) {
            assertThat(rows(installed, "SELECT sails FROM trip")).containsExactly("2030-05-31 14:30:00");
        }
    }

    @Test
    void loadsAScriptForSqlServer() {
        SqlScript script = read("port.sql", """
                IF DB_ID(N'Port') IS NOT NULL
                BEGIN
                  DROP DATABASE [Port]
                END
                GO
                SET DATEFORMAT dmy
                IF OBJECT_ID('dbo.Dock') IS NULL CREATE TABLE [dbo].[Dock](
                  [Id] [int] IDENTITY(10,5) NOT NULL,
                  [Code] [nchar](2) CHECK ([Code] LIKE '[A-Z][0-9]'),
                  [Image] [image] NULL,
                  [Money] [money] NULL,
                  CONSTRAINT [PK_Dock] PRIMARY KEY CLUSTERED ([Id] ASC) WITH (PAD_INDEX = OFF) ON [PRIMARY],
                ) ON [PRIMARY] TEXTIMAGE_ON [PRIMARY]
                CREATE TABLE "Boat Trip" (Dock int, Sails datetime, Open_ bit NOT NULL, Note nvarchar(max))
                GO
                ALTER TABLE [Boat Trip] WITH CHECK ADD CONSTRAINT FK FOREIGN KEY (Dock) REFERENCES dbo.Dock (Id)
                ON DELETE CASCADE
                ALTER TABLE [Boat Trip] CHECK CONSTRAINT FK
                ALTER TABLE [Boat Trip] ADD CONSTRAINT DF DEFAULT ((1)) FOR Open_
                CREATE NONCLUSTERED INDEX Dock ON [Boat Trip] (Dock)
                GO
                CREATE PROCEDURE Purge AS DELETE FROM Dock; INSERT Dock DEFAULT VALUES
                GO
                CREATE VIEW Kinds AS SELECT CASE WHEN Open_ = 1 THEN 'open'
                ELSE 'shut'
                END AS kind FROM [Boat Trip]
                GO
                INSERT Dock (Code, [Image], [Money]) VALUES (N'A1', 0x0AFF, $2.50) INSERT Dock (Code) VALUES ('B2')
                INSERT INTO [Boat Trip] (Dock, Sails, Note) VALUES (15, '01/02/2030', N'it''s [x]
                GO on')
                """);

        try (Installation installed = load(script).result()) {
            assertThat(rows(installed, "SELECT * FROM dock ORDER BY 1"))
                    .containsExactly("10|A1|\\x0aff|2.5000", "15|B2|null|null");
            assertThat(rows(installed, "SELECT * FROM \"boat trip\", kinds"))
                    .containsExactly("15|2030-02-01 00:00:00|1|it's [x]\nGO on|open");
        }
    }

    @Test
    void namesTheSystemAndWhatToDoWhereTheTranslationEnds() {
        assertThat(refusal("a.sql", "CREATE TABLE t (a int)\nGO\nDECLARE @n int\nINSERT t VALUES (@n)\nGO"))
                .startsWith("a.sql, line 4: ")
                .contains("SQL Server", "CSV files");
        assertThat(
                        refusal(
                                "a.sql",
                                "CREATE TABLE t (a NUMBER);\nBEGIN\nFOR i IN 1..3 LOOP INSERT INTO t VALUES (i); END LOOP;\nEND;\n/"))
                .startsWith("a.sql, line 2: this PL/SQL block")
                .contains("Oracle");

        assertThat(refusal("a.dump", "PGDMP\1")).contains("`pg_restore -f dump.sql a.dump`");
    }

    @Test
    void doesNotTakePostgresForAnotherSystem() {
        String ddl = """
                CREATE TABLE card (
                prompt text DEFAULT 'a NUMBER, b VARCHAR2',
                number int GENERATED ALWAYS AS IDENTITY,
                go
                boolean);
                CREATE VIEW half AS SELECT number
                /
                2 AS n, prompt number FROM card;
                """;

        assertThat(read("a.sql", ddl).schema()).isEqualTo(ddl);
        assertThat(read("a.sql", ddl).notes()).isEmpty();
    }

    @Test
    void quotesAMySqlNameThatStartsWithADigit() {
        SqlScript script = read("a.sql", """
                CREATE TABLE race (1stPlace int, 5k double, KEY (5k)) ENGINE=InnoDB;
                INSERT INTO race (1stPlace, 5k) VALUES (1e2, 1.5E+1);
                """);

        try (Installation installed = load(script).result()) {
            assertThat(rows(installed, "SELECT \"1stplace\", \"5k\" FROM race")).containsExactly("100|15");
        }
    }

    @Test
    void loadsPgDumpsTarOutOfAZip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (InputFile file :
                    Scripts.files("toc.dat", "PGDMP", "31.dat", "1\tGull\n2\t\\N\n\\.\n\n\n", "restore.sql", """
                    CREATE TABLE public.boat (id int, name text);
                    COPY public.boat (id, name) FROM stdin;
                    \\.
                    COPY public.boat (id, name) FROM '$$PATH$$/31.dat';
                    """)) {
                TarArchiveEntry entry = new TarArchiveEntry(file.name());
                entry.setSize(file.size());
                tar.putArchiveEntry(entry);
                file.open().transferTo(tar);
                tar.closeArchiveEntry();
            }
        }
        byte[] zip = Zips.pack(List.of(InputFile.of("port.tar", bytes.toByteArray())));

        try (Installation installed =
                load(SqlScript.read(List.of(InputFile.of("port.zip", zip)))).result()) {
            assertThat(rows(installed, "SELECT * FROM boat ORDER BY 1")).containsExactly("1|Gull", "2|null");
        }
    }

    @Test
    void knowsASystemDespiteNoBreakSpaces() {
        SqlScript copied =
                SqlScript.read(List.of(InputFile.ofText("a.sql", "CREATE\u00a0TABLE t (a\u00a0VARCHAR2(9));")));
        assertThat(copied.schema()).contains("a varchar(9)");
    }
}
