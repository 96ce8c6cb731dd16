package org.querymark.dataset.counterexample;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.constraint.ResultShape;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.enlarge.LargeCandidate;
import org.querymark.dataset.enlarge.LargeSearch;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.OutOfTimeException;

/**
 * One search for a difference between an answer and a model answer. Simulation lets it look at hundreds of candidates
 * and send few to PostgreSQL; where the queries cannot be simulated, PostgreSQL looks at fewer itself.
 */
public final class DifferenceSearch {
    private static final int MAX_CANDIDATES = 2_500;

    /** After the last candidate that showed something new come so many more, and half as many as came before it. */
    private static final int PATIENCE = 200;

    private static final long MAX_STEPS = 2_000_000;
    private static final int MAX_IN_SANDBOX = 150;
    private static final int MAX_BY_LUCK = 12;

    /** On more rows, the nested loops of the simulation are slower than the sandbox. */
    private static final int MAX_LARGE_IN_MEMORY = 120;

    private static final int MAX_FALSE_ALARMS = 20;

    /** Candidates that PostgreSQL sees even though the simulation finds nothing, in case the simulation is wrong. */
    private static final int SPOT_CHECKS = 3;

    private final GeneratorContext context;
    private final QueryPair pair;
    private final ModelData model;
    private final List<CachedDatabase> stored;
    private final Map<Prediction, List<CachedDatabase>> byPrediction = new EnumMap<>(Prediction.class);
    private final List<MemoryDatabase> richest = new ArrayList<>();
    private final List<MemoryDatabase> tooLong = new ArrayList<>();
    private final Set<List<Integer>> shapes = new HashSet<>();
    private int inSandbox;
    private int byLuck;
    private int falseAlarms;
    private int databasesWithRows;
    private boolean complete = true;
    private @Nullable ConfirmedDifference unsorted;

    public DifferenceSearch(GeneratorContext context, QueryPair pair, ModelData model) {
        this.context = context;
        this.pair = pair;
        this.model = model;
        this.stored = model.datasets();
    }

    /** Tries the likely and cheap databases first, and last those on which a run may take the whole time limit. */
    public Optional<ConfirmedDifference> run() {
        for (CachedDatabase cached : stored) {
            byPrediction
                    .computeIfAbsent(pair.screen(cached.database()).prediction(), unused -> new ArrayList<>())
                    .add(cached);
        }
        // A difference that every plan shows is better evidence than one that depends on the order of tied rows.
        return amongStored(Prediction.DIFFERENT)
                .or(() -> amongStored(Prediction.UNKNOWN))
                .or(() -> amongStored(Prediction.BY_LUCK))
                .or(() -> generated("the search among random databases", this::amongAimed))
                .or(() -> amongStored(Prediction.SAME))
                .or(() -> generated(
                        "the sweep of values", () -> amongLarge(model.enlarger().swept(pair.answer(), pair.domains()))))
                .or(() -> generated("the search by Z3", this::bySolver))
                .or(() -> first(
                        richest.subList(Math.max(0, richest.size() - SPOT_CHECKS), richest.size()), this::confirm))
                .or(this::inSample)
                .or(() -> amongStored(Prediction.TOO_LONG))
                .or(() -> first(tooLong, this::confirm))
                .or(() -> Optional.ofNullable(unsorted))
                .or(() -> generated("the search among large databases", this::amongScaled));
    }

    /** After a run that found nothing, from 0 to 1: higher the likelier it is that there is a difference all the same. */
    public double doubt() {
        return pair.doubt(databasesWithRows, complete).measure();
    }

    private Optional<ConfirmedDifference> generated(String what, Supplier<Optional<ConfirmedDifference>> search) {
        List<ConfirmedDifference> found = new ArrayList<>(1);
        boolean finished = Fallible.run(what, () -> search.get().ifPresent(found::add));
        complete &= finished;
        return found.stream().findFirst();
    }

    /** A sound answer can be slow on thousands of rows, so running out of time here is not held against it. */
    private Optional<ConfirmedDifference> amongScaled() {
        try {
            return amongLarge(model.enlarger().scaled(pair.answer(), pair.domains()));
        } catch (OutOfTimeException tooSlow) {
            complete = false;
            return Optional.empty();
        }
    }

    private Optional<ConfirmedDifference> amongLarge(List<Iterator<LargeCandidate>> supplies) {
        LargeSearch search = new LargeSearch(supplies);
        Optional<ConfirmedDifference> found = search.first(candidate -> {
            MemoryDatabase database = candidate.database();
            QueryPair.Screening screening = database.rowCount() > MAX_LARGE_IN_MEMORY
                    ? new QueryPair.Screening(Prediction.UNKNOWN, true, false)
                    : pair.screen(database);
            Prediction prediction = screening.prediction();
            if (pair.isAbandoned()
                    || prediction == Prediction.NO_EVIDENCE
                    || (prediction == Prediction.SAME && !candidate.needsSandbox())) {
                databasesWithRows += prediction == Prediction.SAME && screening.hasRows() ? 1 : 0;
                return Optional.empty();
            }
            Optional<Judgement> judgement = judgement(database);
            search.ran(candidate, judgement.map(each -> each.expectation().outcome()));
            return visible(judgement.flatMap(each -> pair.find(database, each)))
                    .or(() -> prediction == Prediction.BY_LUCK && byLuck++ < MAX_BY_LUCK
                            ? confirm(database.reversed())
                            : Optional.empty());
        });
        complete &= !search.wasCutShort();
        return found;
    }

