package org.querymark.canonical.facts;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.With;
import org.querymark.support.Lists;

/** Which columns tell the rows of a query's result apart. NULLs count as equal, as they do for DISTINCT. */
public final class Keys {
    private Keys() {}

    public static boolean hasNoDuplicates(Query query, Workspace workspace) {
        return isUnique(query, IntStream.range(0, query.width()).boxed().collect(Collectors.toSet()), workspace);
    }

    /** For given values of the columns that it reads from outside. */
    public static boolean hasAtMostOneRow(Query query, Workspace workspace) {
        return isUnique(query, Set.of(), workspace);
    }

    static boolean isUnique(Query query, Set<Integer> columns, Workspace workspace) {
        if (!workspace.mayDeduce(query)) {
            return false;
        }
        if (query instanceof Select select) {
            List<Expression> seeds =
                    Lists.map(columns, column -> select.outputs().get(column).expression());
            return keepsOneRow(select.limit()) || new Block(select, Facts.none(workspace)).isUniqueOn(seeds);
        }
        if (query instanceof SetOperation operation) {
            return (!operation.all() && columns.size() == operation.width())
                    || keepsOneRow(operation.limit())
                    || (Types.agree(operation.branches()) && inheritsKey(operation, columns, workspace));
        }
        return query instanceof With with && isUnique(with.body(), columns, workspace);
    }

    private static boolean inheritsKey(SetOperation operation, Set<Integer> columns, Workspace workspace) {
        return switch (operation.operator()) {
            case UNION -> false;
            case INTERSECT -> operation.branches().stream().anyMatch(branch -> isUnique(branch, columns, workspace));
            case EXCEPT -> isUnique(operation.branches().get(0), columns, workspace);
        };
    }

    private static boolean keepsOneRow(@Nullable Limit limit) {
        return limit != null && !limit.withTies() && Literal.of(1).equals(limit.count());
    }
}
