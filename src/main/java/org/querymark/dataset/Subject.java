package org.querymark.dataset;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.QueryParser;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.CommonTable;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;

/**
 * A query to generate for.
 *
 * @param tree null if the parser cannot read it; then only its tokens and PostgreSQL have a say
 */
record Subject(String sql, @Nullable Query tree) {
    static Subject read(String sql, Schema schema) {
        try {
            return new Subject(sql, QueryParser.parse(sql, schema).query());
        } catch (UnreadableQueryException unreadable) {
            return new Subject(sql, null);
        }
    }

    boolean isRecursive() {
        return tree != null && Trees.anyMatch(tree, node -> node instanceof CommonTable table && table.recursive());
    }

    Optional<Simulation> simulation(Schema schema) {
        return tree == null ? Optional.empty() : Simulation.of(tree, schema);
    }
}
