package org.querymark.dataset.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.Expectation;

/** Looks for a database on which a model answer's result depends on how ties are broken. */
public final class TieCheck {
    private static final List<String> TIE_WORDS =
            List.of("limit", "offset", "fetch", "over", "distinct", "string_agg", "array_agg", "json_agg", "jsonb_agg");
    private static final int SIMULATED_CANDIDATES = 500;
    private static final int REAL_CANDIDATES = 60;

    private final GeneratorContext context;
    private final TestedQuery model;
    private final @Nullable Simulation simulation;

    public TieCheck(GeneratorContext context, TestedQuery model) {
        this.context = context;
        this.model = model;
        this.simulation = model.simulation().orElse(null);
    }

    /** {@code name} is what the message calls the model answer. */
    public Optional<Finding> finding(String name) {
        Domains domains = context.domains(model);
        if (TIE_WORDS.stream().noneMatch(domains.vocabulary()::mentions)) {
            return Optional.empty();
        }
        Candidates candidates = context.candidates(domains, model);
        return Stream.generate(candidates::next)
                .limit(SIMULATED_CANDIDATES)
                .filter(this::isSuspect)
                .limit(REAL_CANDIDATES)
                .filter(this::showsATie)
                .findFirst()
                .map(new Shrinker(context.constraints(), this::showsATie)::removeRowsAndParents)
                .map(database -> new Finding(
                        Finding.Kind.DEPENDS_ON_TIES,
                        name
                                + (expect(database).filter(TieCheck::cutsATie).isPresent()
                                        ? " has a LIMIT, OFFSET or DISTINCT ON that cuts through a tie"
                                        : " depends on the order of tied rows")
                                + " on this database, so its result is a matter of luck. No answer is judged on such a database; sort by more columns to settle it.",
                        database.toDataset(),
                        List.of()));
    }

    private boolean isSuspect(MemoryDatabase database) {
        SimulatedResult result = SimulatedResult.of(simulation, database);
        return !result.settled() || result.stop() == SimulationStop.Reason.UNSUPPORTED;
    }

    private boolean showsATie(MemoryDatabase database) {
        Expectation expected = isSuspect(database) ? expect(database).orElse(null) : null;
        if (expected == null) {
            return false;
        }
        // PostgreSQL may break a tie the same way however the rows are stored, and still owes nobody that order.
        return cutsATie(expected)
                || !SimulatedResult.of(simulation, database).settled()
                || expect(database.reversed())
                        .flatMap(other ->
                                SandboxRunner.conclusive(expected.difference(model.sql(), other.outcome(), true)))
                        .isPresent();
    }

    private static boolean cutsATie(Expectation expectation) {
        return expectation.gap().equals(Optional.of(Expectation.Gap.CUTS_A_TIE));
    }

    /** Nothing if the rows break a constraint. */
    private Optional<Expectation> expect(MemoryDatabase database) {
        return SandboxRunner.expect(context.sandbox().handle(database), model.sql());
    }
}
