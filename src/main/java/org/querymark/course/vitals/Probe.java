package org.querymark.course.vitals;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Asks something that may never answer. At most one question is under way, and nobody waits for it beyond its time. */
final class Probe<T> {
    private final Supplier<Optional<T>> question;
    private final Duration patience;
    private CompletableFuture<Optional<T>> asked = CompletableFuture.completedFuture(Optional.empty());
    private long askedAt;

    Probe(Supplier<Optional<T>> question, Duration patience) {
        this.question = question;
        this.patience = patience;
    }

    /** The answer is empty if it fails or comes too late. */
    synchronized CompletableFuture<Optional<T>> ask() {
        if (asked.isDone()) {
            askedAt = System.nanoTime();
            asked = CompletableFuture.supplyAsync(question, work -> {
                Thread thread = new Thread(work, "vitals-probe");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return asked.exceptionally(failure -> Optional.empty())
                .completeOnTimeout(
                        Optional.empty(), patience.minus(unansweredFor()).toNanos(), TimeUnit.NANOSECONDS);
    }

    synchronized Duration unansweredFor() {
        return asked.isDone() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - askedAt);
    }
}
