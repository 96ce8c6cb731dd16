package org.querymark.edge;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.mutant.Mutants;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.edge.premise.Proposal;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Query;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/**
 * The premises that leave a model answer its point, and a few databases that honour all of them. Most faults show on
 * the stored datasets once they are bent to every premise, so the mutants are made only when an answer gets past
 * those. Thread-safe.
 */
final class OrdinaryData {
    private static final int REMEMBERED = 200;
    private static final Set<MistakeKind> LIKELY =
            EnumSet.of(MistakeKind.NAMESAKES, MistakeKind.REPEATED_IDS, MistakeKind.NULLS);

    /**
     * What is left of the proposal when the mutants have had their say.
     *
     * @param examples each honours all of the premises
     */
    private record Guarded(MutantGuard guard, PremiseSet premises, List<Example> examples) {}

    private final Model model;
    private final Proposal proposal;
    private final Precautions precautions;
    private final StoredData stored;
    private final List<Example> underAll;

    /** The same, with those first that are likeliest to refute a query in few steps. */
    private final List<Example> quickestFirst;

    private final Lazy<Guarded> guarded = new Lazy<>(this::applyGuard);
    private final Memo<PremiseSet, Optional<List<Example>>> killers = Memo.ofSize(REMEMBERED);

    OrdinaryData(Model model, List<MemoryDatabase> datasets) {
        this.model = model;
        proposal = new Proposal(model.context(), model.words(), model.tree());
        precautions = new Precautions(model);
        stored = new StoredData(model, proposal.domains(model.subject()), datasets);
        underAll = stored.bent(proposal.premises(), 1).toList();
        quickestFirst = underAll.stream()
                .sorted(Comparator.comparing(
                                (Example each) -> each.expected().rows().isEmpty())
                        .thenComparingInt(each -> each.rows().rowCount()))
                .toList();
    }

    private Guarded applyGuard() {
        MutantGuard guard = new MutantGuard(model, precautions, stored);
        PremiseSet all = proposal.premises();
        List<Mutants.Made> survivors =
                guard.play(guard.mutants(), underAll.stream(), all.allowances()).survivors();
        // A mutant that dies under all the premises dies under each, so only the others need a closer look.
        PremiseSet premises =
                all.filter(premise -> !premise.concerns(model.words()) || guard.allows(premise, survivors));
        return new Guarded(
                guard,
                premises,
                guard.play(survivors, stored.bent(premises, 2), all.allowances())
                        .killers());
    }

    Model model() {
        return model;
    }

    Proposal proposal() {
        return proposal;
    }

    Precautions precautions() {
        return precautions;
    }

    StoredData stored() {
        return stored;
    }

    PremiseSet premises() {
        return guarded.get().premises();
    }

    /** Each honours all of {@link #premises}, so an answer that fails on one has a fault that none of them excuses. */
    List<Example> examples() {
        return Lists.concat(underAll, guarded.get().examples());
    }

    /** The names, ids and NULLs that the model answer reads, takes no care of, and a constraint can settle. */
    List<Premise> likelyPremises() {

        return Lists.filter(
                premises().members(),
                premise -> LIKELY.contains(premise.kind())
                        && premise.concerns(model.words())
                        && !premise.assumptions().isEmpty()
                        && !isDealtWith(premise));
    }

    private boolean isDealtWith(Premise premise) {
        PremiseSet alone = PremiseSet.EMPTY.with(premise);
        return precautions.areFor(
                premise, alone, stored.examples(), stored.bent(alone, 2).toList());
    }

    /** The allowances that this answer may claim. */
    Set<Allowance> allowances(@Nullable Query answer) {
        Set<Allowance> offered = premises().allowances();
        offered.retainAll(Readings.allowances(model.tree(), answer));
        return offered;
    }

    /** False if the query fails on an ordinary database in memory. */
    boolean mayBeRight(Query query, Simulation simulation, List<Example> further) {
        return passes(
                        Lists.concat(further, quickestFirst),
                        new MemoryCheck(model, query, simulation, () -> Readings.allowances(model.tree(), query)))
                && passes(guarded.get().examples(), new MemoryCheck(model, query, simulation, () -> allowances(query)));
    }

    private static boolean passes(List<Example> examples, MemoryCheck check) {
        return examples.stream()
                .noneMatch(example -> check.gapOn(example, Simulation.FEW_STEPS).equals(Optional.of(Gap.OPEN)));
    }

    /** Databases that honour the premises and kill the mutants; nothing if there are none. Which rows tie depends on the answer. */
    Optional<List<Example>> killers(PremiseSet chosen, AnswerCheck answer) {
        MutantGuard guard = guarded.get().guard();
        return chosen.allowances().contains(Allowance.TIES)
                ? guard.killers(chosen, example -> !answer.meetsTie(example))
                : killers.recall(chosen, unused -> guard.killers(chosen, any -> true));
    }
}