    private Optional<Judgement> judgement(MemoryDatabase database) {
        Optional<Judgement> judgement = pair.judgement(context.sandbox().handle(database));
        databasesWithRows += judgement
                        .filter(each -> each.expectation().isEvidence()
                                && SandboxRunner.hasRows(each.expectation().outcome()))
                        .isPresent()
                ? 1
                : 0;
        return judgement;
    }

    private static <T> Optional<ConfirmedDifference> first(
            List<T> items, Function<T, Optional<ConfirmedDifference>> test) {
        return items.stream().map(test).filter(Optional::isPresent).findFirst().flatMap(found -> found);
    }

    private Optional<ConfirmedDifference> amongStored(Prediction prediction) {
        return first(
                byPrediction.getOrDefault(prediction, List.of()),
                cached -> visible(pair.judge(cached.database(), cached.handle())));
    }

    private Optional<ConfirmedDifference> amongAimed() {
        Candidates candidates = pair.candidates();
        stored.stream()
                .map(CachedDatabase::database)
                .filter(candidates::canVary)
                .forEach(candidates::keep);
        int lastNovelty = 0;
        for (int tried = 0; candidates.hasNext() && !isSpent(tried, lastNovelty); tried++) {
            MemoryDatabase database = candidates.next();
            QueryPair.Screening screening = pair.screen(database);
            if (screening.novel() && screening.prediction() != Prediction.TOO_LONG) {
                candidates.keep(database);
                lastNovelty = tried;
            }
            Optional<ConfirmedDifference> found = examine(database, screening, candidates);
            if (found.isPresent()) {
                return found;
            }
        }
        return first(candidates.retimedWitnesses(), this::ifPredictedDifferent);
    }

    private Optional<ConfirmedDifference> ifPredictedDifferent(MemoryDatabase database) {
        boolean mayTry = pair.steps() < MAX_STEPS && falseAlarms < MAX_FALSE_ALARMS;
        if (!mayTry || pair.screen(database).prediction() != Prediction.DIFFERENT) {
            return Optional.empty();
        }
        falseAlarms++;
        return confirm(database);
    }

    private boolean isSpent(int tried, int lastNovelty) {
        boolean settled = inSandbox == 0 && tried - lastNovelty > PATIENCE + lastNovelty / 2;
        return settled
                || tried >= MAX_CANDIDATES
                || pair.steps() >= MAX_STEPS
                || inSandbox >= MAX_IN_SANDBOX
                || pair.isAbandoned();
    }

    private Optional<ConfirmedDifference> examine(
            MemoryDatabase database, QueryPair.Screening screening, Candidates candidates) {
        Prediction prediction = screening.prediction();
        boolean distrusted = falseAlarms >= MAX_FALSE_ALARMS
                && prediction != Prediction.NO_EVIDENCE
                && prediction != Prediction.TOO_LONG;
        if (prediction == Prediction.UNKNOWN || distrusted) {
            boolean worthIt = screening.novel() || screening.hasRows() || inSandbox % 4 == 0;
            return worthIt ? inSandboxAlone(database, candidates) : Optional.empty();
        }
        if (prediction == Prediction.DIFFERENT) {
            falseAlarms++;
            return confirm(database);
        }
        if (prediction == Prediction.BY_LUCK && byLuck++ < MAX_BY_LUCK) {
            return confirm(database).or(() -> confirm(database.reversed()));
        }
        if (prediction == Prediction.TOO_LONG) {
            tooLong.add(database);
        } else if (prediction == Prediction.SAME && screening.hasRows()) {
            databasesWithRows++;
            if (screening.novel() || richest.size() < SPOT_CHECKS) {
                richest.add(database);
            }
        }
        return Optional.empty();
    }

    /** Without a simulation, the shape of the result is the only sign that a candidate got somewhere new. */
    private Optional<ConfirmedDifference> inSandboxAlone(MemoryDatabase database, Candidates candidates) {
        inSandbox++;
        Optional<Judgement> judgement = judgement(database);
        if (judgement.isPresent() && shapes.add(ResultShape.of(judgement.get().outcome()))) {
            candidates.keep(database);
        }
        return visible(judgement.flatMap(found -> pair.find(database, found)));
    }

    private Optional<ConfirmedDifference> bySolver() {
        return pair.solve(richest.isEmpty() ? new MemoryDatabase(context.schema()) : richest.get(richest.size() - 1))
                .filter(database -> !pair.isNoEvidence(database))
                .flatMap(this::confirm);
    }

    /** Whatever differs on the rows that students see counts, even if it is hard to see. */
    private Optional<ConfirmedDifference> inSample() {
        MemoryDatabase sample = context.sample();
        return sample.rowCount() == 0 || pair.isNoEvidence(sample)
                ? Optional.empty()
                : pair.judge(sample, context.sandbox().sample())
                        .flatMap(
                                found -> context.sandbox().sampleIsExcerpt() ? pair.judge(sample) : Optional.of(found));
    }

    private Optional<ConfirmedDifference> confirm(MemoryDatabase database) {
        return visible(pair.judge(database));
    }

    /** An answer that is in order only by luck is wrong too, but a database that shows the wrong order is better. */
    private Optional<ConfirmedDifference> visible(Optional<ConfirmedDifference> found) {
        if (found.isPresent() && found.get().difference().kind() == Difference.Kind.UNSORTED) {
            unsorted = unsorted == null ? found.get() : unsorted;
            return pair.judge(found.get().database().reversed()).filter(pair::isVisible);
        }
        return found.filter(pair::isVisible);
    }
}
