package org.querymark.bench;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.RuleCounts;
import org.querymark.grading.Grade;
import org.querymark.grading.QuestionGrader;

/** The edit search alone, for each distinct wrong answer: greedy beside exhaustive, and what each kind of edit is worth. */
final class Searches {
    private static final double SAME_SHARE = 1e-9;

    private final Series greedyTimes = new Series();
    private final Series exhaustiveTimes = new Series();
    private final RuleCounts counts = new RuleCounts();
    private int answers;
    private int rebuilt;
    private int finished;
    private int same;

    /** Each mode has a grader of its own, so that neither profits from what the other has worked out. */
    void measure(Supplier<QuestionGrader> graders, Map<String, Grade> wrongAnswers) {
        QuestionGrader greedy = graders.get();
        Map<String, Fix> found = new HashMap<>();
        wrongAnswers.forEach((sql, grade) ->
                found.put(sql, greedyTimes.time(() -> greedy.fix(sql, grade, SearchMode.GREEDY))));
        counts.addAll(greedy.ruleCounts());
        QuestionGrader exhaustive = graders.get();
        wrongAnswers.forEach((sql, grade) -> compare(
                Objects.requireNonNull(found.get(sql)),
                exhaustiveTimes.time(() -> exhaustive.fix(sql, grade, SearchMode.EXHAUSTIVE))));
    }

    private void compare(Fix greedy, Fix exhaustive) {
        answers++;
        rebuilt += greedy.needsAnotherApproach() ? 1 : 0;
        finished += exhaustive.finished() ? 1 : 0;
        same += greedy.share() < exhaustive.share() + SAME_SHARE ? 1 : 0;
    }

    Figures figures() {
        Figures figures = new Figures("Edit search, for one wrong answer")
                .add("greedy", "%s", greedyTimes.summary("ms", 99))
                .add("exhaustive", "%s", exhaustiveTimes.summary("ms", 99))
                .add("exhaustive finishes", "%s", share(finished, answers))
                .add("greedy gives the same marks", "%s", share(same, answers))
                .add("another approach is needed", "%s", share(rebuilt, answers));
        long steps = counts.byRule().values().stream()
                .mapToLong(RuleCounts.Count::steps)
                .sum();
        counts.byRule()
                .forEach((rule, count) -> figures.add(
                        rule,
                        "%d edits in fixes, %d tries, %.1f%% of the work",
                        count.won(),
                        count.tried(),
                        100.0 * count.steps() / Math.max(1, steps)));
        return figures;
    }

    private static String share(int part, int whole) {
        return part + " of " + whole + " answers"
                + (whole == 0 ? "" : String.format(Locale.ROOT, " (%.1f%%)", 100.0 * part / whole));
    }
}
