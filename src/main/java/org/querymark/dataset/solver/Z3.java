package org.querymark.dataset.solver;

import com.microsoft.z3.BoolExpr;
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
import org.querymark.dataset.rows.MemoryDatabase;

/** The one place that touches Z3, whose native library may not load. */
public final class Z3 {
    private static final Logger LOG = Logger.getLogger(Z3.class.getName());

    /** Only a last guard: the count of resources ends a search long before. */
    private static final int TIMEOUT_MILLISECONDS = 20_000;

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
                LOG.warning(() -> "Z3 cannot be loaded, so datasets come from seeded generation alone: " + cause);
                return Optional.of(cause);
            }
        }
    }

    /** Why the native library does not load, if it does not. */
    public static Optional<String> problem() {
        return Library.PROBLEM;
    }

    /** {@code solution} is empty if there is none, or none was found with the resources at hand. */
    record Attempt(Optional<MemoryDatabase> solution, int resourcesUsed) {}

    /** Resources are Z3's own count of its steps, which is the same on any machine. */
    static Attempt solve(UnknownDatabase unknown, int resources) {
        try (Context context = new Context()) {
            Solver solver = context.mkSimpleSolver();
            Params bounds = context.mkParams();
            bounds.add("rlimit", resources);
            bounds.add("timeout", TIMEOUT_MILLISECONDS);
            // The older arithmetic solver gives up on hard products of unknowns, where the newer one digs in.
            bounds.add("arith.solver", 2);
            solver.setParameters(bounds);
            solver.fromString(unknown.formula().text());
            Status status = solver.check();
            Statistics.Entry used = solver.getStatistics().get("rlimit count");
            int resourcesUsed = used == null ? resources : used.getUIntValue();
            if (status != Status.SATISFIABLE) {
                return new Attempt(Optional.empty(), resourcesUsed);
            }
            Model model = solver.getModel();
            Map<String, BigInteger> values = new HashMap<>();
            Arrays.stream(model.getConstDecls())
                    .forEach(variable ->
                            values.put(variable.getName().toString(), number(model.getConstInterp(variable))));
            return new Attempt(
                    Optional.of(unknown.read(variable -> values.getOrDefault(variable, BigInteger.ZERO))),
                    resourcesUsed);
        }
    }

    private static BigInteger number(Expr<?> value) {
        return value instanceof IntNum whole
                ? whole.getBigInteger()
                : value instanceof BoolExpr && value.isTrue() ? BigInteger.ONE : BigInteger.ZERO;
    }
}
