package org.querymark.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Costs;
import org.querymark.edit.Mender;
import org.querymark.edit.Mending;
import org.querymark.edit.Oracle;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.parse.ParsedQuery;
import org.querymark.repair.Repair;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.OutOfTimeException;

/** Finds what is charged to an answer that is not right: repairs if it is invalid, then edits. Thread-safe. */
final class Corrector {
    private final Installation installation;
    private final Validity validity;
    private final ModelAnswers models;
    private final Weights weights;
    private final double cheapestEdit;
    private final Mender mender;
    private final FixOracle oracles;

    Corrector(AssignmentGrader assignment, Question question, ModelAnswers models, Examiner examiner) {
        this.installation = assignment.installation();
        this.validity = assignment.validity();
        this.models = models;
        this.weights = assignment.assignment().weights().overriddenBy(question.weights());
        this.cheapestEdit = Costs.SLIP * weights.least();
        this.mender = new Mender(assignment.schema(), models.canonicalizer(), weights, models.statements());
        this.oracles = new FixOracle(validity, models, examiner);
    }

    Mending ofWrong(Attempt answer, List<Counterexample> evidence, SearchMode mode) {
        return inTime(() -> Optional.of(mend(answer, oracle(evidence), mode)), () -> byProof(answer, mode))
                .orElseGet(() -> mender.rewrite(answer.text().text()));
    }

    Oracle oracle(List<Counterexample> evidence) {
        return oracles.forWrong(evidence);
    }

    Mending mend(Attempt answer, Oracle oracle, SearchMode mode) {
        ParsedQuery parsed = answer.parsed();
        Mending mending = parsed == null ? null : mender.mend(parsed, oracle, mode);
        return mending == null || mending.edits().isEmpty()
                ? mender.rewrite(answer.text().text())
                : mending;
    }

    /** For a valid answer that breaks a limit. */
    Optional<Mending> ofRunaway(Attempt answer, SearchMode mode) {
        return inTime(() -> byProof(answer, mode));
    }

    Optional<Mending> ofInvalid(Attempt answer, SearchMode mode) {
        return inTime(
                () -> repaired(answer, oracles.forInvalid(), mode),
                () -> repaired(answer, oracles.byProofAlone(), mode));
    }

    /** If the edits of an answer are too slow to be run, only proofs can tell which are right. */
    private Optional<Mending> inTime(Supplier<Optional<Mending>> byRunning, Supplier<Optional<Mending>> byProof) {
        try {
            return installation.rationed(byRunning);
        } catch (OutOfTimeException tooSlow) {
            return inTime(byProof);
        }
    }

    private Optional<Mending> inTime(Supplier<Optional<Mending>> byProof) {
        try {
            return installation.rationed(byProof);
        } catch (OutOfTimeException tooSlowToPlan) {
            return Optional.empty();
        }
    }

    private Optional<Mending> byProof(Attempt answer, SearchMode mode) {
        return Optional.ofNullable(answer.parsed())
                .map(parsed -> mender.mend(parsed, oracles.byProofAlone(), mode))
                .filter(mending -> !mending.edits().isEmpty());
    }

    /** The best of mending each repaired text and, where only grouping or types are at fault, the answer as it is. */
    private Optional<Mending> repaired(Attempt answer, Oracle oracle, SearchMode mode) {
        List<Repair> repairs = validity.repairs(answer.text(), models.statements(), weights);
        Repair right = repairs.stream()
                .filter(repair -> oracle.confirms(repair.sql()))
                .findFirst()
                .orElse(null);
        Mending best = right == null ? null : new Mending(right.edits(), largestModel(), right.sql());
        for (Repair repair : repairs) {
            if (!repair.equals(right) && mayImprove(best, repair.cost())) {
                Attempt repaired = models.read(repair.sql());
                Optional<Mending> further = isFar(best)
                        ? Optional.of(mend(repaired, oracle, mode))
                        : undercutting(best, repaired, oracle, mode);
                best = better(
                        best,
                        further.map(mending -> new Mending(
                                repair.followedBy(mending.edits()), mending.modelSize(), mending.fixedSql())));
            }
        }
        if (right == null && mayImprove(best, 0)) {
            best = better(
                    best,
                    undercutting(best, answer, oracle, mode).filter(direct -> oracle.confirms(direct.fixedSql())));
        }
        return Optional.ofNullable(best);
    }

    private Optional<Mending> undercutting(@Nullable Mending best, Attempt answer, Oracle oracle, SearchMode mode) {
        double bound = best == null || isFar(best)
                ? Double.POSITIVE_INFINITY
                : best.cost() / best.modelSize() * largestModel();
        return Optional.ofNullable(answer.parsed())
                .flatMap(parsed -> mender.mendForLess(parsed, oracle, mode, bound))
                .filter(mending -> !mending.edits().isEmpty());
    }

    /** Edits that take over half the marks may be charged less than they cost, so that their cost is no bound. */
    private static boolean isFar(@Nullable Mending best) {
        return best == null || 2 * best.cost() >= best.modelSize();
    }

    /** Whether a search is worth its time after so much is spent: it will find at least one edit. */
    private boolean mayImprove(@Nullable Mending best, double spent) {
        return best == null || spent + cheapestEdit < best.cost();
    }

    /** An answer that its repairs make right is held against the model answer that leaves it the best marks. */
    private double largestModel() {
        return IntStream.range(0, models.statements().size())
                .mapToDouble(mender::modelSize)
                .max()
                .orElseThrow();
    }

    private static @Nullable Mending better(@Nullable Mending best, Optional<Mending> found) {
        return found.filter(other -> best == null || other.cost() * best.modelSize() < best.cost() * other.modelSize())
                .orElse(best);
    }
}
