package org.querymark.edge;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Bender;
import org.querymark.edge.premise.PremiseSet;

/** New databases that honour some premises. Those that make a query do something new are varied further. For one thread. */
final class Variations {
    private static final int MAX_CANDIDATES = 1_000;
    /** The work that each candidate of the caller's patience allows. */
    private static final long STEPS_EACH = 5_000;

    private static final int ROWS_EACH = 60;

    private final Model model;
    private final PremiseSet premises;
    private final Bender bender;
    private final Candidates candidates;
    private final @Nullable Simulation observed;
    private @Nullable MemoryDatabase latest;
    private int tried;
    private int rowsMade;
    private int lastNovelty;

    /** The seeds are varied from the start. */
    Variations(Model model, Domains domains, PremiseSet premises, List<MemoryDatabase> seeds) {
        this.model = model;
        this.premises = premises;
        this.bender = new Bender(model.context(), domains);
        this.candidates = model.context().candidates(domains, model.subject());
        this.observed = model.subject().simulation().map(Simulation::observed).orElse(null);
        seeds.stream().filter(candidates::canVary).forEach(candidates::keep);
    }

    /**
     * The databases, each made when the one before has been used.
     *
     * @param patience after the last one that showed something new come so many more, and half as many as came before it
     * @param wasNovel whether the one before showed the caller something new
     */
    Stream<Example> stream(int patience, BooleanSupplier wasNovel) {
        return Stream.generate(() -> next(patience, wasNovel.getAsBoolean()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Optional<Example> next(int patience, boolean wasNovel) {
        if (latest != null && ((observed != null && observed.sawSomethingNew()) || wasNovel)) {
            candidates.keep(latest);
            lastNovelty = tried;
        }
        latest = null;
        while (latest == null
                && tried++ < Math.min(MAX_CANDIDATES, patience + lastNovelty * 3 / 2)
                && candidates.hasNext()
                && (observed == null || observed.steps() < STEPS_EACH * patience)
                && rowsMade < ROWS_EACH * patience) {
            MemoryDatabase candidate = candidates.next();
            rowsMade += candidate.rowCount();
            latest = bender.bend(candidate, premises).orElse(null);
        }
        return Optional.ofNullable(latest).map(rows -> model.example(rows, observed));
    }
}
