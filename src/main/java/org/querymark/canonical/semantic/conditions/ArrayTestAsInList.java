package org.querymark.canonical.semantic.conditions;

import java.util.List;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/**
 * Reads {@code = ANY (ARRAY[...])} as IN and {@code <> ALL} as NOT IN. PostgreSQL prints checks and views this way.
 *
 * <pre>{@code
 *     x = ANY (ARRAY[1, 2])
 * =>  x IN (1, 2)
 * }</pre>
 */
public final class ArrayTestAsInList extends Rule<Opaque> {
    public ArrayTestAsInList() {
        super(Opaque.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Opaque test, Scope scope) {
        boolean negated = test.fragments().equals(List.of("", " <> all (", ")"));
        if (!negated && !test.fragments().equals(List.of("", " = any (", ")"))) {
            return test;
        }
        Expression list = test.operands().get(1);
        boolean asText = list instanceof Cast cast && cast.type().name().equals("text[]");
        if (!((asText ? ((Cast) list).operand() : list) instanceof Opaque array)
                || !array.fragments().get(0).startsWith("array[")) {
            return test;
        }
        List<Expression> values = Lists.map(array.operands(), Types::settled);
        boolean uniform = !values.isEmpty()
                && values.stream()
                        .allMatch(value -> Types.compareExactly(
                                        value.type(), test.operands().get(0).type())
                                && (!asText || value.type().kind() == SqlType.Kind.TEXT));
        return uniform ? new InList(test.operands().get(0), values, negated) : test;
    }
}
