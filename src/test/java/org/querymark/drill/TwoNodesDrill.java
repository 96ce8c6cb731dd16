package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;

/** Two nodes on the same external servers share the grading, and one finishes it when the other is killed. */
class TwoNodesDrill {
    private static final int STUDENTS = 20;

    private static Map<String, String> environment(String node, Login records, Login sandbox) {
        return Map.of(
                "QUERYMARK_RECORDS_URL", records.url() + "&ApplicationName=" + node,
                "QUERYMARK_RECORDS_USER", records.user(),
                "QUERYMARK_RECORDS_PASSWORD", records.password(),
                "QUERYMARK_SANDBOX_URL", sandbox.url(),
                "QUERYMARK_SANDBOX_USER", sandbox.user(),
                "QUERYMARK_SANDBOX_PASSWORD", sandbox.password());
    }

    @Test
    void theSurvivorGradesWhatIsLeft() throws Exception {
        try (PostgresServer recordsServer = PostgresServer.durable(Node.emptyFolder("records"), 0);
                SandboxServer sandbox = SandboxServer.start(Node.emptyFolder("sandbox"), 0)) {
            Login records = recordsServer.ownDatabase("querymark");
            try (Node first = new Node("first", environment("first", records, sandbox.login()));
                    Node second = new Node("second", environment("second", records, sandbox.login()))) {
                // Together, so that they race to make the tables and the demo.
                ExecutorService starter = Executors.newSingleThreadExecutor();
                Future<Duration> starting = starter.submit(second::start);
                starter.shutdown();
                first.start();
                starting.get();
                share(new Cohort(() -> records, STUDENTS, "Exam"), first, second);
            }
        }
    }

    /** An exam's answers go through the queue, so the second node grades some though it receives none. */
    private static void share(Cohort cohort, Node first, Node second) throws Exception {
        AtomicReference<Node> receiver = new AtomicReference<>(first);
        try (Burst burst = new Burst(cohort, STUDENTS, receiver::get)) {
            burst.awaitReceipts(5 * STUDENTS);
            String graders =
                    "SELECT DISTINCT node FROM drill.grading JOIN submission s ON s.id = submission_id WHERE NOT imported";
            Node.await("both nodes to grade", () -> cohort.ask(graders).size() == 2);

            List<String> held;
            try (Connection lock = cohort.connect();
                    Statement statement = lock.createStatement()) {
                // While no grade can be recorded, both nodes are sure to be in the middle of jobs.
                statement.execute("BEGIN; LOCK submission_grade IN SHARE MODE");
                String busy = "SELECT DISTINCT application_name FROM pg_stat_activity WHERE wait_event = 'relation'";
                Node.await("both nodes to hold jobs", () -> cohort.ask(busy).size() == 2);
                held = cohort.ask("SELECT task_instance FROM scheduled_tasks WHERE picked");
                Node.kill(first.serve());
                receiver.set(second);
            }
            burst.awaitReceipts(2 * STUDENTS);

            cohort.assertKept(burst.end());
            assertThat(held).isNotEmpty();
            System.out.println(
                    "Graded by: " + cohort.ask("SELECT node || ' ' || count(*) FROM drill.grading GROUP BY node"));
        }
    }
}
