package org.querymark.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/**
 * Finds the edge cases of one answer against one model answer. Each database on which the answer fails breaks some
 * premises, and one of those must be taken for granted. So it takes the cheapest set that excuses all failures so far,
 * looks for a failure on databases that honour that set, and goes on until it finds none. For one thread.
 */
final class CaseSearch {
    private static final int MAX_ROUNDS = 40;
    private static final int MAX_REFUSED = 3;

    /** Databases that PostgreSQL sees although the simulation finds nothing, in case the simulation is wrong. */
    private static final int SPOT_CHECKS = 2;

    private final OrdinaryData ordinary;
    private final Model model;
    private final TestedQuery answer;
    private final PremiseSet offered;
    private final AnswerCheck check;
    private final Domains domains;
    private final FailureSearch search;
    private final List<Failure> failures = new ArrayList<>();

    CaseSearch(OrdinaryData ordinary, TestedQuery answer) {
        this.ordinary = ordinary;
        this.model = ordinary.model();
        this.answer = answer;
        Set<Allowance> allowances = ordinary.allowances(answer.tree());
        Vocabulary words =
                new Vocabulary(model.schema(), Lists.concat(model.subject().texts(), answer.texts()));
        offered = ordinary.premises()
                .filter(premise -> premise.rule() instanceof Allowance allowance
                        ? allowances.contains(allowance)
                        : premise.concerns(words));
        check = new AnswerCheck(model, answer, allowances);
        domains = ordinary.proposal().domains(model.subject(), answer);
        search = new FailureSearch(ordinary, domains, check, offered);
    }

    Optional<List<EdgeCase>> run(List<Dataset> counterexamples) {
        List<Example> own = Lists.map(counterexamples, rows -> model.example(MemoryDatabase.of(model.schema(), rows)));
        if (own.stream().noneMatch(example -> check.failsOn(example, PremiseSet.EMPTY))) {
            check.leaveToPostgres();
        }
        own.stream()
                .map(example -> Failure.of(example, check.gapOn(example), offered))
                .filter(failure -> !failure.isExcusedBy(PremiseSet.EMPTY))
                .forEach(failures::add);
        if (failures.isEmpty() || search.among(ordinary.examples(), offered).isPresent()) {
            return Optional.empty();
        }
        failures.add(search.narrow(failures.get(0), PremiseSet.EMPTY));
        return leastSet().flatMap(premises -> cases(premises, own.get(0)));
    }

    /** The databases of the failures so far that no premise excuses. */
    List<Example> faults() {
        return Lists.map(Lists.filter(failures, failure -> !failure.isExcusedBy(offered)), Failure::example);
    }

    private Optional<PremiseSet> leastSet() {
        List<PremiseSet> refused = new ArrayList<>();
        for (int round = 0;
                round < MAX_ROUNDS
                        && refused.size() < MAX_REFUSED
                        && !check.postgres().isSpent();
                round++) {
            PremiseSet premises = LeastSet.of(failures, offered, refused).orElse(null);
            if (premises == null) {
                return Optional.empty();
            }
            Optional<Failure> failure = search.amongKnown(failures, premises);
            if (failure.isEmpty()) {
                List<Example> killers = ordinary.killers(premises, check).orElse(null);
                if (killers == null || !search.canBend(failures.get(0), premises)) {
                    refused.add(premises);
                    continue;
                }
                failure = search.among(killers, premises).or(() -> search.amongNew(failures, premises));
                if (failure.isEmpty()) {
                    return Optional.of(premises).filter(found -> passesOnPostgres(killers, found));
                }
            }
            failures.add(search.narrow(failure.get(), premises));
        }
        return Optional.empty();
    }

    private boolean passesOnPostgres(List<Example> killers, PremiseSet premises) {
        return killers.stream()
                        .filter(example -> check.gapOn(example).equals(Gap.NONE))
                        .limit(SPOT_CHECKS)
                        .allMatch(example ->
                                check.postgres().gapOn(example.handle().get()).isClosedBy(premises.allowances()))
                && !check.postgres().isSpent();
    }

    /** Nothing if the sample rows show another fault, or PostgreSQL does not confirm one of the cases. */
    private Optional<List<EdgeCase>> cases(PremiseSet premises, Example own) {
        MemoryDatabase sample = model.context().sample();
        Gap onSample = sample.rowCount() == 0
                ? Gap.NONE
                : check.gapOn(new Example(
                        sample,
                        model.example(sample).expected(),
                        new Lazy<>(model.context().sandbox()::sample)));
        Optional<Premise> seen = shownBySample(premises, onSample);
        if (seen.isEmpty() && !onSample.isClosedBy(premises.allowances())) {
            return Optional.empty();
        }
        List<EdgeCase> cases = new ArrayList<>();
        for (Premise premise : premises.members()) {
            CaseEvidence evidence = new CaseEvidence(model, domains, check, premises.without(premise));
            boolean isOwn = evidence.shows(own);
            CaseEvidence.Shown shown =
                    isOwn ? null : evidence.from(failures, offered).orElse(null);
            if (!isOwn && shown == null) {
                return Optional.empty();
            }
            boolean missed = seen.equals(Optional.of(premise))
                    || isDealtWith(premise, premises, shown == null ? own : shown.example());
            cases.add(new EdgeCase(
                    missed ? premise.missed() : premise.mistake(),
                    premise.when(),
                    shown == null ? null : shown.evidence(),
                    missed ? List.of() : premise.assumptions()));
        }
        return check.postgres().isSpent() ? Optional.empty() : Optional.of(cases);
    }

    /** A case in which the answer fails on the very rows that the student was given is no oversight. */
    private Optional<Premise> shownBySample(PremiseSet premises, Gap onSample) {
        PremiseSet ofData = premises.filter(premise -> premise.rule() != Allowance.TIES);
        if (onSample.isClosedBy(ofData.allowances())) {
            return Optional.empty();
        }
        return premises.members().stream()
                .filter(premise -> premise.rule() == Allowance.TIES
                        ? onSample.isClosedBy(premises.allowances())
                        : !premise.rule().holdsIn(model.context().sample()))
                .findFirst();
    }

    private boolean isDealtWith(Premise premise, PremiseSet all, Example shown) {
        if (premise.rule() == Allowance.ROUNDING) {
            return answer.tree() != null && !Readings.rounds(answer.tree());
        }
        if (premise.rule() == Allowance.REPEATS) {
            // A model answer that does not repeat rows where ordinary data invites it has seen to that, by IN for one.
            Stream<Example> telling = Precautions.dropsRepeats(model.tree())
                    ? Stream.of(shown)
                    : failures.stream()
                            .filter(failure -> failure.broken().members().isEmpty())
                            .map(Failure::example)
                            .limit(1);
            return telling.flatMap(example ->
                            check.postgres().differenceOn(example.handle().get()).stream())
                    .anyMatch(difference -> !difference.extraRows().isEmpty());
        }
        return ordinary.precautions().areFor(premise, all, List.of(shown), search.passed());
    }
}
