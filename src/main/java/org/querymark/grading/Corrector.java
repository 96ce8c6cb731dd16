package org.querymark.grading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.edit.change.Budget;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.Fixer;
import org.querymark.edit.search.RuleCounts;
import org.querymark.parse.ParsedQuery;
import org.querymark.repair.Repair;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.support.Lists;

/** Finds what is charged to an answer that is not right: repairs if it is invalid, then edits. Thread-safe. */
final class Corrector {
    private final Installation installation;
    private final Validity validity;
    private final ModelAnswers models;
    private final Weights weights;
    private final Marking marking;
    private final FixTests tests;
    private final Fixer fixer;

    /** @param classAnswers all that a class has handed in, if it is graded as a whole */
    Corrector(
            AssignmentGrader assignment,
            Question question,
            ModelAnswers models,
            FixTests tests,
            List<String> classAnswers) {
        this.installation = assignment.installation();
        this.validity = assignment.validity();
        this.models = models;
        this.weights = assignment.assignment().weights().overriddenBy(question.weights());
        this.tests = tests;
        this.marking = Marking.of(assignment.assignment(), question);
        this.fixer = new Fixer(
                assignment.schema(),
                models.canonicalizer(),
                weights,
                models.statements(),
                () -> tests.seeminglyRight(classAnswers));
    }

    RuleCounts counts() {
        return fixer.counts();
    }

    /** @param watch is given the test of the answer's edits, and gives the one to use */
    Fix ofWrong(Attempt answer, List<Counterexample> evidence, SearchMode mode, UnaryOperator<FixTest> watch) {
        return inTime(() -> Optional.of(fix(
                        answer,
                        watch.apply(tests.forWrong(answer, evidence)),
                        mode,
                        Fixer.budget(answer.text(), mode),
                        Double.POSITIVE_INFINITY)))
                .or(() -> ofRunaway(answer, mode))
                .orElseGet(() -> fixer.byWords(answer.text().text(), tests.byProofAlone()));
    }

    /** An answer that has edge cases and nothing else is shown first the databases that show just those. */
    List<Counterexample> evidence(Attempt answer, List<Counterexample> found, Fix fix) {
        return fix.hasOnlyEdgeCases() ? Lists.concat(tests.ofEdgeCases(answer, found), found) : found;
    }

    /** If the edits of an answer are too slow to be run, only proofs can tell which are right. */
    Optional<Fix> ofRunaway(Attempt answer, SearchMode mode) {
        return inTime(() -> Optional.ofNullable(answer.parsed())
                .map(parsed -> fixer.fix(
                        parsed,
                        tests.byProofAlone(),
                        mode,
                        Fixer.budget(answer.text(), mode),
                        Double.POSITIVE_INFINITY)));
    }

    Optional<Fix> ofInvalid(Attempt answer, SearchMode mode) {
        try {
            return installation.rationed(() -> repaired(answer, tests.forInvalid(), mode));
        } catch (OutOfTimeException tooSlow) {
            return inTime(() -> repaired(answer, tests.byProofAlone(), mode));
        }
    }

    private Optional<Fix> inTime(Supplier<Optional<Fix>> work) {
        try {
            return installation.rationed(work);
        } catch (OutOfTimeException tooSlow) {
            return Optional.empty();
        }
    }

    private Fix fix(Attempt answer, FixTest test, SearchMode mode, Budget budget, double bound) {
        ParsedQuery parsed = answer.parsed();
        return parsed == null
                ? fixer.byWords(answer.text().text(), test)
                : fixer.fix(parsed, test, mode, budget, bound);
    }

    /** The best of fixing each repaired text and, where only grouping or types are at fault, the answer as it is. */
    private Optional<Fix> repaired(Attempt answer, FixTest test, SearchMode mode) {
        List<Repair> repairs = validity.repairs(answer.text(), models.statements(), weights);
        Repair right = repairs.stream()
                .filter(repair -> test.confirms(repair.sql()))
                .findFirst()
                .orElse(null);
        Fix best = right == null ? null : new Fix(right.edits(), List.of(), fixer.modelSize(), right.sql(), true);
        Budget budget = Fixer.budget(answer.text(), mode);
        for (Repair repair : repairs) {
            if (!repair.equals(right) && (best == null || repair.cost() + weights.least() < best.cost())) {
                Fix further = fix(models.read(repair.sql()), test, mode, budget, bound(best));
                best = better(best, further.withEdits(repair.followedBy(further.edits())));
            }
        }
        if (right == null && answer.parsed() != null) {
            Fix direct = fix(answer, test, mode, budget, bound(best));
            best = direct.needsAnotherApproach() && best != null ? best : better(best, direct);
        }
        return Optional.ofNullable(best);
    }

    private static double bound(@Nullable Fix best) {
        return best == null || best.needsAnotherApproach() ? Double.POSITIVE_INFINITY : best.cost();
    }

    /** Edits that a student can follow are better than another approach, whatever they cost. */
    private Fix better(@Nullable Fix best, Fix found) {
        Comparator<Fix> order = Comparator.comparing(Fix::needsAnotherApproach)
                .thenComparingDouble(fix -> marking.loss(fix.edits(), fix.modelSize()))
                .thenComparingDouble(Fix::share);
        return best == null || order.compare(found, best) < 0 ? found : best;
    }
}
