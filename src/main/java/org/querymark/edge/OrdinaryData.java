package org.querymark.edge;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.edge.premise.Proposal;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Query;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** The premises that leave a model answer its point, and a few databases that honour all of them. Thread-safe. */
final class OrdinaryData {
    private static final int PATIENCE = 20;
    private static final int REMEMBERED = 200;
    private static final Set<MistakeKind> LIKELY =
            EnumSet.of(MistakeKind.NAMESAKES, MistakeKind.REPEATED_IDS, MistakeKind.NULLS);

    private final Model model;
    private final Proposal proposal;
    private final Precautions precautions;
    private final List<MemoryDatabase> stored;
    private final MutantGuard guard;
    private final PremiseSet premises;
    private final List<Example> examples;
    private final Memo<PremiseSet, Optional<List<Example>>> killers = Memo.ofSize(REMEMBERED);

    OrdinaryData(Model model, List<MemoryDatabase> stored) {
        this.model = model;
        this.stored = stored;
        proposal = new Proposal(model.context(), model.subject(), model.tree());
        precautions = new Precautions(model);
        guard = new MutantGuard(model, precautions, proposal.domains(model.subject()), stored);
        MutantGuard.Score underAll = score(proposal.premises());
        // A mutant that dies under all the premises dies under each, so only the others need a closer look.
        premises = proposal.premises()
                .filter(premise -> guard.killers(underAll.survivors(), PremiseSet.EMPTY.with(premise), any -> true)
                        .isPresent());
        examples = (premises.equals(proposal.premises()) ? underAll : score(premises)).killers();
    }

    private MutantGuard.Score score(PremiseSet all) {
        return guard.play(guard.mutants(), guard.honouring(all, PATIENCE), all.allowances());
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

    List<MemoryDatabase> stored() {
        return stored;
    }

    PremiseSet premises() {
        return premises;
    }

    /** Each honours all of {@link #premises}, so an answer that fails on one has a fault that none of them excuses. */
    List<Example> examples() {
        return examples;
    }

    /** The names, ids and NULLs that the model answer reads, takes no care of, and a constraint can settle. */
    List<Premise> likelyPremises() {
        Vocabulary words = new Vocabulary(model.schema(), model.subject().texts());
        List<Example> datasets = Lists.map(stored, model::example);
        return Lists.filter(
                premises.members(),
                premise -> LIKELY.contains(premise.kind())
                        && premise.concerns(words)
                        && !premise.assumptions().isEmpty()
                        && !isDealtWith(PremiseSet.EMPTY.with(premise), datasets));
    }

    private boolean isDealtWith(PremiseSet alone, List<Example> datasets) {
        List<Example> honouring = guard.honouring(alone, PATIENCE).toList();
        return precautions.areFor(alone.members().get(0), alone, datasets, honouring);
    }

    /** The allowances that this answer may claim. */
    Set<Allowance> allowances(@Nullable Query answer) {
        Set<Allowance> offered = premises.allowances();
        offered.retainAll(Readings.allowances(model.tree(), answer));
        return offered;
    }

    /** False if the query fails on an ordinary database in memory. */
    boolean mayBeRight(Query query, Simulation simulation) {
        MemoryCheck check = new MemoryCheck(model, query, simulation, () -> allowances(query));
        for (Example example : examples) {
            if (check.gapOn(example, Simulation.FEW_STEPS).equals(Optional.of(Gap.OPEN))) {
                return false;
            }
        }
        return true;
    }

    /** Databases that honour the premises and kill the mutants; nothing if there are none. Which rows tie depends on the answer. */
    Optional<List<Example>> killers(PremiseSet chosen, AnswerCheck answer) {
        return chosen.allowances().contains(Allowance.TIES)
                ? guard.killers(guard.mutants(), chosen, example -> !answer.meetsTie(example))
                : killers.recall(chosen, unused -> guard.killers(guard.mutants(), chosen, any -> true));
    }
}
