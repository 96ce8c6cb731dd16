package org.querymark.grading;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Mender;
import org.querymark.edit.Mending;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.parse.ParsedQuery;
import org.querymark.repair.Repair;

/** Finds what is charged to an answer that is not right: repairs if it is invalid, then edits. Thread-safe. */
final class Corrector {
    private final Validity validity;
    private final ModelAnswers models;
    private final Weights weights;
    private final Mender mender;
    private final FixOracle oracle;

    Corrector(AssignmentGrader assignment, Question question, ModelAnswers models, Examiner examiner) {
        this.validity = assignment.validity();
        this.models = models;
        this.weights = assignment.assignment().weights().overriddenBy(question.weights());
        this.mender = new Mender(assignment.schema(), models.canonicalizer(), weights, models.statements());
        this.oracle = new FixOracle(validity, models, examiner);
    }

    Mending ofWrong(Attempt answer, SearchMode mode) {
        ParsedQuery parsed = answer.parsed();
        Mending mending = parsed == null ? null : mender.mend(parsed, oracle, mode);
        return mending == null || mending.edits().isEmpty()
                ? mender.rewrite(answer.text().text())
                : mending;
    }

    /** For a valid answer that breaks a limit. */
    Optional<Mending> ofRunaway(Attempt answer, SearchMode mode) {
        return Optional.ofNullable(answer.parsed())
                .map(parsed -> mender.mend(parsed, oracle.byProofAlone(), mode))
                .filter(mending -> !mending.edits().isEmpty());
    }

    /** The best of mending each repaired text and, where only grouping or types are at fault, the answer as it is. */
    Optional<Mending> ofInvalid(Attempt answer, SearchMode mode) {
        Mending best = null;
        for (Repair repair : validity.repairs(answer.text(), models.statements(), weights)) {
            if (best != null && repair.cost() >= best.cost()) {
                continue;
            }
            if (oracle.confirms(repair.sql())) {
                best = better(best, new Mending(repair.edits(), largestModel(), repair.sql()));
                break;
            }
            Mending further = ofWrong(models.read(repair.sql()), mode);
            best = better(
                    best, new Mending(repair.followedBy(further.edits()), further.modelSize(), further.fixedSql()));
        }
        ParsedQuery parsed = answer.parsed();
        if (parsed != null) {
            Mending direct = mender.mend(parsed, oracle, mode);
            best = !direct.edits().isEmpty() && oracle.confirms(direct.fixedSql()) ? better(best, direct) : best;
        }
        return Optional.ofNullable(best);
    }

    /** An answer that its repairs make right is held against the model answer that leaves it the best marks. */
    private double largestModel() {
        return IntStream.range(0, models.statements().size())
                .mapToDouble(mender::modelSize)
                .max()
                .orElseThrow();
    }

    private static Mending better(@Nullable Mending best, Mending other) {
        return best == null || other.cost() * best.modelSize() < best.cost() * other.modelSize() ? other : best;
    }
}
