package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Expectation;

/** Looks for a database on which a model answer's result depends on how ties are broken. */
final class TieCheck {
    private static final List<String> TIE_WORDS =
            List.of("limit", "offset", "fetch", "over", "distinct", "string_agg", "array_agg", "json_agg", "jsonb_agg");
    private static final int SIMULATED_CANDIDATES = 500;
    private static final int REAL_CANDIDATES = 60;

    private final Workshop workshop;
    private final Subject model;
    private final @Nullable Simulation simulation;

    TieCheck(Workshop workshop, Subject model) {
        this.workshop = workshop;
        this.model = model;
        this.simulation = model.simulation().orElse(null);
    }

    /** @param name what the message calls the model answer */
    Optional<Finding> finding(String name) {
        Stock stock = workshop.stock(model);
        if (TIE_WORDS.stream().noneMatch(stock.vocabulary()::mentions)) {
            return Optional.empty();
        }
        Candidates candidates = workshop.candidates(stock, model);
        return Stream.generate(candidates::next)
                .limit(SIMULATED_CANDIDATES)
                .filter(this::isSuspect)
                .limit(REAL_CANDIDATES)
                .filter(this::showsATie)
                .findFirst()
                .map(new Shrinker(workshop.constraints(), this::showsATie)::removeRowsAndParents)
                .map(draft -> new Finding(
                        Finding.Kind.DEPENDS_ON_TIES,
                        name
                                + (expect(draft).filter(TieCheck::cutsATie).isPresent()
                                        ? " has a LIMIT, OFFSET or DISTINCT ON that cuts through a tie"
                                        : " depends on the order of tied rows")
                                + " on this database, so its result is a matter of luck. No answer is judged on such a database; sort by more columns to settle it.",
                        draft.toDataset(),
                        List.of()));
    }

    private boolean isSuspect(Draft draft) {
        Simulated result = Simulated.of(simulation, draft);
        return !result.settled() || result.stop() == SimulationStop.Reason.UNSUPPORTED;
    }

    private boolean showsATie(Draft draft) {
        Expectation expected = isSuspect(draft) ? expect(draft).orElse(null) : null;
        if (expected == null) {
            return false;
        }
        // PostgreSQL may break a tie the same way however the rows are stored, and still owes nobody that order.
        return cutsATie(expected)
                || !Simulated.of(simulation, draft).settled()
                || expect(draft.reversed())
                        .flatMap(other -> Referee.conclusive(expected.difference(model.sql(), other.outcome(), true)))
                        .isPresent();
    }

    private static boolean cutsATie(Expectation expectation) {
        return expectation.gap().equals(Optional.of(Expectation.Gap.CUTS_A_TIE));
    }

    /** Nothing if the rows break a constraint. */
    private Optional<Expectation> expect(Draft draft) {
        return Referee.expect(workshop.referee().handle(draft), model.sql());
    }
}
