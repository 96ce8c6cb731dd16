package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.bundle.DemoAssignment;
import org.querymark.sandbox.postgres.Login;

/** Students added to the demo course, their answers, and what the records say of them. */
final class Cohort {
    static final String PASSWORD = "for-the-drill";
    private static final Pattern NUMBER = Pattern.compile("(?<=[=<>] )\\d{1,6}\\b");

    /** Notes each time that a grade is recorded, and by whom. */
    private static final String WITNESS = """
            CREATE SCHEMA drill;
            CREATE TABLE drill.grading (submission_id bigint, node text);
            CREATE FUNCTION drill.note() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$
            BEGIN
                INSERT INTO drill.grading VALUES (NEW.submission_id, current_setting('application_name'));
                RETURN NULL;
            END $$;
            CREATE TRIGGER witness AFTER INSERT OR UPDATE ON submission_grade
                FOR EACH ROW WHEN (NEW.grade_json NOT ILIKE '%"undecided"%') EXECUTE FUNCTION drill.note()""";

    /** An answer to the question with that id. */
    record Attempt(long question, String sql) {}

    private final Callable<Login> records;
    private final List<Attempt> examples = new ArrayList<>();

    /** @param assignment the title of the demo's assignment that they answer, as often as they like */
    Cohort(Callable<Login> records, int students, String assignment) throws Exception {
        this.records = records;
        ask("""
                WITH opened AS (
                    INSERT INTO account (version, username, name, email, privilege, disabled, password_hash, password_set_at)
                    SELECT 0, 'drill-' || i, 'Drill Student ' || i, '', 'MEMBER', false, '%s', now()
                    FROM generate_series(0, %d - 1) i RETURNING id)
                INSERT INTO enrolment (version, course_id, account_id, role, id_number, lms_id, lms_login, section)
                SELECT 0, course.id, opened.id, 'STUDENT', '', '', '', '' FROM course, opened;
                UPDATE course_assignment SET attempts = NULL""".formatted(cheapHash(), students));
        ask(WITNESS);
        for (Answer answer : DemoAssignment.answers()) {
            List<String> ids = ask("SELECT q.id FROM course_question q JOIN course_assignment a ON a.id = assignment_id"
                    + " WHERE title = '" + assignment + "' AND label = '" + answer.question() + "'");
            if (!ids.isEmpty() && !answer.sql().isBlank()) {
                examples.add(new Attempt(Long.parseLong(ids.get(0)), answer.sql()));
            }
        }
    }

    /** A hash names its own cost. At the real one, the logins would take longer than the drill. */
    private static String cheapHash() throws GeneralSecurityException {
        String algorithm = "PBKDF2WithHmacSHA256";
        byte[] hash = SecretKeyFactory.getInstance(algorithm)
                .generateSecret(new PBEKeySpec(PASSWORD.toCharArray(), new byte[] {0}, 1, 256))
                .getEncoded();
        return algorithm + ":1:00:" + HexFormat.of().formatHex(hash);
    }

    StudentClient student(int number, Node node) {
        return new StudentClient(node.address(), "drill-" + number);
    }

    /**
     * One of the demo's answers, right, wrong or broken. No two have the same text, and in every second one a constant
     * is changed, if it has one, so that its mistake is new to the grader.
     */
    Attempt attempt(int number) {
        Attempt example = examples.get(new SplittableRandom(number).nextInt(examples.size()));
        String sql = number % 2 == 0
                ? example.sql()
                : NUMBER.matcher(example.sql())
                        .replaceFirst(found -> String.valueOf(Integer.parseInt(found.group()) + number));
        return new Attempt(example.question(), "/* " + number + " */ " + sql);
    }

    Connection connect() throws Exception {
        return records.call().connect();
    }

    List<String> ask(String sql) throws Exception {
        return ask(records.call(), sql);
    }

    /** The first value of each row. */
    static List<String> ask(Login login, String sql) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    void awaitGrades() throws Exception {
        Node.await(
                "every submission to be graded",
                () -> ask("SELECT id FROM submission WHERE verdict IS NULL OR verdict = 'UNDECIDED'")
                        .isEmpty());
    }

    /** Waits for the grades. Then each acknowledged answer must be there as it was sent, and graded exactly once. */
    void assertKept(Map<String, String> answersByReceipt) throws Exception {
        awaitGrades();
        List<String> once = ask("""
                SELECT receipt || ' ' || answer FROM submission s
                WHERE (SELECT count(*) FROM drill.grading WHERE submission_id = s.id) = 1""");
        assertThat(answersByReceipt).isNotEmpty();
        assertThat(answersByReceipt.entrySet().stream().map(sent -> sent.getKey() + " " + sent.getValue()))
                .isSubsetOf(once);
        assertThat(ask("SELECT answer FROM submission WHERE NOT imported")).doesNotHaveDuplicates();
    }
}
