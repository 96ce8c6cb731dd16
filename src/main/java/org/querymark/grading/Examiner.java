package org.querymark.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.CounterexampleSearch;
import org.querymark.dataset.EndSpaces;
import org.querymark.dataset.Evidence;
import org.querymark.dataset.Screen;
import org.querymark.dataset.SearchResult;
import org.querymark.dataset.TestedQuery;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;

/** Runs valid answers against a question's model answers, and holds the evidence where they differ. Thread-safe. */
final class Examiner {
    /**
     * What running an answer showed.
     *
     * @param counterexamples none if no difference from one of the model answers was found
     * @param brokenLimit set if there is no counterexample, and it broke a limit where a model answer keeps to them
     * @param untested whether it agrees only with a model answer that gives no row on any dataset, or differs
     *     only on sample data that is too large to be a counterexample
     * @param doubt see {@link SearchResult#doubt}
     * @param stoppedOnSample a note for its author, if it broke a limit on the sample data
     */
    record Examination(
            @Nullable Boolean passesSample,
            List<Counterexample> counterexamples,
            @Nullable String brokenLimit,
            boolean untested,
            double doubt,
            @Nullable String stoppedOnSample) {
        Examination(
                @Nullable Boolean passesSample,
                List<Counterexample> counterexamples,
                @Nullable String brokenLimit,
                boolean untested,
                double doubt) {
            this(passesSample, counterexamples, brokenLimit, untested, doubt, null);
        }

        Examination after(@Nullable Outcome onSample) {
            return onSample instanceof Outcome.Stopped stopped
                    ? new Examination(
                            passesSample,
                            counterexamples,
                            brokenLimit,
                            untested,
                            doubt,
                            "It could not be run on the sample data. " + stopped.message())
                    : this;
        }
    }

    /** A model answer, by its position, and the search that found no difference from it. */
    private record Match(int model, SearchResult search) {}

    enum Agreement {
        AGREES,
        DIFFERS,
        /** It broke a limit that takes long to reach. */
        RUNS_AWAY
    }

    private final Installation installation;
    private final List<String> models;
    private final CompareOptions options;
    private final CounterexampleSearch search;
    private final List<Database> stored;
    private final boolean hasSample;

    Examiner(AssignmentGrader assignment, ModelAnswers models, CompareOptions options, List<Dataset> datasets) {
        this.installation = assignment.installation();
        this.models = models.statements();
        this.options = options;
        this.search =
                assignment.generator().question(models.subjects(), options).search(datasets);
        this.stored = search.stored();
        this.hasSample = installation.sampleRows().rowCount() > 0;
    }

    /** False if the stored datasets show in memory that it is wrong, which spares the solver. */
    boolean mayBeRight(Attempt answer) {
        return answer.exactTree()
                .filter(tree -> screen(List.of()).of(tree) != Screen.Prospect.DIFFERS)
                .isPresent();
    }

    /** What the stored datasets show of it in memory. */
    Screen.Prospect inMemory(Attempt answer) {
        return answer.exactTree().map(tree -> screen(List.of()).of(tree)).orElse(Screen.Prospect.UNKNOWN);
    }

    Examination examine(Attempt answer) {
        String sql = answer.text().sql();
        Database sample = installation.sample();
        Outcome outcome = hasSample ? sample.run(sql) : null;
        Boolean passesSample = outcome == null ? null : passesSample(sql, outcome);
        Optional<String> onSample = outcome == null ? Optional.empty() : brokenLimit(sample, outcome);
        try {
            return installation
                    .rationed(() -> onDatasets(answer, passesSample, onSample))
                    .after(outcome);
        } catch (OutOfTimeException tooSlow) {
            return new Examination(passesSample, List.of(), tooSlow.getMessage(), false, 0);
        }
    }

    private Examination onDatasets(Attempt answer, @Nullable Boolean passesSample, Optional<String> onSample) {
        String sql = answer.text().sql();
        // One that breaks a limit on large sample data alone may simply be wrong, by a missing join for one.
        if (onSample.isPresent() && brokenLimit(sql).isPresent()) {
            return new Examination(passesSample, List.of(), onSample.get(), false, 0);
        }
        TestedQuery subject = answer.subject(installation.schema());
        List<Evidence> found = new ArrayList<>();
        Optional<Match> match = match(subject, found);
        if (match.isEmpty()) {
            return new Examination(
                    passesSample, found.stream().map(this::counterexample).toList(), null, false, 0);
        }
        SearchResult searched = match.get().search();
        String brokenLimit = onSample.or(() -> searched.brokeLimit() ? brokenLimit(sql) : Optional.empty())
                .orElse(null);
        boolean untested = brokenLimit == null
                && ((Boolean.FALSE.equals(passesSample) && installation.sampleIsExcerpt())
                        || !agreesWithOneThatGivesRows(subject, match.get().model()));
        return new Examination(passesSample, List.of(), brokenLimit, untested, searched.doubt());
    }

    /** For an answer that differs from each model answer before this one, and not from this one. */
    private boolean agreesWithOneThatGivesRows(TestedQuery answer, int first) {
        return IntStream.range(first, models.size())
                .filter(search::givesRows)
                .anyMatch(model -> model == first || search.find(answer, model).isEmpty());
    }

