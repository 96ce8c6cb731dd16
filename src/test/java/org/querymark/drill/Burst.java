package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Students who submit again and again, whatever befalls the server, and keep their receipts. */
final class Burst implements AutoCloseable {
    private static final Duration LONGEST = Duration.ofMinutes(30);

    /** Keeps each student within the limit on requests. */
    private static final Duration BETWEEN_ANSWERS = Duration.ofMillis(1100);

    private final Map<String, String> receipts = new ConcurrentHashMap<>();
    private final AtomicInteger attempts = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final long deadline = System.nanoTime() + LONGEST.toNanos();
    private volatile boolean over;

    /** @param node the one that a student turns to when logging in */
    Burst(Cohort cohort, int students, Supplier<Node> node) {
        for (int i = 0; i < students; i++) {
            int number = i;
            threads.execute(() -> work(cohort, () -> cohort.student(number, node.get())));
        }
    }

    private void work(Cohort cohort, Supplier<StudentClient> newClient) {
        StudentClient student = null;
        try {
            while (!over && System.nanoTime() < deadline) {
                try {
                    if (student == null) {
                        student = newClient.get();
                        student.logIn();
                    }
                    Cohort.Attempt attempt = cohort.attempt(attempts.incrementAndGet());
                    student.open(attempt.question());
                    receipts.put(student.submit(attempt.sql()).code(), attempt.sql());
                } catch (IOException unacknowledged) {
                    student = null;
                }
                Thread.sleep(BETWEEN_ANSWERS.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void awaitReceipts(int more) throws Exception {
        int wanted = receipts.size() + more;
        Node.await(wanted + " receipts", () -> receipts.size() >= wanted);
    }

    /** Ends the burst, and returns each acknowledged answer by its receipt. */
    Map<String, String> end() throws InterruptedException {
        close();
        assertThat(threads.awaitTermination(10, TimeUnit.MINUTES)).isTrue();
        System.out.printf("%d answers sent, %d acknowledged%n", attempts.get(), receipts.size());
        return receipts;
    }

    @Override
    public void close() {
        over = true;
        threads.shutdown();
    }
}
