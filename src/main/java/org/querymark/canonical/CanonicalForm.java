package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Hazards;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.support.Lists;

/**
 * The canonical form of a query. Two queries with equal forms give the same rows, in the same order as far as they ask
 * for one, on every valid database. Forms compare only if they come from equally set canonicalizers. Thread-safe.
 */
public final class CanonicalForm {
    private record Text(Query query, String key) {}

    private final Canonicalizer canonicalizer;
    private final Query original;
    private final Map<Integer, CanonicalForm> bySortKeys = new ConcurrentHashMap<>();
    private volatile @Nullable Text text;
    private volatile @Nullable List<CanonicalForm> readings;

    CanonicalForm(Canonicalizer canonicalizer, Query original) {
        this.canonicalizer = canonicalizer;
        this.original = original;
    }

    /** A query that is equivalent to the original, up to the order of its columns unless that counts. */
    public Query query() {
        return text().query();
    }

    /** The form as SQL: equal for equal forms, on any machine. */
    public String key() {
        return text().key();
    }

    private Text text() {
        Text known = text;
        if (known == null) {
            Query query = canonicalizer.fullForm(original);
            known = new Text(query, SqlPrinter.print(query));
            text = known;
        }
        return known;
    }

    /**
     * Whether this form, an answer's, proves the answer right. It may sort where the model answer does not, or more
     * finely. Databases on which the model answer fails, or its LIMIT cuts through a tie, are no evidence against it.
     */
    public boolean provesRightAgainst(CanonicalForm model) {
        return model.readings().stream().anyMatch(this::meets)
                && (!Hazards.holdsFailure(original)
                        || original.equals(model.original)
                        || canonicalizer.guards(original).cover(canonicalizer.guards(model.original)));
    }

    /** For a model answer: its own form, then those that give the same on all databases that count as evidence. */
    public List<CanonicalForm> readings() {
        List<CanonicalForm> known = readings;
        if (known == null) {
            known = new ArrayList<>(List.of(this));
            if (!canonicalizer.needsCaution(original)) {
                known.addAll(Lists.map(
                        ModelReadings.of(original, canonicalizer.workspace(original)), canonicalizer::canonicalize));
            }
            known = List.copyOf(known);
            readings = known;
        }
        return known;
    }

    private boolean meets(CanonicalForm model) {
        OuterOrder order = new OuterOrder(original);
        int fewest = order.fewestKeys();
        if (order.keys() == new OuterOrder(model.original).keys() && equals(model)) {
            return true;
        }
        // One comparison without any order rules out most answers.
        if (fewest == 0
                && new OuterOrder(model.original).fewestKeys() == 0
                && !sortedBy(0).equals(model.sortedBy(0))) {
            return false;
        }
        return IntStream.rangeClosed(fewest, order.keys())
                .anyMatch(keys -> sortedBy(keys).equals(model) && (keys == order.keys() || !hidesOrderFrom(model)));
    }

    /** Without its own ORDER BY, a query may show a subquery's order. The keys that it does have destroy that order. */
    private boolean hidesOrderFrom(CanonicalForm model) {
        return new OuterOrder(model.original).keys() > 0
                && new OuterOrder(sortedBy(0).query()).keys() > 0;
    }

    /** The form of the same query with only the first so many keys of its outer ORDER BY. */
    private CanonicalForm sortedBy(int keys) {
        OuterOrder order = new OuterOrder(original);
        return keys == order.keys()
                ? this
                : bySortKeys.computeIfAbsent(keys, unused -> canonicalizer.canonicalize(order.keeping(keys)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CanonicalForm form && key().equals(form.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    @Override
    public String toString() {
        return key();
    }
}
