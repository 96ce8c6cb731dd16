package org.querymark.bench;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.querymark.edit.Mending;
import org.querymark.edit.Oracle;
import org.querymark.edit.SearchMode;
import org.querymark.grading.Grade;
import org.querymark.grading.QuestionGrader;
import org.querymark.query.Query;

/** The edit search alone, for each distinct wrong answer: greedy beside exhaustive. */
final class Searches {
    private static final double SAME_SHARE = 1e-9;

    private final Series greedyTimes = new Series();
    private final Series confirmingTimes = new Series();
    private final Series exhaustiveTimes = new Series();
    private double confirming;
    private int answers;
    private int finished;
    private int same;

    /** Each mode has a grader of its own, so that neither profits from what the other has worked out. */
    void measure(Supplier<QuestionGrader> graders, Map<String, Grade> wrongAnswers) {
        QuestionGrader greedy = graders.get();
        Map<String, Mending> found = new HashMap<>();
        wrongAnswers.forEach((sql, grade) -> {
            Series whole = new Series();
            confirming = 0;
            found.put(sql, whole.time(() -> greedy.mend(sql, grade, SearchMode.GREEDY, Timed::new)));
            greedyTimes.add(whole.latest() - confirming);
            confirmingTimes.add(confirming);
        });
        QuestionGrader exhaustive = graders.get();
        wrongAnswers.forEach((sql, grade) -> compare(
                Objects.requireNonNull(found.get(sql)),
                exhaustiveTimes.time(() -> exhaustive.mend(sql, grade, SearchMode.EXHAUSTIVE, oracle -> oracle))));
    }

    private void compare(Mending greedy, Mending exhaustive) {
        answers++;
        if (exhaustive.finished()) {
            finished++;
            same += Math.abs(loss(greedy) - loss(exhaustive)) < SAME_SHARE ? 1 : 0;
        }
    }

    private static double loss(Mending mending) {
        return mending.modelSize() == 0 ? 0 : Math.min(1, mending.cost() / mending.modelSize());
    }

    Figures figures() {
        return new Figures("Edit search, for one wrong answer")
                .add("greedy", "%s", greedyTimes.summary("ms", 99))
                .add("the final test of its fix", "%s", confirmingTimes.summary("ms", 99))
                .add("exhaustive, with that test", "%s", exhaustiveTimes.summary("ms", 99))
                .add("exhaustive finishes", "%s", share(finished, answers))
                .add("greedy gives the same marks", "%s", share(same, finished));
    }

    private static String share(int part, int whole) {
        return part + " of " + whole + " answers"
                + (whole == 0 ? "" : String.format(Locale.ROOT, " (%.1f%%)", 100.0 * part / whole));
    }

    /** Keeps apart the time of the final tests, which run the fix on PostgreSQL as if it were a new answer. */
    private final class Timed implements Oracle {
        private final Oracle oracle;

        Timed(Oracle oracle) {
            this.oracle = oracle;
        }

        @Override
        public boolean refutes(Query query) {
            return oracle.refutes(query);
        }

        @Override
        public double discrepancy(Query query, double limit) {
            return oracle.discrepancy(query, limit);
        }

        @Override
        public long work() {
            return oracle.work();
        }

        @Override
        public boolean agrees(Query query) {
            return oracle.agrees(query);
        }

        @Override
        public boolean confirms(String sql) {
            Series test = new Series();
            boolean confirmed = test.time(() -> oracle.confirms(sql));
            confirming += test.latest();
            return confirmed;
        }
    }
}
