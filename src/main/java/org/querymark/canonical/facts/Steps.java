package org.querymark.canonical.facts;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Operation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** How finely an exact number can vary. */
public final class Steps {
    private static final int MAX_DECIMALS = 20;

    private Steps() {}

    /** Whether the expression never has a fraction: an integer, a {@code numeric(p,0)} or a sum of such. */
    public static boolean isWhole(Expression expression) {
        return decimals(expression) == 0;
    }

    /** The least distance between two of its values; zero if there is none. */
    static BigDecimal of(Expression expression) {
        int decimals = decimals(expression);
        return decimals < 0 || decimals > MAX_DECIMALS ? BigDecimal.ZERO : BigDecimal.ONE.movePointLeft(decimals);
    }

    /** How many digits it can have after the point; negative if there is no bound. */
    private static int decimals(Expression expression) {
        SqlType type = expression.type();
        if (!Types.isExactNumber(type)) {
            return -1;
        } else if (type.kind() == SqlType.Kind.INTEGER) {
            return 0;
        } else if (expression instanceof Aggregate sum && sum.name().equals("sum")) {
            return decimals(sum.arguments().get(0));
        } else if (expression instanceof ScalarSubquery scalar && scalar.query() instanceof Select select) {
            return decimals(select.outputs().get(0).expression());
        } else if (expression instanceof Operation operation
                && (operation.operator().equals("+") || operation.operator().equals("-"))) {
            return mostDecimals(List.of(operation.left(), operation.right()));
        } else if (expression instanceof FunctionCall call && call.name().equals("coalesce")) {
            return mostDecimals(call.arguments());
        }
        return type.scale();
    }

    private static int mostDecimals(List<Expression> operands) {
        List<Integer> decimals = Lists.map(operands, Steps::decimals);
        return Collections.min(decimals) < 0 ? -1 : Collections.max(decimals);
    }
}
