package org.querymark.course.marking;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.course.Internal;

/** Shares this node's graders among students: a queued answer waits while another of its student's is being graded. */
@Internal
@ApplicationScoped
public class Turns {
    /** By student, how many of their answers are being graded. */
    private final Map<Long, Integer> busy = new ConcurrentHashMap<>();

    /** For a student who is waiting, and whose requests have a limit of their own. */
    public void takeAtOnce(long studentId, Runnable grading) {
        busy.merge(studentId, 1, Integer::sum);
        runAndLeave(studentId, grading);
    }

    /** Does nothing, and returns false, if the student has a turn already. */
    boolean takeIfFree(long studentId, Runnable grading) {
        if (busy.putIfAbsent(studentId, 1) != null) {
            return false;
        }
        runAndLeave(studentId, grading);
        return true;
    }

    private void runAndLeave(long studentId, Runnable grading) {
        try {
            grading.run();
        } finally {
            busy.computeIfPresent(studentId, (student, count) -> count == 1 ? null : count - 1);
        }
    }
}
