package org.querymark.dataset.solver;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;
import org.querymark.query.Between;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.solver.Z3;

/**
 * Asks Z3 for a small database with some property. It finds what chance will not hit, such as a sum that lands on a
 * bound. Finding nothing proves nothing, and what it finds is only a candidate.
 */
public final class BoundedSolver {
    private static final List<Integer> ROWS_PER_TABLE = List.of(1, 2, 3, 4);
    private static final int MAX_TERMS = 2_500;
    private static final int RESOURCES = 150_000;

    private final Supplier<Optional<String>> problem;

    /** {@code problem} says why Z3 cannot be used, if it cannot. It is not asked before there is something to solve. */
    public BoundedSolver(Supplier<Optional<String>> problem) {
        this.problem = problem;
    }

    public Optional<String> problem() {
        return problem.get();
    }

    /** Whether the query compares a number that it computes, other than a count, which varying a database soon finds. */
    public static boolean isNeededFor(Query query) {
        boolean computes = Trees.anyMatch(
                query,
                node -> node instanceof Expression value
                        && value.type().isNumber()
                        && (node instanceof Operation
                                || (node instanceof Aggregate call
                                        && (call.name().equals("sum")
                                                || call.name().equals("avg")))));
        return computes
                && Trees.anyMatch(
                        query,
                        node -> (node instanceof Comparison || node instanceof Between || node instanceof InList)
                                && node.children().get(0) instanceof Expression operand
                                && operand.type().isNumber()
                                && !(node instanceof Comparison join
                                        && join.left() instanceof ColumnRef
                                        && join.right() instanceof ColumnRef));
    }

    /** A database on which some row is in one result more often than in the other. */
    public Optional<MemoryDatabase> separate(
            Domains domains, Query first, Query second, List<Integer> columnsOfSecond) {
        if (first.width() != second.width()) {
            return Optional.empty();
        }
        return solve(domains, unknown -> {
            Formula formula = unknown.formula();
            QueryEncoder encoder = new QueryEncoder(unknown);
            List<Term> row = Stream.generate(() -> new Term(formula.variable("Real"), formula.variable("Bool")))
                    .limit(first.width())
                    .toList();
            List<Term.Tuple> firstRows = encoder.encode(Simulation.withoutViews(first), Map.of());
            List<Term.Tuple> secondRows = encoder.encode(Simulation.withoutViews(second), Map.of()).stream()
                    .map(tuple -> new Term.Tuple(
                            tuple.present(),
                            columnsOfSecond.stream().map(tuple.terms()::get).toList()))
                    .toList();
            return formula.not(formula.test(
                    "=",
                    formula.count(encoder.matches(row, firstRows)),
                    formula.count(encoder.matches(row, secondRows))));
        });
    }

    /** A database on which the query gives a row. */
    public Optional<MemoryDatabase> satisfy(Domains domains, Query query) {
        return solve(
                domains,
                unknown -> unknown.formula()
                        .or(new QueryEncoder(unknown)
                                .encode(Simulation.withoutViews(query), Map.of()).stream()
                                        .map(Term.Tuple::present)
                                        .toList()));
    }

    /** A database with a row in this table. */
    public Optional<MemoryDatabase> fill(Domains domains, int table) {
        return solve(domains, unknown -> unknown.tuples(table).get(0).present());
    }

    /** Few rows first: they are solved much faster, and make the better counterexample. */
    private Optional<MemoryDatabase> solve(Domains domains, Function<UnknownDatabase, String> goal) {
        int resources = RESOURCES;
        try {
            for (int rows : ROWS_PER_TABLE) {
                UnknownDatabase unknown = new UnknownDatabase(domains, rows, new Formula(MAX_TERMS));
                unknown.formula().require(goal.apply(unknown));
                if (problem().isPresent()) {
                    break;
                }
                Z3.Solution attempt = Z3.solve(unknown.formula().text(), resources);
                resources -= attempt.resourcesUsed();
                Optional<MemoryDatabase> found = attempt.values()
                        .map(values -> unknown.read(variable -> values.getOrDefault(variable, BigInteger.ZERO)))
                        .filter(domains.constraints()::holdIn);
                // More rows take several times the work, so there is no point in starting on too little.
                if (found.isPresent() || resources < 2L * attempt.resourcesUsed()) {
                    return found;
                }
            }
        } catch (Formula.TooLarge | SimulationStop beyondTheEncoding) {
            return Optional.empty();
        }
        return Optional.empty();
    }
}
