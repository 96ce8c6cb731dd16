package org.querymark.web;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.querymark.testing.TestServer;

/** A course for one test, with the demo's accounts and the first question of its practice. It is made in SQL, to be quick. */
final class OwnCourse implements AutoCloseable {
    static final String RIGHT = "SELECT course_code, title FROM course WHERE credits >= 15";
    static final String WRONG = "SELECT course_code, title FROM course WHERE credits > 15";

    final long id;
    final long assignment;
    final long question;
    private final Connection records;

    /** The settings are as for {@link #change}. */
    OwnCourse(String settings) throws SQLException {
        records = TestServer.server().records().connect();
        long practice = number("SELECT min(id) FROM course_assignment WHERE title = 'Practice'");
        long demo = number("SELECT course_id FROM course_assignment WHERE id = " + practice);
        long demoSchema = number("SELECT schema_id FROM course_assignment WHERE id = " + practice);
        long first = number("SELECT id FROM course_question WHERE label = '1' AND assignment_id = " + practice);
        id = copy("course", demo, "'title', 'Mishaps', 'join_code', NULL, 'time_zone', 'UTC'");
        execute("""
                INSERT INTO enrolment SELECT r.*
                FROM enrolment e JOIN account a ON a.id = e.account_id,
                     jsonb_populate_record(e, jsonb_build_object('course_id', %d, 'id', nextval('enrolment_id_seq'))) r
                WHERE e.course_id = %d AND a.username IN ('instructor', 'assistant', 'student')""".formatted(id, demo));
        long schema = copy("course_schema", demoSchema, "'course_id', " + id);
        copyPart("schema_script", "schema_id", demoSchema, schema);
        assignment =
                copy("course_assignment", practice, "'title', 'Quiz', 'course_id', " + id + ", 'schema_id', " + schema);
        question = copy("course_question", first, "'assignment_id', " + assignment);
        copyPart("generated_datasets", "question_id", first, question);
        if (!settings.isEmpty()) {
            change(settings);
        }
    }

    /** Sets columns of the assignment, as time or a colleague might. */
    void change(String settings) throws SQLException {
        execute("UPDATE course_assignment SET " + settings + " WHERE id = " + assignment);
    }

    String workbench() {
        return "/work?question=" + question;
    }

    /** One of the assignment's pages. */
    String page(String path) {
        return path + "?assignment=" + assignment;
    }

    long attempts() {
        return number("SELECT coalesce(sum(attempts), 0) FROM work WHERE question_id = " + question);
    }

    String text(String query) {
        try (Statement statement = records.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? row.getString(1) : "";
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private long number(String query) {
        return Long.parseLong(text(query));
    }

    private long copy(String table, long original, String changes) {
        return number("""
                INSERT INTO %1$s SELECT r.* FROM %1$s t, jsonb_populate_record(t, jsonb_build_object('id', nextval('%1$s_id_seq'), %3$s)) r
                WHERE t.id = %2$d RETURNING id""".formatted(table, original, changes));
    }

    private void copyPart(String table, String owner, long original, long copy) throws SQLException {
        execute(
                "INSERT INTO %1$s SELECT r.* FROM %1$s t, jsonb_populate_record(t, jsonb_build_object('%2$s', %4$d)) r WHERE t.%2$s = %3$d"
                        .formatted(table, owner, original, copy));
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = records.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws SQLException {
        try (records) {
            execute("DELETE FROM course_assignment WHERE course_id = " + id);
            execute("DELETE FROM course WHERE id = " + id);
        }
    }
}
