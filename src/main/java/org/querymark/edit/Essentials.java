package org.querymark.edit;

import java.util.HashSet;
import java.util.Set;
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
 */
record Essentials(Set<String> names, int sortKeys) {
    static Essentials of(Query written, Query compact, Query canonical) {
        Set<String> names = names(written);
        names.retainAll(names(canonical));
        return new Essentials(names, Queries.orderBy(compact).size());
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
        return sortsBy(draft, sortKeys) && names(draft).containsAll(names);
    }

    /** Whether the query, or one within it whose order it may keep, sorts by at least so many keys. */
    static boolean sortsBy(Query query, int keys) {
        return Trees.anyMatch(
                query,
                node -> node instanceof Query inner && Queries.orderBy(inner).size() >= keys);
    }
}
