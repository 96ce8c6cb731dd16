package org.querymark.edit.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.querymark.edit.change.Budget;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.text.FixedText;
import org.querymark.query.Query;

/** Puts the drafts of one answer to a {@link FixTest}: each once, and at the expense of the budget. */
final class DraftTests {
    private static final int MAX_FINAL_TESTS = 8;

    private final FixTest test;
    private final FixedText texts;
    private final List<Goal> goals;
    private final Predicate<Query> bareColumnsAllowed;
    private final Budget budget;
    private final Map<Query, Boolean> right = new HashMap<>();
    private final Map<Query, Boolean> nearlyRight = new HashMap<>();
    private final Map<String, Boolean> confirmed = new HashMap<>();
    private final Map<String, List<FixTest.Excuse>> edgeCases = new HashMap<>();

    DraftTests(FixTest test, FixedText texts, List<Goal> goals, Predicate<Query> bareColumnsAllowed, Budget budget) {
        this.bareColumnsAllowed = bareColumnsAllowed;
        this.test = test;
        this.texts = texts;
        this.goals = goals;
        this.budget = budget;
    }

    /** On the datasets at hand. */
    boolean isRight(Draft draft) {
        return right.computeIfAbsent(
                draft.query(),
                query ->
                        hasWidth(query) && charged(() -> !test.refutes(query) && isSound(query) && test.agrees(query)));
    }

    /** On ordinary data, for a draft that is not right. */
    boolean isNearlyRight(Draft draft) {
        return nearlyRight.computeIfAbsent(
                draft.query(), query -> hasWidth(query) && charged(() -> test.mayExcuse(query) && isSound(query)));
    }

    private boolean hasWidth(Query query) {
        return goals.stream().anyMatch(goal -> goal.written().width() == query.width());
    }

    /** What running it in memory cannot show. */
    private boolean isSound(Query query) {
        return goals.stream()
                .anyMatch(goal -> goal.own()
                        && (goal.isLegalLike(query) || bareColumnsAllowed.test(query))
                        && goal.isSortedLike(query));
    }

    double distance(Draft draft, double limit) {
        return charged(() -> test.distance(draft.query(), limit));
    }

    private <T> T charged(Supplier<T> work) {
        long before = test.steps();
        T result = work.get();
        budget.spend(test.steps() - before);
        return result;
    }

    /** The final test of a draft that seems right. If it fails, the datasets at hand gain the one that shows it. */
    boolean confirms(Draft draft) {
        String text = texts.of(draft);
        boolean holds = confirmed.size() < MAX_FINAL_TESTS
                ? confirmed.computeIfAbsent(text, test::confirms)
                : confirmed.getOrDefault(text, false);
        if (!holds) {
            right.values().removeIf(seemed -> seemed);
            right.put(draft.query(), false);
        }
        return holds;
    }

    /** The final test of a draft that seems nearly right. */
    List<FixTest.Excuse> edgeCases(Draft draft) {
        String text = texts.of(draft);
        List<FixTest.Excuse> cases = edgeCases.size() < MAX_FINAL_TESTS
                ? edgeCases.computeIfAbsent(text, test::edgeCases)
                : edgeCases.getOrDefault(text, List.of());
        nearlyRight.put(draft.query(), !cases.isEmpty());
        return cases;
    }

    boolean sameResults(Draft one, Draft other) {
        return test.sameResults(one.query(), other.query());
    }

    String textOf(Draft draft) {
        return texts.of(draft);
    }
}
