package org.querymark.bench;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.edit.Mender;
import org.querymark.edit.SearchMode;
import org.querymark.edit.SearchOutcome;
import org.querymark.edit.Weights;
import org.querymark.grading.Assignment;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.schema.Schema;

/** The edit search alone, from each distinct wrong answer to each model answer: greedy beside exhaustive. */
final class Searches {
    private static final double SAME_SHARE = 1e-9;

    private final Series greedyTimes = new Series();
    private final Series exhaustiveTimes = new Series();
    private int answers;
    private int finished;
    private int same;

    /** Each mode has a mender of its own, so that neither profits from what the other has worked out. */
    void measure(Assignment assignment, Schema schema, Workload workload, List<String> wrongAnswers) {
        Weights weights = assignment.weights().overriddenBy(workload.question().weights());
        List<String> models = workload.models();
        Mender greedy = new Mender(schema, workload.canonicalizer(schema), weights, models);
        Mender exhaustive = new Mender(schema, workload.canonicalizer(schema), weights, models);
        for (String sql : wrongAnswers) {
            QueryParser.tryParse(AnswerText.of(sql), schema)
                    .ifPresent(answer -> compare(
                            search(greedy, answer, models.size(), SearchMode.GREEDY, greedyTimes),
                            search(exhaustive, answer, models.size(), SearchMode.EXHAUSTIVE, exhaustiveTimes)));
        }
    }

    private static List<SearchOutcome> search(
            Mender mender, ParsedQuery answer, int models, SearchMode mode, Series times) {
        return IntStream.range(0, models)
                .mapToObj(model -> times.time(() -> mender.search(answer, model, mode)))
                .flatMap(Optional::stream)
                .toList();
    }

    private void compare(List<SearchOutcome> greedy, List<SearchOutcome> exhaustive) {
        if (exhaustive.isEmpty()) {
            return;
        }
        answers++;
        if (exhaustive.stream().allMatch(SearchOutcome::finished)) {
            finished++;
            same += Math.abs(bestShare(greedy) - bestShare(exhaustive)) < SAME_SHARE ? 1 : 0;
        }
    }

    private static double bestShare(List<SearchOutcome> outcomes) {
        return outcomes.stream().mapToDouble(SearchOutcome::share).max().orElse(0);
    }

    Figures figures() {
        return new Figures("Edit search, for one wrong answer and one model answer")
                .add("greedy", "%s", greedyTimes.summary("ms", 99))
                .add("exhaustive", "%s", exhaustiveTimes.summary("ms", 99))
                .add("exhaustive finishes", "%s", share(finished, answers))
                .add("greedy gives the same marks", "%s", share(same, finished));
    }

    private static String share(int part, int whole) {
        return part + " of " + whole + " answers"
                + (whole == 0 ? "" : String.format(Locale.ROOT, " (%.1f%%)", 100.0 * part / whole));
    }
}
