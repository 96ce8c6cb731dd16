package org.querymark.canonical.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.querymark.query.Identities;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.support.Lists;

/** Set operations with other branches. */
public final class Branches {
    private Branches() {}

    /** Whether branches can be dropped or joined without changing a type, an order or a limit. */
    public static boolean areFree(SetOperation operation) {
        return operation.orderBy().isEmpty() && operation.limit() == null && Types.agree(operation.branches());
    }

    /** The same operation over these branches. If there is only one, it still loses its duplicates as it would have. */
    private static Query of(SetOperation operation, List<Query> branches, Identities ids) {
        if (branches.size() > 1) {
            return operation.withBranches(branches);
        }
        return operation.all()
                ? branches.get(0)
                : Selects.wrapping(branches.get(0), ids).withDistinct(true);
    }

    /** The UNION with the first two blocks for which {@code merge} has one block replaced by that. */
    public static Query mergingPair(
            SetOperation union, BiFunction<Select, Select, Optional<Select>> merge, Identities ids) {
        List<Query> branches = union.branches();
        if (union.operator() != SetOperation.Operator.UNION || !areFree(union)) {
            return union;
        }
        for (int i = 0; i < branches.size(); i++) {
            for (int j = i + 1; j < branches.size(); j++) {
                Optional<Select> merged = branches.get(i) instanceof Select first
                                && branches.get(j) instanceof Select second
                                && !Joins.isLateral(first.from())
                                && !Joins.isLateral(second.from())
                        ? merge.apply(first, second)
                        : Optional.empty();
                if (merged.isPresent()) {
                    return of(union, Lists.without(Lists.replacing(branches, i, merged.get()), j), ids);
                }
            }
        }
        return union;
    }
}
