package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Kills each part of a server in turn while students submit, then restores a backup that was made meanwhile. */
class KillDrill {
    private static final int STUDENTS = 20;

    @Test
    void noAcknowledgedAnswerIsLost() throws Exception {
        Path backup = Node.emptyFolder("backup").resolve("records.zip");
        List<String> beforeBackup;
        try (Node node = new Node("killed", Map.of())) {
            node.start();
            Cohort cohort = new Cohort(node::records, STUDENTS, "Practice");
            try (Burst burst = new Burst(cohort, STUDENTS, () -> node)) {
                kill("WildFly", node::wildfly, node, burst);
                kill("the sandbox", () -> node.postgres("sandbox"), node, burst);
                kill("the records", () -> node.postgres("records"), node, burst);

                burst.awaitReceipts(2 * STUDENTS);
                beforeBackup = cohort.ask("SELECT receipt FROM submission");
                assertThat(node.run("backup", backup.toString())).isZero();

                // The databases and WildFly's watcher are spared, so the new `serve` may meet them on their way out.
                node.serve().destroyForcibly();
                node.serve().onExit().join();
                System.out.printf(
                        "Killed serve; started again in %d s%n", node.start().toSeconds());
                burst.awaitReceipts(2 * STUDENTS);

                Node.kill(node.serve());
                node.serve().onExit().join();
                System.out.printf(
                        "Killed every process; started again in %d s%n",
                        node.start().toSeconds());
                burst.awaitReceipts(2 * STUDENTS);

                cohort.assertKept(burst.end());
                assertSameAnswersHaveSameGrades(cohort);
            }
            List<ProcessHandle> parts = List.of(node.wildfly(), node.postgres("records"), node.postgres("sandbox"));
            node.stop();
            assertThat(parts).noneMatch(ProcessHandle::isAlive);
        }
        assertRestores(backup, beforeBackup);
    }

    private static void kill(String name, Supplier<ProcessHandle> victim, Node node, Burst burst) throws Exception {
        burst.awaitReceipts(2 * STUDENTS);
        ProcessHandle process = victim.get();
        long start = System.nanoTime();
        Node.kill(process);
        process.onExit().join();
        Node.await(name + " to be back", node::isHealthy);
        System.out.printf(
                "Killed %s; healthy again after %d s%n",
                name, Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    /** A failure of the sandbox must not have turned into a verdict. */
    private static void assertSameAnswersHaveSameGrades(Cohort cohort) throws Exception {
        assertThat(cohort.ask("""
                SELECT regexp_replace(answer, '^/\\* \\d+ \\*/ ', '') FROM submission JOIN work ON work.id = work_id
                GROUP BY 1, question_id HAVING count(DISTINCT (submission.verdict, automatic_marks)) > 1""")).isEmpty();
    }

    private static void assertRestores(Path backup, List<String> receipts) throws Exception {
        try (Node node = new Node("restored", Map.of())) {
            assertThat(node.run("restore", backup.toString())).isZero();
            node.start();
            List<String> restored = Cohort.ask(node.records(), "SELECT receipt FROM submission");
            StudentClient student = new StudentClient(node.address(), "drill-0");
            student.logIn();
            student.open(Long.parseLong(Cohort.ask(node.records(), "SELECT min(id) FROM course_question")
                    .get(0)));

            assertThat(restored).containsAll(receipts);
            assertThat(student.submit("SELECT 1").withVerdict()).isTrue();
        }
    }
}
