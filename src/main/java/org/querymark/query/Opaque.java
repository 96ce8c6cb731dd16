package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/**
 * SQL that the rules do not understand, compared by structure: fixed text around operands that they do. It may be
 * NULL whatever its operands are, and need not be when they are.
 *
 * @param fragments the text before each operand and after the last, in lower case
 */
public record Opaque(Kind kind, List<String> fragments, List<Expression> operands, SqlType type) implements Expression {
    public enum Kind {
        /** One value for each row: a unary minus, EXTRACT, IS TRUE, an array. */
        SCALAR,
        /** An aggregate, such as one WITHIN GROUP. */
        AGGREGATE,
        /** ROLLUP, CUBE or GROUPING SETS, as a key of GROUP BY. Nothing that holds for plain groups holds for it. */
        GROUPING_SETS
    }

    public Opaque {
        fragments = List.copyOf(fragments);
        operands = List.copyOf(operands);
        if (fragments.size() != operands.size() + 1) {
            throw new IllegalArgumentException("There must be one fragment more than operands");
        }
    }

    @Override
    public Node rebuild(Children children) {
        return new Opaque(kind, fragments, children.of(operands), type);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(operands, test);
    }
}
