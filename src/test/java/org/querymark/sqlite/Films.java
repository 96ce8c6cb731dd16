package org.querymark.sqlite;

import java.util.List;
import org.querymark.parse.QueryParser;
import org.querymark.query.Query;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;

/** A small schema in SQLite with a column of each kind, installed once for all tests. */
final class Films {
    static final String DDL = """
            CREATE TABLE Person (id INTEGER PRIMARY KEY, name TEXT NOT NULL, born DATE, nick TEXT COLLATE NOCASE);
            CREATE TABLE [Film] (id INTEGER PRIMARY KEY AUTOINCREMENT, `title` VARCHAR(30) NOT NULL, year NUMERIC,
                "rating" REAL, colour BOOLEAN, director INT REFERENCES Person);
            CREATE TABLE Role (film INT NOT NULL REFERENCES Film (id), person INT NOT NULL REFERENCES Person (id), fee INT CHECK (fee >= 0));
            CREATE VIEW Busy (who, roles) AS SELECT person, count(*) FROM Role GROUP BY person;
            """;
    static final String ROWS = """
            INSERT INTO Person VALUES (1, 'Ann', '1970-03-04', 'annie'), (2, 'Bob', NULL, NULL), (3, 'Cy', '1985-12-31', 'C');
            INSERT INTO Film VALUES (1, 'Up', 2009, 8.5, 1, 1), (2, 'Down', 1999, NULL, 0, NULL), (3, 'Left', 2009, 6.0, 1, 2);
            INSERT INTO Role VALUES (1, 1, 10), (1, 2, 0), (2, 2, NULL);
            """;
    static final Installation INSTALLED = install(DDL, ROWS, Assumptions.NONE);
    static final Schema SCHEMA = INSTALLED.schema();

    private Films() {}

    static Installation install(String ddl, String rows, Assumptions assumptions) {
        return TestSandbox.get().install(Dialect.SQLITE, ddl, rows, assumptions);
    }

    static Query parse(String sql) {
        return QueryParser.parse(sql, SCHEMA).query();
    }

    static List<List<String>> rows(Outcome outcome) {
        return ((Outcome.Result) outcome).rows().values();
    }
}
