package org.querymark.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.support.Lists;

/** The questions to Z3 that together show two results to be the same bag of rows. */
final class Equivalence {
    /** A self-join's tables are paired in at most so many ways. */
    private static final int MAX_PAIRINGS = 6;

    /** The branches of a result, and whether DISTINCT is still to be applied to them. */
    record Side(List<Branch> branches, boolean distinct) {}

    private final Encoding encoding;
    private final Theory theory;

    Equivalence(Encoding encoding) {
        this.encoding = encoding;
        theory = encoding.theory();
    }

    Optional<Proof.Method> prove(Side written, Side writtenModel) {
        Side answer = withoutLookups(written);
        Side model = withoutLookups(writtenModel);
        if (!answer.distinct() && !model.distinct() && agreeRowByRow(answer.branches(), model.branches())) {
            return Optional.of(Proof.Method.ROW_BY_ROW);
        }
        boolean sameSet = hasNoDuplicates(model)
                && hasNoDuplicates(answer)
                && contains(model.branches(), answer.branches())
                && contains(answer.branches(), model.branches());
        return sameSet ? Optional.of(Proof.Method.CONTAINMENT) : Optional.empty();
    }

    private Side withoutLookups(Side side) {
        return new Side(Lists.map(side.branches(), encoding.tables()::withoutLookups), side.distinct());
    }

    private boolean contains(List<Branch> larger, List<Branch> smaller) {
        Choices choices = encoding.choices();
        return smaller.stream()
                .allMatch(branch -> theory.rulesOut(branch.condition()
                        .and(choices.exists(choices.matching(larger, branch.values()))
                                .not())));
    }

    private boolean hasNoDuplicates(Side side) {
        List<Branch> branches = side.branches();
        List<Term> repeats = new ArrayList<>();
        for (int i = 0; i < branches.size() && !side.distinct(); i++) {
            Branch one = branches.get(i);
            // Values without an order may be equal though they are not the very same, so they tell no rows apart.
            UnaryOperator<Branch> ordered = branch -> branch.giving(Lists.map(
                    branch.values(), value -> Value.isOrdered(value.type()) ? value : Value.nullOf(value.type())));
            for (int j = i; j < branches.size(); j++) {
                Branch other = encoding.tables().copy(branches.get(j));
                Term twoRows = i == j ? one.isAt(other.rows()).not() : Term.TRUE;
                repeats.add(Term.all(List.of(
                        twoRows,
                        one.condition(),
                        other.condition(),
                        ordered.apply(one).gives(ordered.apply(other).values()))));
            }
        }
        return theory.rulesOut(Term.any(repeats));
    }

    /** Whether each way to pick rows of some tables gives the same result rows in both, and equally often. */
    private boolean agreeRowByRow(List<Branch> answer, List<Branch> model) {
        Set<List<String>> joins = new LinkedHashSet<>(Lists.map(Lists.concat(answer, model), Branch::tables));
        for (List<String> join : joins) {
            List<Branch> mine = Lists.filter(answer, branch -> branch.tables().equals(join));
            List<Branch> theirs = Lists.filter(model, branch -> branch.tables().equals(join));
            List<Term> rows = Lists.concat(mine, theirs).get(0).rows();
            List<Branch> fixed = Lists.map(theirs, branch -> branch.at(rows));
            boolean agree = Permutations.of(
                            rows.size(),
                            (from, to) -> join.get(from).equals(join.get(to)),
                            mine.isEmpty() || theirs.isEmpty() ? 1 : MAX_PAIRINGS)
                    .stream()
                    .anyMatch(order -> theory.rulesOut(differ(
                            Lists.map(mine, branch -> branch.at(Lists.map(order, rows::get))), fixed)));
            if (!agree) {
                return false;
            }
        }
        return true;
    }

    /** Some result row comes more often from the one list of branches than from the other. */
    private Term differ(List<Branch> mine, List<Branch> theirs) {
        if (mine.size() == 1 && theirs.size() == 1) {
            Branch one = mine.get(0);
            Branch other = theirs.get(0);
            List<Term> facts = IntStream.range(0, one.values().size())
                    .mapToObj(i -> encoding.sums()
                            .cancelling(
                                    one.values().get(i).number(),
                                    other.values().get(i).number()))
                    .toList();
            return Term.all(facts)
                    .and(one.condition()
                            .choose(
                                    other.condition()
                                            .and(one.gives(other.values()))
                                            .not(),
                                    other.condition()));
        }
        return Term.any(Lists.map(
                Lists.concat(mine, theirs),
                row -> row.condition()
                        .and(timesGiven(row, mine)
                                .isEqualTo(timesGiven(row, theirs))
                                .not())));
    }

    private static Term timesGiven(Branch row, List<Branch> branches) {
        return Term.sum(Lists.map(
                branches,
                branch -> branch.condition().and(branch.gives(row.values())).asNumber()));
    }
}
