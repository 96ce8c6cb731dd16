package org.querymark.edit;

import java.util.HashSet;
import java.util.Set;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;

/**
 * What no rule can take out of a model answer. A draft that lacks any of it is not worth the attempt at a proof.
 *
 * @param names its tables and its constants of text
 * @param sortKeys the number of keys by which it sorts its result
 * @param picksOneRow whether it sorts only in order to take one row, which can be had without sorting
 */
record Essentials(Set<String> names, int sortKeys, boolean picksOneRow) {
    static Essentials of(Query written, Query compact, Query canonical) {
        Set<String> names = names(written);
        names.retainAll(names(canonical));
        Limit limit = Queries.limit(compact);
        return new Essentials(
                names,
                Queries.orderBy(compact).size(),
                limit != null && Literal.of(1).equals(limit.count()));
    }

    private static Set<String> names(Query query) {
        Set<String> names = new HashSet<>();
        Trees.walk(query, node -> {
            if (node instanceof TableScan scan) {
                names.add(scan.table().name().sql());
            } else if (node instanceof ViewScan scan) {
                names.addAll(names(scan.definition()));
            } else if (node instanceof Literal constant && constant.kind() == Literal.Kind.STRING) {
                names.add(constant.text());
            }
        });
        return names;
    }

    boolean areIn(Query draft) {
        return sortsEnough(draft) && names(draft).containsAll(names);
    }

    /** Whether the query, or one within it whose order it may keep, sorts by as many keys as it needs. */
    boolean sortsEnough(Query query) {
        return (picksOneRow && !Trees.anyMatch(query, Limit.class::isInstance))
                || Trees.anyMatch(
                        query,
                        node -> node instanceof Query inner
                                && Queries.orderBy(inner).size() >= sortKeys);
    }
}
