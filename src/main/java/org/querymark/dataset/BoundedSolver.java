package org.querymark.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.querymark.query.Aggregate;
import org.querymark.query.Between;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Trees;

/**
 * Asks Z3 for a small database with some property. It finds what chance will not hit, such as a sum that lands on a
 * bound. Finding nothing proves nothing, and what it finds is only a candidate.
 */
final class BoundedSolver {
    private static final List<Integer> ROWS_PER_TABLE = List.of(1, 2, 3, 4);
    private static final int MAX_TERMS = 2_500;
    private static final int RESOURCES = 150_000;

    private final Supplier<Optional<String>> problem;

    /** {@code problem} says why Z3 cannot be used, if it cannot. It is not asked before there is something to solve. */
    BoundedSolver(Supplier<Optional<String>> problem) {
        this.problem = problem;
    }

    Optional<String> problem() {
        return problem.get();
    }

    /** Whether the query compares a number that it computes, other than a count, which varying a database soon finds. */
    static boolean isNeededFor(Query query) {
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
    Optional<Draft> separate(Stock stock, Query first, Query second, List<Integer> columnsOfSecond) {
        if (first.width() != second.width()) {
            return Optional.empty();
        }
        return solve(stock, unknown -> {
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
    Optional<Draft> satisfy(Stock stock, Query query) {
        return solve(
                stock,
                unknown -> unknown.formula()
                        .or(new QueryEncoder(unknown)
                                .encode(Simulation.withoutViews(query), Map.of()).stream()
                                        .map(Term.Tuple::present)
                                        .toList()));
    }

    /** A database with a row in this table. */
    Optional<Draft> fill(Stock stock, int table) {
        return solve(stock, unknown -> unknown.tuples(table).get(0).present());
    }

    /** Few rows first: they are solved much faster, and make the better counterexample. */
    private Optional<Draft> solve(Stock stock, Function<UnknownDatabase, String> goal) {
        int resources = RESOURCES;
        try {
            for (int rows : ROWS_PER_TABLE) {
                UnknownDatabase unknown = new UnknownDatabase(stock, rows, new Formula(MAX_TERMS));
                unknown.formula().require(goal.apply(unknown));
                if (problem().isPresent()) {
                    break;
                }
                Z3.Attempt attempt = Z3.solve(unknown, resources);
                resources -= attempt.resourcesUsed();
                Optional<Draft> found = attempt.solution().filter(stock.constraints()::holdIn);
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
