package org.querymark.canonical;

import java.util.List;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Closure;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Grouping;
import org.querymark.query.Expression;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Adds to GROUP BY the bare columns that its keys determine, as in {@code SELECT name ... ON p.id = s.person GROUP BY
 * s.person}. Any row of a group gives the same for them, and the rules can then treat the block as standard SQL.
 */
final class DeterminedColumns {
    private DeterminedColumns() {}

    /** The result holds only if it needs no caution, since facts were drawn from the query. */
    static Query grouped(Query query, Workspace workspace) {
        return (Query) Trees.rewrite(
                query,
                node -> node instanceof Select select && Grouping.hasPlainKeys(select) && !Grouping.isLegal(select)
                        ? grouped(select, workspace)
                        : node);
    }

    private static Select grouped(Select select, Workspace workspace) {
        List<Expression> keys = Lists.map(
                select.groupBy(),
                key -> key instanceof OutputColumn column && column.index() < select.width()
                        ? select.outputs().get(column.index()).expression()
                        : key);
        Closure closure = new Block(select, Facts.none(workspace)).closureOf(keys);
        return select.withGroupBy(Lists.concat(
                select.groupBy(),
                Lists.filter(
                        Grouping.bareColumns(select), column -> !keys.contains(column) && closure.determines(column))));
    }
}
