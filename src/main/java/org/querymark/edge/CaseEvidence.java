package org.querymark.edge;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.dataset.Evidence;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.mistake.MistakeKind;

/** Makes a small database that shows one of an answer's edge cases and none of the others. For one thread. */
final class CaseEvidence {
    private static final int MAX_TRIES = 3;

    /** Rows that would only keep these premises are of no use to a reader. */
    private static final Set<MistakeKind> NEED_ROWS = EnumSet.of(MistakeKind.EMPTY_TABLE, MistakeKind.UNMATCHED_ROWS);

    record Shown(Example example, Evidence evidence) {}

    private final Model model;
    private final Domains domains;
    private final AnswerCheck check;
    private final PremiseSet others;

    /** {@code others} are the premises of the answer's other cases. */
    CaseEvidence(Model model, Domains domains, AnswerCheck check, PremiseSet others) {
        this.model = model;
        this.domains = domains;
        this.check = check;
        this.others = others;
    }

    boolean shows(Example example) {
        return others.holdsIn(example.rows()) && check.failsOn(example, others);
    }

    /** From one of the answer's failures, as PostgreSQL confirms it. */
    Optional<Shown> from(List<Failure> failures, PremiseSet offered) {
        return failures.stream()
                .filter(failure -> !failure.isExcusedBy(others))
                .sorted(Comparator.comparingInt(
                        failure -> failure.broken().members().size()))
                .limit(MAX_TRIES)
                .map(failure -> shrunk(failure, offered))
                // Where the answer leaves rows tied, the order in which they are stored decides.
                .flatMap(rows -> confirmed(rows).or(() -> confirmed(rows.reversed())).stream())
                .findFirst();
    }

    private MemoryDatabase shrunk(Failure failure, PremiseSet offered) {
        PremiseSet kept =
                offered.filter(premise -> !failure.broken().contains(premise) && !NEED_ROWS.contains(premise.kind()));
        Shrinker shrinker = new Shrinker(
                model.context().constraints(),
                rows -> kept.holdsIn(rows) && !domains.hasCycle(rows) && shows(model.example(rows)));
        return shrinker.removeRows(
                shrinker.plainer(shrinker.removeRowsAndParents(failure.example().rows()), domains));
    }

    private Optional<Shown> confirmed(MemoryDatabase rows) {
        Example example = model.example(rows);
        return check.postgres()
                .differenceOn(example.handle().get())
                .map(difference -> new Shown(example, new Evidence(rows.toDataset(), difference)));
    }
}
