package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/**
 * Measures a server with embedded databases: feedback to one student alone, then a class that is logged in and submits
 * within one minute, then a restart. It fails on an error or a lost answer, never on a figure. The property
 * {@code students} sets the size of the class.
 */
class LoadDrill {
    private static final int STUDENTS = Integer.getInteger("students", 500);
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int WARM_UP = Math.min(200, STUDENTS);
    private static final int ALONE = WARM_UP;

    private final Map<String, String> receipts = new ConcurrentHashMap<>();
    private final AtomicLong peakMegabytes = new AtomicLong();

    @Test
    void aClassSubmitsWithinAMinute() throws Exception {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try (Node node = new Node("load", Map.of())) {
            System.out.printf(
                    "First start, with the demo: %.1f s%n", node.start().toMillis() / 1000.0);
            var unused = clock.scheduleWithFixedDelay(
                    () -> peakMegabytes.accumulateAndGet(node.megabytes(), Math::max), 0, 3, TimeUnit.SECONDS);
            Cohort cohort = new Cohort(node::records, STUDENTS, "Practice");
            cohort.awaitGrades();

            report("One at a time, new server", oneAtATime(cohort, node, STUDENTS, WARM_UP));
            report("One at a time, warm", oneAtATime(cohort, node, STUDENTS + WARM_UP, ALONE));
            report("Within one minute", together(cohort, node));
            cohort.assertKept(receipts);
            System.out.printf(
                    "Verdicts: %s%n",
                    cohort.ask(
                            "SELECT verdict || ' ' || count(*) FROM submission WHERE NOT imported GROUP BY verdict ORDER BY 1"));
            System.out.printf("Peak memory of all processes: %d MB%n", peakMegabytes.get());

            node.stop();
            System.out.printf("Restart: %.1f s%n", node.start().toMillis() / 1000.0);
        } finally {
            clock.shutdownNow();
        }
    }

    private List<Long> oneAtATime(Cohort cohort, Node node, int firstAttempt, int count) throws Exception {
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StudentClient student = cohort.student(i % STUDENTS, node);
            Cohort.Attempt attempt = cohort.attempt(firstAttempt + i);
            student.logIn();
            student.open(attempt.question());
            times.add(submit(student, attempt, System.nanoTime()));
        }
        return times;
    }

    /** Each student submits at a random moment of the minute. The time counts from then, however busy the server is. */
    private List<Long> together(Cohort cohort, Node node) throws Exception {
        List<StudentClient> students = new ArrayList<>();
        for (int i = 0; i < STUDENTS; i++) {
            students.add(cohort.student(i, node));
            students.get(i).logIn();
            students.get(i).open(cohort.attempt(i).question());
        }
        ExecutorService browsers = Executors.newCachedThreadPool();
        try {
            Random moments = new Random(1);
            List<FutureTask<Long>> sent = new ArrayList<>();
            for (int i = 0; i < STUDENTS; i++) {
                int number = i;
                long delay = moments.nextLong(WINDOW.toNanos());
                long due = System.nanoTime() + delay;
                FutureTask<Long> task =
                        new FutureTask<>(() -> submit(students.get(number), cohort.attempt(number), due));
                CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, browsers)
                        .execute(task);
                sent.add(task);
            }
            List<Long> times = new ArrayList<>();
            for (Future<Long> each : sent) {
                times.add(each.get());
            }
            return times;
        } finally {
            browsers.shutdownNow();
        }
    }

    private long submit(StudentClient student, Cohort.Attempt attempt, long since) throws Exception {
        StudentClient.Receipt receipt = student.submit(attempt.sql());
        long nanos = System.nanoTime() - since;
        assertThat(receipt.withVerdict())
                .as("The reply has the verdict on %s", attempt)
                .isTrue();
        receipts.put(receipt.code(), attempt.sql());
        return TimeUnit.NANOSECONDS.toMillis(nanos);
    }

    private static void report(String title, List<Long> millis) {
        List<Long> sorted = millis.stream().sorted().toList();
        System.out.printf(
                "%s: %d answers, median %d ms, 95th percentile %d ms, longest %d ms%n",
                title,
                sorted.size(),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                sorted.get(sorted.size() - 1));
    }
}
