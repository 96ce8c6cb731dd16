package org.querymark.query;

import java.util.List;
import org.querymark.schema.Identifiers;

/** Where a dialect writes a tree otherwise than PostgreSQL does. */
public interface Notation {
    Notation POSTGRESQL = new Notation() {};

    /** The name, in quotes if it needs them. */
    default String name(String name) {
        return Identifiers.quote(name);
    }

    /** Where NULLs come if a sort key does not say. */
    default boolean sortsNullsFirst(boolean descending) {
        return descending;
    }

    /** From 0 to 3; a greater number binds more tightly. */
    default int precedence(String operator) {
        return Operation.precedence(operator);
    }

    /** Whether a result column without an alias is named after the function that it calls. */
    default boolean namesCalls() {
        return true;
    }

    /** A branch of a set operation, given its text by itself. */
    default String branch(Query branch, boolean first, String sql) {
        boolean bare = branch instanceof Select select && select.orderBy().isEmpty() && select.limit() == null;
        return bare ? sql : "(" + sql + ")";
    }

    /** A subquery of FROM that is to have these columns. Names that it then still lacks are listed after its alias. */
    default Query named(Query query, List<String> columns) {
        return query;
    }

    /** What is printed in the node's place. Its children are asked about in their turn. */
    default Expression written(Expression expression) {
        return expression;
    }

    default Select written(Select select) {
        return select;
    }

    default Limit written(Limit limit) {
        return limit;
    }
}
