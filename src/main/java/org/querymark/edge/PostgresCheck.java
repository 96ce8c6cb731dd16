package org.querymark.edge;

import java.util.Optional;
import java.util.Set;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.edge.premise.Allowance;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;
import org.querymark.support.Lazy;

/** Holds a query against a model answer on PostgreSQL, a limited number of times. For one thread. */
final class PostgresCheck {
    private static final int MAX_RUNS = 400;

    private final Model model;
    private final TestedQuery answer;
    private final Set<Allowance> offered;
    private final Lazy<TestedQuery> unrounded;
    private final Lazy<Optional<Judgement>> onEmpty;
    private int runs;

    PostgresCheck(Model model, TestedQuery answer, Set<Allowance> offered) {
        this.model = model;
        this.answer = answer;
        this.offered = offered;
        this.unrounded = new Lazy<>(() -> model.variant(answer, Readings::unrounded));
        this.onEmpty = new Lazy<>(() -> judge(model.empty().handle().get()));
    }

    int runs() {
        return runs;
    }

    /** From then on it sees no difference, so what it has said since then counts for nothing. */
    boolean isSpent() {
        return runs >= MAX_RUNS;
    }

    private Optional<Judgement> judge(Database database) {
        return judge(database, model.subject(), answer, Set.of());
    }

    /** A run that breaks a limit may have taken the whole time limit, so it is the last. */
    private Optional<Judgement> judge(
            Database database, TestedQuery expected, TestedQuery actual, Set<Allowance> allowances) {
        Optional<Judgement> judgement =
                isSpent() ? Optional.empty() : model.judge(database, expected, actual, allowances);
        boolean stopped = judgement.isPresent()
                && (judgement.get().outcome() instanceof Outcome.Stopped
                        || judgement.get().expectation().outcome() instanceof Outcome.Stopped);
        runs = stopped ? MAX_RUNS : runs + 1;
        return judgement.filter(unused -> !stopped);
    }

    Optional<Difference> differenceOn(Database database) {
        return judge(database).flatMap(model::difference);
    }

    Gap gapOn(Database database) {
        Judgement judgement = judge(database).orElse(null);
        return judgement == null || model.difference(judgement).isEmpty()
                ? Gap.NONE
                : Gap.of(offered, allowances -> closes(allowances, database, judgement));
    }

    private boolean closes(Set<Allowance> allowances, Database database, Judgement judgement) {
        if (allowances.contains(Allowance.TIES)) {
            return meetsTie(database);
        }
        if (allowances.contains(Allowance.NOTHING_FOUND)) {
            return onEmpty.get()
                    .filter(empty -> isSame(empty.outcome(), judgement.outcome()))
                    .filter(empty -> isSame(
                            empty.expectation().outcome(),
                            judgement.expectation().outcome()))
                    .isPresent();
        }
        boolean exact = allowances.contains(Allowance.ROUNDING);
        return judge(
                        database,
                        exact ? model.unrounded() : model.subject(),
                        exact ? unrounded.get() : answer,
                        allowances)
                .filter(again -> again.expectation().isEvidence()
                        && model.difference(again).isEmpty())
                .isPresent();
    }

    /** PostgreSQL shows only the ties that a LIMIT or DISTINCT ON cuts. */
    boolean meetsTie(Database database) {
        return SandboxRunner.expect(database, answer.sql())
                .flatMap(Expectation::gap)
                .equals(Optional.of(Expectation.Gap.CUTS_A_TIE));
    }

    private static boolean isSame(Outcome first, Outcome second) {
        return (first instanceof Outcome.Result one && second instanceof Outcome.Result other)
                ? one.rows().values().equals(other.rows().values())
                : first instanceof Outcome.Failed && second instanceof Outcome.Failed;
    }
}
