package org.querymark.canonical.parts;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Puts expressions in the place of columns, at any depth. */
public final class Substitution {
    private final Function<ColumnRef, Expression> replacement;

    /** {@code replacement} gives back the very column where it is to stay. */
    public Substitution(Function<ColumnRef, Expression> replacement) {
        this.replacement = replacement;
    }

    public static Substitution ofColumns(Map<ColumnRef, ? extends Expression> replacements) {
        return new Substitution(column -> {
            Expression replacement = replacements.get(column);
            return replacement == null ? column : replacement;
        });
    }

    /** Reads each column from another source of the same shape. */
    public static Substitution ofSources(Map<Integer, Integer> ids) {
        return new Substitution(column -> {
            int id = ids.getOrDefault(column.source(), column.source());
            return id == column.source() ? column : new ColumnRef(id, column.index(), column.type());
        });
    }

    /** Spells out the columns of a derived table. Each use of a subquery gets ids of its own. */
    public static Substitution ofOutputs(int source, List<Expression> outputs, Identities ids) {
        return new Substitution(
                column -> column.source() == source ? fresh(Types.settled(outputs.get(column.index())), ids) : column);
    }

    /** The expression for use in a second place: a copy if it declares ids. */
    public static Expression fresh(Expression expression, Identities ids) {
        return Reads.hasSubquery(expression) ? (Expression) ids.copy(expression) : expression;
    }

    public Expression in(Expression expression) {
        return (Expression) apply(expression);
    }

    public List<Expression> in(List<Expression> expressions) {
        return Lists.map(expressions, this::in);
    }

    public Select in(Select select) {
        return (Select) apply(select);
    }

    public Relation in(Relation relation) {
        return (Relation) apply(relation);
    }

    private Node apply(Node node) {
        return node instanceof ColumnRef column ? replacement.apply(column) : node.mapChildren(this::apply);
    }
}
