package org.querymark.solver;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;

/** Loads Z3, and has it find solutions and contradictions. Resources are Z3's own count of its steps, which is the same on any machine. */
public final class Z3 {
    private static final Logger LOG = Logger.getLogger(Z3.class.getName());

    /** Only a last guard: the count of resources ends a search long before. */
    private static final int MAX_MILLISECONDS = 20_000;

    /** An axiom brings in rows, to which axioms apply in turn: at once up to this depth, and then only as a last resort. */
    private static final double EAGER_DEPTH = 4;

    private static final double MAX_DEPTH = 8;

    private Z3() {}

    /** Loads the library on first use, which many runs never reach. */
    private static final class Library {
        static final Optional<String> PROBLEM = load();

        private static Optional<String> load() {
            try {
                new Context().close();
                return Optional.empty();
            } catch (LinkageError | RuntimeException failure) {
                String cause = String.valueOf(failure.getCause() == null ? failure : failure.getCause());
                LOG.warning(() -> "Z3 cannot be loaded, so proofs come from the rules alone, and datasets from seeded"
                        + " generation alone: " + cause);
                return Optional.of(cause);
            }
        }
    }

    /** Why the native library does not load, if it does not. Nothing else in this package may be called then. */
    public static Optional<String> problem() {
        return Library.PROBLEM;
    }

    /**
     * What a search found.
     *
     * @param values the integer and Boolean (1 or 0) constants by name, without those that may have any value; empty if
     *     there is no solution, or none was found with the resources at hand
     */
    public record Solution(Optional<Map<String, BigInteger>> values, int resourcesUsed) {}

    /** Whether a script was shown to have no solution. */
    record Refutation(boolean found, int resourcesUsed) {}

    /** Seeks a contradiction. Axioms are used only where their patterns match, and only a few steps deep. */
    static Refutation refute(String script, int resources) {
        try (Context context = new Context()) {
            Params settings = bounds(context, resources);
            settings.add("auto_config", false);
            settings.add("mbqi", false);

            settings.add("arith.nl", false);
            settings.add("qi.eager_threshold", EAGER_DEPTH);
            settings.add("qi.lazy_threshold", MAX_DEPTH);
            Solver solver = solver(context, settings, script);
            return new Refutation(solver.check() == Status.UNSATISFIABLE, resourcesUsed(solver, resources));
        }
    }

    /** Seeks values that make all assertions of the script true. */
    public static Solution solve(String script, int resources) {
        try (Context context = new Context()) {
            Solver solver = solver(context, bounds(context, resources), script);
            Status status = solver.check();
            int resourcesUsed = resourcesUsed(solver, resources);
            if (status != Status.SATISFIABLE) {
                return new Solution(Optional.empty(), resourcesUsed);
            }
            Model model = solver.getModel();
            Map<String, BigInteger> values = new HashMap<>();
            Arrays.stream(model.getConstDecls())
                    .forEach(variable ->
                            values.put(variable.getName().toString(), number(model.getConstInterp(variable))));
            return new Solution(Optional.of(values), resourcesUsed);
        }
    }

    private static Params bounds(Context context, int resources) {
        Params bounds = context.mkParams();
        bounds.add("rlimit", resources);
        bounds.add("timeout", MAX_MILLISECONDS);
        // The older arithmetic solver gives up on hard products of unknowns, where the newer one digs in.
        bounds.add("arith.solver", 2);
        return bounds;
    }

    private static Solver solver(Context context, Params settings, String script) {
        Solver solver = context.mkSimpleSolver();
        solver.setParameters(settings);
        solver.fromString(script);
        return solver;
    }

    private static int resourcesUsed(Solver solver, int given) {
        Statistics.Entry used = solver.getStatistics().get("rlimit count");
        return used == null ? given : used.getUIntValue();
    }

    private static BigInteger number(Expr<?> value) {
        return value instanceof IntNum whole
                ? whole.getBigInteger()
                : value.isTrue() ? BigInteger.ONE : BigInteger.ZERO;
    }
}
