package org.querymark.parse;

import java.util.List;
import java.util.Set;
import org.querymark.query.Node;
import org.querymark.query.Notation;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;

/** How one dialect is read and written. Each is a service, so that a dialect needs no change here. */
public interface Syntax {
    static Syntax of(Dialect dialect) {
        return Syntaxes.of(dialect);
    }

    static Syntax of(Schema schema) {
        return of(schema.dialect());
    }

    Dialect dialect();

    /** Never fails. A name's value is the one that the schema has for it. */
    List<Token> tokens(String text);

    /**
     * Reads the tokens of one query into a tree that means, by PostgreSQL's rules, what they mean in the dialect. The
     * way in is {@link QueryParser}.
     *
     * @throws UnreadableQueryException if they give no tree
     */
    ParsedQuery read(String text, List<Token> tokens, Schema schema);

    Notation notation();

    /** SQL for what a column of this declared type holds once the value is inserted into it. */
    default String stored(String value, String type) {
        return "cast(" + value + " as " + type + ")";
    }

    /** What stands among the VALUES of an INSERT for a key that the table is to number. */
    default String counted() {
        return "DEFAULT";
    }

    /** Whether a subquery in the SET clause of an UPDATE sees the rows that the statement has changed so far. */
    default boolean updatesInPlace() {
        return false;
    }

    /** The words that PostgreSQL takes after CREATE, and the INTO of a SELECT, as far as this dialect lacks them. */
    default Set<String> lackedInDefinitions() {
        return Set.of();
    }

    default String print(Query query) {
        return printer(query).part(query);
    }

    /** See {@link SqlPrinter#within}. */
    default SqlPrinter printer(Node root) {
        return SqlPrinter.within(root, notation());
    }
}
