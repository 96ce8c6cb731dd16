package org.querymark.edge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Bender;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.support.Lists;

/** Looks for databases that honour some premises, and on which one answer fails all the same. For one thread. */
final class FailureSearch {
    private static final int BENDS_OF_A_FAILURE = 4;
    private static final int PATIENCE = 150;
    private static final int MAX_ON_POSTGRES = 80;

    private final OrdinaryData ordinary;
    private final Model model;
    private final Domains domains;
    private final AnswerCheck check;
    private final PremiseSet offered;
    private final Bender bender;
    private final List<Example> passed = new ArrayList<>();

    FailureSearch(OrdinaryData ordinary, Domains domains, AnswerCheck check, PremiseSet offered) {
        this.ordinary = ordinary;
        this.model = ordinary.model();
        this.domains = domains;
        this.check = check;
        this.offered = offered;
        this.bender = new Bender(model.context(), domains);
    }

    /** The databases that the answer has passed since the latest {@link #amongKnown}. */
    List<Example> passed() {
        return passed;
    }

    /** Among the earlier failures and the stored datasets, bent to the premises. */
    Optional<Failure> amongKnown(List<Failure> earlier, PremiseSet premises) {
        passed.clear();
        Stream<MemoryDatabase> failed = earlier.stream()
                .flatMap(failure -> Collections.nCopies(
                        BENDS_OF_A_FAILURE, failure.example().rows())
                        .stream());
        return Stream.concat(failed, ordinary.stored().examples().stream().map(Example::rows)).toList().stream()
                .flatMap(rows -> bender.bend(rows, premises).stream())
                .distinct()
                .flatMap(rows -> test(model.example(rows), premises).stream())
                .findFirst();
    }

    /** Whether the failure's database can be made to honour the premises. If not, nothing shows that they are its cause. */
    boolean canBend(Failure failure, PremiseSet premises) {
        return IntStream.range(0, BENDS_OF_A_FAILURE)
                .anyMatch(unused ->
                        bender.bend(failure.example().rows(), premises).isPresent());
    }

    /** The examples must honour the premises. */
    Optional<Failure> among(List<Example> examples, PremiseSet premises) {
        return examples.stream()
                .flatMap(example -> test(example, premises).stream())
                .findFirst();
    }

    /** Among new databases that are aimed at the answer's conditions and constants as well as at the model answer's. */
    Optional<Failure> amongNew(List<Failure> earlier, PremiseSet premises) {
        List<MemoryDatabase> seeds =
                Lists.map(Lists.concat(passed, Lists.map(earlier, Failure::example)), Example::rows);
        int lastRun = check.postgres().runs() + MAX_ON_POSTGRES;
        return new Variations(model, domains, premises, seeds)
                .stream(PATIENCE, check::sawSomethingNew)
                        .takeWhile(unused -> check.postgres().runs() < lastRun)
                        .flatMap(example -> test(example, premises).stream())
                        .findFirst();
    }

    private Optional<Failure> test(Example example, PremiseSet premises) {
        Gap gap = check.gapOn(example);
        if (gap.isClosedBy(premises.allowances())) {
            passed.add(example);
            return Optional.empty();
        }
        return Optional.of(Failure.of(example, gap, offered));
    }

    /** The failure on a database that breaks as few premises as it can, so that it points at its cause. */
    Failure narrow(Failure found, PremiseSet chosen) {
        Optional<Failure> real = bent(found, offered, chosen);
        if (real.isPresent()) {
            return real.get();
        }
        Failure narrowest = found;
        for (Premise premise : found.broken().members()) {
            PremiseSet broken = narrowest.broken();
            if (broken.contains(premise)) {
                PremiseSet wanted = offered.filter(each -> each.equals(premise) || !broken.contains(each));
                narrowest = bent(narrowest, wanted, chosen).orElse(narrowest);
            }
        }
        return narrowest;
    }

    private Optional<Failure> bent(Failure failure, PremiseSet wanted, PremiseSet chosen) {
        return bender.bend(failure.example().rows(), wanted)
                .map(model::example)
                .map(example -> Failure.of(example, check.gapOn(example), offered))
                .filter(still -> !still.gap().isClosedBy(chosen.allowances()));
    }
}
