package org.querymark.edge;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.Simulation;
import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.query.Query;

/** Holds a query against a model answer: in memory where that can tell, and else on PostgreSQL. For one thread. */
final class AnswerCheck {
    private final PostgresCheck postgres;
    private final @Nullable Simulation simulation;
    private @Nullable MemoryCheck memory;

    AnswerCheck(Model model, TestedQuery answer, Set<Allowance> offered) {
        Query tree = answer.tree();
        this.postgres = new PostgresCheck(model, answer, offered);
        this.simulation = answer.simulation().map(Simulation::observed).orElse(null);
        this.memory =
                tree == null || simulation == null ? null : new MemoryCheck(model, tree, simulation, () -> offered);
    }

    PostgresCheck postgres() {
        return postgres;
    }

    /** For a query that the simulation has got wrong. */
    void leaveToPostgres() {
        memory = null;
    }

    Gap gapOn(Example example) {
        return Optional.ofNullable(memory)
                .flatMap(check -> check.gapOn(example, Simulation.MAX_STEPS))
                .orElseGet(() -> postgres.gapOn(example.handle().get()));
    }

    boolean failsOn(Example example, PremiseSet premises) {
        return !gapOn(example).isClosedBy(premises.allowances());
    }

    boolean meetsTie(Example example) {
        return (memory == null || example.needsPostgres())
                ? postgres.meetsTie(example.handle().get())
                : memory.meetsTie(example);
    }

    /** Whether the databases since the last call made some part of the query do something new. */
    boolean sawSomethingNew() {
        return simulation != null && simulation.sawSomethingNew();
    }
}