    /**
     * Tests a proof: runs the answer on the stored datasets and the sample data, and searches only if it differs there. A
     * broken limit says nothing against a proof.
     */
    Examination examineProved(Attempt answer) {
        String sql = answer.text().sql();
        Outcome onSample = hasSample ? installation.sample().run(sql) : null;
        Boolean passesSample =
                (onSample == null || onSample instanceof Outcome.Stopped) ? null : passesSample(sql, onSample);
        List<Counterexample> counterexamples;
        try {
            counterexamples = installation.rationed(() -> Boolean.FALSE.equals(passesSample) || differsOnStored(sql)
                    ? counterexamples(answer)
                    : List.<Counterexample>of());
        } catch (OutOfTimeException tooSlow) {
            counterexamples = List.of();
        }
        return new Examination(passesSample, counterexamples, null, false, 0).after(onSample);
    }

    private boolean differsOnStored(String sql) {
        List<Outcome> outcomes = installation.run(sql, stored);
        return models.stream()
                .allMatch(model -> IntStream.range(0, stored.size())
                        .filter(i -> !(outcomes.get(i) instanceof Outcome.Stopped))
                        .anyMatch(i -> difference(stored.get(i), model, sql, outcomes.get(i))
                                .isPresent()));
    }

    /** Whether only a database that is aimed at the query shows its fault. */
    boolean passesStoredAndSample(String sql) {
        return !differsOnStored(sql)
                && !(hasSample
                        && Boolean.FALSE.equals(
                                passesSample(sql, installation.sample().run(sql))));
    }

    /** Whether the query gives rows on the sample data, and the right ones. */
    boolean givesTheSampleRows(String sql) {
        return hasSample
                && installation.sample().run(sql) instanceof Outcome.Result result
                && !result.rows().values().isEmpty()
                && Boolean.TRUE.equals(passesSample(sql, result));
    }

    /** The counterexamples' databases and the stored ones. */
    Screen screen(List<Counterexample> counterexamples) {
        return search.screen(
                counterexamples.stream().map(Counterexample::database).toList(),
                counterexamples.stream().anyMatch(found -> EndSpaces.explain(found.expected(), found.actual())));
    }

    /** Whether the query runs, and agrees with one model answer on all of the databases. It need not be valid. */
    Agreement agreementOn(Screen screen, String sql) {
        List<Database> all = screen.databases();
        List<String> standing = new ArrayList<>(models);
        // Most wrong queries fail on the first, which is the most lethal.
        int first = Math.min(1, all.size());
        for (List<Database> databases : List.of(all.subList(0, first), all.subList(first, all.size()))) {
            List<Outcome> outcomes = standing.isEmpty() ? List.of() : installation.run(sql, databases);
            for (int i = 0; i < outcomes.size(); i++) {
                Database database = databases.get(i);
                Outcome outcome = outcomes.get(i);
                if (outcome instanceof Outcome.Stopped stopped
                        && stopped.limit().isSlowToReach()
                        && brokenLimit(database, outcome).isPresent()) {
                    return Agreement.RUNS_AWAY;
                }
                standing.removeIf(model -> difference(database, model, sql, outcome)
                        .filter(screen::heeds)
                        .isPresent());
            }
        }
        return standing.isEmpty() ? Agreement.DIFFERS : Agreement.AGREES;
    }

    /** Those that {@link #examine} would find. */
    List<Counterexample> counterexamples(Attempt answer) {
        List<Evidence> found = new ArrayList<>();
        return match(answer.subject(installation.schema()), found).isPresent()
                ? List.of()
                : found.stream().map(this::counterexample).toList();
    }

    /** Null if the sample data is no evidence for any model answer. */
    private @Nullable Boolean passesSample(String sql, Outcome outcome) {
        Database sample = installation.sample();
        List<String> telling = models.stream()
                .filter(model -> sample.expect(model).isEvidence())
                .toList();
        return telling.isEmpty()
                ? null
                : telling.stream()
                        .anyMatch(
                                model -> difference(sample, model, sql, outcome).isEmpty());
    }

    private Optional<Difference> difference(Database database, String model, String sql, Outcome outcome) {
        return database.expect(model).difference(sql, outcome, options);
    }

    /** The first model answer from which no difference is found. The evidence against those before it goes into {@code found}. */
    private Optional<Match> match(TestedQuery answer, List<Evidence> found) {
        for (int model = 0; model < models.size(); model++) {
            if (!isShown(found, models.get(model), answer.sql())) {
                SearchResult result = search.search(answer, model);
                Evidence evidence = result.evidence();
                if (evidence == null) {
                    return Optional.of(new Match(model, result));
                }
                found.add(evidence);
            }
        }
        return Optional.empty();
    }

    /** Whether a database that was found for an earlier model answer shows a difference from this one too. */
    private boolean isShown(List<Evidence> found, String model, String sql) {
        return found.stream()
                .flatMap(evidence -> search.database(evidence.rows()).judge(model, sql, options).difference().stream())
                .anyMatch(difference ->
                        difference.kind() != Difference.Kind.LIMIT && difference.kind() != Difference.Kind.UNSORTED);
    }

    Counterexample counterexample(Evidence evidence) {
        Difference difference = evidence.difference();
        return new Counterexample(
                evidence.rows(),
                installation.scriptOf(evidence.rows()),
                difference.expected(),
                difference.actual(),
                difference.error(),
                difference.missingRows(),
                difference.extraRows());
    }

    private Optional<String> brokenLimit(String sql) {
        List<Outcome> outcomes = installation.run(sql, stored);
        return IntStream.range(0, stored.size())
                .mapToObj(i -> brokenLimit(stored.get(i), outcomes.get(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> brokenLimit(Database database, Outcome outcome) {
        boolean own = outcome instanceof Outcome.Stopped
                && models.stream().anyMatch(model -> database.expect(model).outcome() instanceof Outcome.Result);
        return own ? Optional.of(((Outcome.Stopped) outcome).message()) : Optional.empty();
    }
}
