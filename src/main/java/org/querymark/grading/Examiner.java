package org.querymark.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;

/** Runs answers against a question's model answers, and holds the evidence where they differ. */
final class Examiner {
    /**
     * What running an answer showed.
     *
     * @param counterexamples none if it agrees with one model answer everywhere
     * @param brokenLimit set if a limit kept it from showing either
     */
    record Examination(
            @Nullable Boolean passesSample,
            List<Counterexample> counterexamples,
            @Nullable String brokenLimit) {}

    private final Installation installation;
    private final List<String> models;
    private final boolean columnOrderCounts;
    private final boolean hasSample;
    private final List<Database> databases;

    Examiner(
            Installation installation,
            List<String> models,
            boolean columnOrderCounts,
            boolean hasSample,
            List<Dataset> datasets) {
        this.installation = installation;
        this.models = models;
        this.columnOrderCounts = columnOrderCounts;
        this.hasSample = hasSample;
        this.databases = Stream.concat(datasets.stream().map(installation::database), Stream.of(installation.sample()))
                .toList();
    }

    Examination examine(String sql) {
        Outcome outcome = installation.sample().run(sql);
        if (outcome instanceof Outcome.Stopped stopped) {
            return new Examination(null, List.of(), stopped.message());
        }
        Boolean passesSample = !hasSample
                ? null
                : models.stream()
                        .anyMatch(model -> installation
                                .sample()
                                .expect(model)
                                .difference(sql, outcome, columnOrderCounts)
                                .isEmpty());
        List<Counterexample> found = new ArrayList<>();
        for (String model : models) {
            Optional<Counterexample> counterexample = databases.stream()
                    .flatMap(database -> difference(database, model, sql).stream())
                    .findFirst();
            if (counterexample.isEmpty()) {
                return new Examination(passesSample, List.of(), null);
            }
            found.add(counterexample.get());
        }
        return new Examination(passesSample, found, null);
    }

    private Optional<Counterexample> difference(Database database, String model, String sql) {
        return database.judge(model, sql, columnOrderCounts)
                .difference()
                .map(found -> new Counterexample(
                        database.rows(),
                        installation.scriptOf(database.rows()),
                        found.expected(),
                        found.actual(),
                        found.error(),
                        found.missingRows(),
                        found.extraRows()));
    }
}
