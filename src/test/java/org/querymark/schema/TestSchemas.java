package org.querymark.schema;

import java.util.List;

/** A small college, as DDL and as the schema that PostgreSQL's catalog gives for it. */
public final class TestSchemas {
    public static final String COLLEGE_DDL = """
            CREATE TABLE school (code varchar(8) PRIMARY KEY, title text NOT NULL, budget numeric(10,2));
            CREATE TABLE teacher (
                id integer PRIMARY KEY, name text NOT NULL, school varchar(8) NOT NULL REFERENCES school,
                salary numeric(8,2), mentor integer REFERENCES teacher, hired date);
            CREATE TABLE student (
                id integer PRIMARY KEY, name text NOT NULL, school varchar(8) REFERENCES school,
                credits integer CHECK (credits >= 0), email text UNIQUE);
            CREATE TABLE course (
                course_id integer PRIMARY KEY, title text NOT NULL, teacher integer REFERENCES teacher,
                points numeric(2,0) NOT NULL);
            CREATE TABLE enrolment (
                id integer REFERENCES student, course_id integer REFERENCES course, year integer, grade char(2),
                PRIMARY KEY (id, course_id, year));
            """;

    private static final SqlType CODE = SqlType.named("varchar").sized(8, SqlType.UNLIMITED);

    public static final Schema COLLEGE = new Schema(List.of(
            new Table(
                    TableName.of("course"),
                    List.of(
                            required("course_id", SqlType.INTEGER),
                            required("title", SqlType.TEXT),
                            optional("teacher", SqlType.INTEGER),
                            required("points", SqlType.NUMERIC.sized(2, 0))),
                    List.of(primary("course", "course_id")),
                    List.of(reference("course", "teacher", "teacher", "id")),
                    List.of()),
            new Table(
                    TableName.of("enrolment"),
                    List.of(
                            required("id", SqlType.INTEGER),
                            required("course_id", SqlType.INTEGER),
                            required("year", SqlType.INTEGER),
                            optional("grade", SqlType.named("char").sized(2, SqlType.UNLIMITED))),
                    List.of(primary("enrolment", "id", "course_id", "year")),
                    List.of(
                            reference("enrolment", "course_id", "course", "course_id"),
                            reference("enrolment", "id", "student", "id")),
                    List.of()),
            new Table(
                    TableName.of("school"),
                    List.of(
                            required("code", CODE),
                            required("title", SqlType.TEXT),
                            optional("budget", SqlType.NUMERIC.sized(10, 2))),
                    List.of(primary("school", "code")),
                    List.of(),
                    List.of()),
            new Table(
                    TableName.of("student"),
                    List.of(
                            required("id", SqlType.INTEGER),
                            required("name", SqlType.TEXT),
                            optional("school", CODE),
                            optional("credits", SqlType.INTEGER),
                            optional("email", SqlType.TEXT)),
                    List.of(primary("student", "id"), new Key("student_email_key", List.of("email"), false)),
                    List.of(reference("student", "school", "school", "code")),
                    List.of(new Check("student_credits_check", "(credits >= 0)"))),
            new Table(
                    TableName.of("teacher"),
                    List.of(
                            required("id", SqlType.INTEGER),
                            required("name", SqlType.TEXT),
                            required("school", CODE),
                            optional("salary", SqlType.NUMERIC.sized(8, 2)),
                            optional("mentor", SqlType.INTEGER),
                            optional("hired", SqlType.DATE)),
                    List.of(primary("teacher", "id")),
                    List.of(
                            reference("teacher", "mentor", "teacher", "id"),
                            reference("teacher", "school", "school", "code")),
                    List.of())));

    private TestSchemas() {}

    private static Column required(String name, SqlType type) {
        return new Column(name, type, false);
    }

    private static Column optional(String name, SqlType type) {
        return new Column(name, type, true);
    }

    private static Key primary(String table, String... columns) {
        return new Key(table + "_pkey", List.of(columns), true);
    }

    private static ForeignKey reference(String table, String column, String parent, String parentColumn) {
        return new ForeignKey(
                table + "_" + column + "_fkey", List.of(column), TableName.of(parent), List.of(parentColumn));
    }
}
