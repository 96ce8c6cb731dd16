package org.querymark.dataset.mutant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.dataset.TestedQuery;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.With;
import org.querymark.sandbox.CompareOptions;
import org.querymark.schema.Schema;

/** Proves that mutants mean the same as their model answer, so that nothing can kill them. For one thread. */
final class Equivalence {
    private final CompareOptions options;
    private final Canonicalizer ofResults;
    private final Canonicalizer ofSubqueries;
    private final Map<Query, CanonicalForm> results = new HashMap<>();
    private final Map<Query, CanonicalForm> subqueries = new HashMap<>();

    Equivalence(Schema schema, CompareOptions options) {
        this.options = options;
        ofResults = new Canonicalizer(schema, new ProofOptions(options.columnOrderCounts(), true, true));
        ofSubqueries = new Canonicalizer(schema, new ProofOptions(true, true, true));
    }

    /** The rules may give up on a long or recursive query, and still see through the subquery that holds the mistake. */
    boolean isProved(TestedQuery mutant, TestedQuery model) {
        Query changed = mutant.tree();
        Query original = model.tree();
        return changed != null
                && original != null
                && (isProvedWithin(changed, original)
                        || results.computeIfAbsent(changed, this::formOfResult)
                                .provesRightAgainst(results.computeIfAbsent(original, this::formOfResult)));
    }

    private CanonicalForm formOfResult(Query query) {
        return ofResults.canonicalize(withoutWhatIsIgnored(query));
    }

    private Query withoutWhatIsIgnored(Query query) {
        if (query instanceof With with) {
            return new With(with.tables(), withoutWhatIsIgnored(with.body()));
        }
        if (query instanceof Select select
                && select.limit() == null
                && select.distinctOn().isEmpty()) {
            Select unsorted = options.ignoresRowOrder() ? select.withOrderBy(List.of()) : select;
            return options.ignoresRepeats() && unsorted.orderBy().isEmpty() ? unsorted.withDistinct(true) : unsorted;
        }
        return query;
    }

    /** Whether the two differ in one child alone, and in that only by a subquery that is equivalent by itself. */
    private boolean isProvedWithin(Node changed, Node original) {
        List<Node> ours = changed.children();
        List<Node> theirs = original.children();
        if (ours.size() != theirs.size()) {
            return false;
        }
        int place = IntStream.range(0, ours.size())
                .filter(i -> !ours.get(i).equals(theirs.get(i)))
                .findFirst()
                .orElse(-1);
        if (place < 0
                || !ours.get(place).getClass().equals(theirs.get(place).getClass())
                || !Trees.replace(original, theirs.get(place), ours.get(place)).equals(changed)) {
            return false;
        }
        return isProvedWithin(ours.get(place), theirs.get(place))
                || (ours.get(place) instanceof Query one
                        && theirs.get(place) instanceof Query other
                        && standsAlone(other)
                        && subqueries
                                .computeIfAbsent(one, ofSubqueries::canonicalize)
                                .equals(subqueries.computeIfAbsent(other, ofSubqueries::canonicalize)));
    }

    private static boolean standsAlone(Query query) {
        return Trees.freeColumns(query).isEmpty() && !Trees.anyMatch(query, CommonTableScan.class::isInstance);
    }
}
