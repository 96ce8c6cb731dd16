package org.querymark.canonical;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.querymark.parse.QueryParser;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Schema;
import org.querymark.schema.TestSchemas;

/** The college on PostgreSQL, with tables for the cases that it lacks: no key, chained keys, and awkward types. */
public final class College {
    private static final String DDL = TestSchemas.COLLEGE_DDL + """
            CREATE TABLE exam (
                id integer NOT NULL, course_id integer NOT NULL, year integer NOT NULL, attempt integer, score integer,
                term varchar(6) NOT NULL CHECK (term IN ('Spring', 'Autumn', 'Summer')),
                PRIMARY KEY (id, course_id, year, attempt), FOREIGN KEY (id, course_id, year) REFERENCES enrolment);
            CREATE TABLE payment (student integer, amount numeric, rate real, note text, settled boolean);
            CREATE TYPE mood AS ENUM ('sad', 'fine', 'glad');
            CREATE TABLE visit (
                id integer PRIMARY KEY, student integer REFERENCES student, m integer NOT NULL, n integer,
                price numeric(6,2), ratio double precision, label varchar(8), code char(3), started timestamp NOT NULL,
                day date, duration interval, mood mood, span int4range, tags integer[]);
            CREATE FUNCTION length(integer) RETURNS integer IMMUTABLE LANGUAGE sql RETURN coalesce($1, 0);
            CREATE VIEW senior AS SELECT id, name FROM student WHERE credits > 1;
            """;

    public static final Installation INSTALLED = TestSandbox.install(DDL);
    public static final Schema SCHEMA = INSTALLED.schema();

    private College() {}

    public static Query parse(String sql) {
        return QueryParser.parse(sql, SCHEMA).query();
    }

    /** An empty database and so many others, always the same for the same seed. */
    public static List<Database> databases(long seed, int count) {
        RandomDatasets datasets = new RandomDatasets(SCHEMA, new Random(seed));
        return Stream.concat(
                        Stream.of(Dataset.EMPTY),
                        Stream.generate(datasets::next).limit(count))
                .map(INSTALLED::database)
                .toList();
    }

    /** How {@code rewritten} departs from {@code original} there, if the original has a result to depart from. */
    public static Optional<Difference> difference(
            String original, String rewritten, Database database, boolean columnOrderCounts) {
        return difference(database.judge(original, rewritten, columnOrderCounts));
    }

    /** A rule may drop an ORDER BY under which all rows tie, so merely not sorting is no difference. */
    public static Optional<Difference> difference(Judgement judgement) {
        return judgement.difference().filter(difference -> difference.kind() != Difference.Kind.UNSORTED);
    }
}
