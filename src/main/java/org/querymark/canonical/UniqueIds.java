package org.querymark.canonical;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** Fixes a tree that holds one subquery in two places, as the use of a named window or an edit can leave it. */
final class UniqueIds {
    private final Set<Integer> seen = new HashSet<>();
    private final Identities ids;

    private UniqueIds(Identities ids) {
        this.ids = ids;
    }

    static Query in(Query query, Identities ids) {
        return (Query) new UniqueIds(ids).fix(query);
    }

    private Node fix(Node node) {
        Node fixed = node;
        if (node instanceof Select select) {
            Set<Integer> own = Reads.ids(select.from());
            fixed = Collections.disjoint(own, seen) ? select : ids.copy(select);
            seen.addAll(own);
        }
        return fixed.mapChildren(this::fix);
    }
}
