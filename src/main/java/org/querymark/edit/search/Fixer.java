package org.querymark.edit.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.querymark.canonical.Canonicalizer;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.edit.change.Budget;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.change.WordCount;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.goal.Ingredients;
import org.querymark.edit.naming.IdleConditions;
import org.querymark.edit.naming.OwnWork;
import org.querymark.edit.text.FixedText;
import org.querymark.edit.text.Original;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Lexer;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.schema.Schema;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/** Finds the cheapest edits that make wrong answers to one question right. Thread-safe. */
public final class Fixer {
    /** The steps that any answer may take, and those for each of its words and signs up to a limit, since a long one has more places to edit. */
    private static final long STEPS = 80_000;

    private static final long STEPS_FOR_A_TOKEN = 1_500;
    private static final int MAX_TOKENS = 1_000;
    private static final int EXHAUSTIVE_TIMES = 20;

    /** Of many right answers, only those that are likest the wrong one are goals. */
    private static final int MAX_GOALS = 4;

    private static final int MAX_SHAPES = 100;

    private final Schema schema;
    private final Canonicalizer canonicalizer;
    private final Costs costs;
    private final List<String> modelAnswers;
    private final List<Goal> goals = new ArrayList<>();
    private final Lazy<List<Goal>> classmates;
    private final RuleCounts counts = new RuleCounts();

    /**
     * @param modelAnswers valid queries, the accepted answers among them
     * @param classmates right answers of other shapes, which may guide the search but are never quoted
     */
    public Fixer(
            Schema schema,
            Canonicalizer canonicalizer,
            Weights weights,
            List<String> modelAnswers,
            Supplier<List<ParsedQuery>> classmates) {
        if (modelAnswers.isEmpty()) {
            throw new IllegalArgumentException("There must be a model answer");
        }
        this.schema = schema;
        this.canonicalizer = canonicalizer;
        this.costs = new Costs(weights);
        this.modelAnswers = List.copyOf(modelAnswers);
        modelAnswers.forEach(sql -> QueryParser.tryParse(AnswerText.of(sql, schema.dialect()), schema)
                .ifPresent(parsed -> goals.add(Goal.of(parsed, canonicalizer, costs, true))));
        this.classmates = new Lazy<>(() -> shapes(classmates.get()));
    }

    /** One answer of each shape, the commonest first, whatever the order in which they were handed in. */
    private List<Goal> shapes(List<ParsedQuery> answers) {
        Map<String, List<ParsedQuery>> byShape = answers.stream()
                .collect(Collectors.groupingBy(
                        answer -> new Meanings(new Outline(answer.query())).of(answer.query()),
                        TreeMap::new,
                        Collectors.toList()));
        return byShape.values().stream()
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .limit(MAX_SHAPES)
                .map(alike -> Goal.of(
                        Collections.min(alike, Comparator.comparing(ParsedQuery::text)), canonicalizer, costs, false))
                .toList();
    }

    public RuleCounts counts() {
        return counts;
    }

    /** The weighted size of the largest model answer. */
    public double modelSize() {
        return goals.stream().mapToDouble(Goal::size).max().orElseGet(() -> WordCount.size(modelAnswers.get(0), costs));
    }

    /** All the work on one answer draws on one of these, however many texts its repairs give. */
    public static Budget budget(AnswerText answer, SearchMode mode) {
        long steps =
                STEPS + STEPS_FOR_A_TOKEN * Math.min(Lexer.tokens(answer.text()).size(), MAX_TOKENS);
        return new Budget(mode == SearchMode.GREEDY ? steps : EXHAUSTIVE_TIMES * steps);
    }

    /**
     * The cheapest edits, or another approach if there are none.
     *
     * @param bound edits that cost much more are of no use; it may be infinite
     */
    public Fix fix(ParsedQuery answer, FixTest test, SearchMode mode, Budget budget, double bound) {
        Original original = new Original(answer);
        List<Goal> nearest = nearest(original.draft());
        if (nearest.isEmpty()) {
            return byWords(answer.text(), test);
        }
        DraftTests tests = new DraftTests(
                test,
                new FixedText(original, schema, canonicalizer),
                nearest,
                new BareColumnsAllowed(answer, canonicalizer),
                budget);
        Comparer comparer = new Comparer(costs, budget, canonicalizer.options().columnOrderCounts());
        OwnWork work =
                new OwnWork(original.draft(), nearest.get(0), new IdleConditions(tests::sameResults, canonicalizer));
        Rounds.Found found = new Rounds(comparer, tests, counts, nearest, work, mode).from(original.draft(), bound);
        if (found.near() == null) {
            return new Explanation(original, work, nearest.get(0)).ofAnotherApproach(found.whole(), test);
        }
        Route told = Objects.requireNonNullElse(found.whole(), found.near());
        told.steps().forEach(step -> counts.add(step.rule(), 0, 0, 1));
        Goal goal = nearest(told.draft()).get(0);
        return new Fix(
                new Explanation(original, work, goal).of(found.near(), told, found.cases()),
                found.cases(),
                goal.size(),
                found.whole() == null ? goal.sql() : tests.textOf(told.draft()),
                found.finished());
    }

    /** For a wrong answer that gives no tree: it needs another approach, at a cost by the words that it shares with a model answer. */
    public Fix byWords(String answer, FixTest test) {
        String model =
                Collections.min(modelAnswers, Comparator.comparingDouble(sql -> WordCount.difference(answer, sql)));
        double size = goals.stream()
                .filter(goal -> goal.sql().equals(model.strip()))
                .mapToDouble(Goal::size)
                .findFirst()
                .orElseGet(() -> WordCount.size(model, costs));
        double shared = 1 - WordCount.difference(answer, model);
        double cost = Rebuilding.cost(size, shared);
        List<FixTest.Excuse> cases = test.edgeCases(answer);
        List<Edit> edits = cases.isEmpty()
                ? List.of(Explanation.anotherApproach(
                        answer,
                        shared == 0
                                ? MistakeKind.UNRELATED
                                : Explanation.orNearMiss(MistakeKind.OTHER_APPROACH, answer, test),
                        cost,
                        ""))
                : EdgeCaseEdits.of(answer, cases, List.of(), true, cost);
        return new Fix(edits, cases, size, model, true);
    }

    /** The goals that are likest the draft, with one of the instructor's own first. None if no model answer gives a tree. */
    private List<Goal> nearest(Draft draft) {
        List<Goal> likest = Lists.concat(goals, classmates.get());
        if (likest.size() == 1) {
            return goals;
        }
        Ingredients ingredients = new Ingredients(new Meanings(draft.outline()));

        likest.sort(Comparator.comparingDouble(goal -> -ingredients.likenessTo(goal.ingredients())));
        return likest.stream()
                .filter(Goal::own)
                .findFirst()
                .map(own -> Lists.inserted(Lists.withoutItem(likest, own), 0, own)
                        .subList(0, Math.min(MAX_GOALS, likest.size())))
                .orElse(List.of());
    }
}
