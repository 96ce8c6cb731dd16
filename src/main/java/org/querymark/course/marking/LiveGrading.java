package org.querymark.course.marking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;
import org.querymark.course.Internal;

/** Grades in the request of a student who is waiting, past the queue. Regrades give way while it does. */
@Internal
@ApplicationScoped
public class LiveGrading {
    private final AtomicInteger waiting = new AtomicInteger();

    @Inject
    private GradingBean grading;

    @Inject
    private Turns turns;

    public void grade(long submissionId, long studentId) {
        waiting.incrementAndGet();
        try {
            turns.takeAtOnce(studentId, () -> grading.grade(submissionId, null));
        } finally {
            waiting.decrementAndGet();
        }
    }

    boolean isBusy() {
        return waiting.get() > 0;
    }
}
