package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.draft.Origins;

/**
 * The cheapest pairing of an answer's items with a model answer's, where their order does not matter.
 *
 * @param pairs in the answer's order
 * @param surplus the answer's items that stay without a partner
 * @param missing the model answer's items that stay without one
 */
record Matching<T>(List<Matching.Pair<T>> pairs, List<T> surplus, List<T> missing) {
    /** Two items, and the changes that make the first into the second. */
    record Pair<T>(T answer, T model, List<Change> changes) {}

    /** What is known of the items. */
    interface Prices<T> {
        /** A quick guess at whether the two are the same; it only saves work. */
        default boolean alike(T answer, T model) {
            return true;
        }

        /** Null if the two are not to be paired. */
        @Nullable
        List<Change> changes(T answer, T model);

        double removal(T answer);

        double insertion(T model);
    }

    /** Makes a pair that saves nothing better than none, and a pair without changes better than one with free ones. */
    private static final double PAIRED = 0.01;

    static <T> Matching<T> of(List<T> answers, List<T> models, Prices<T> prices) {
        List<Pair<T>> pairs = new ArrayList<>();
        List<T> surplus = new ArrayList<>();
        List<T> missing = new ArrayList<>(models);
        for (T answer : answers) {
            int same = indexOfSame(answer, missing, prices);
            if (same < 0) {
                surplus.add(answer);
            } else {
                pairs.add(new Pair<>(answer, missing.remove(same), List.of()));
            }
        }
        for (Pair<T> pair : cheapest(surplus, missing, prices)) {
            pairs.add(pair);
            surplus.remove(Origins.indexOf(surplus, pair.answer()));
            missing.remove(Origins.indexOf(missing, pair.model()));
        }
        pairs.sort(Comparator.comparingInt(pair -> Origins.indexOf(answers, pair.answer())));
        return new Matching<>(pairs, surplus, missing);
    }

    private static <T> int indexOfSame(T answer, List<T> models, Prices<T> prices) {
        for (int i = 0; i < models.size(); i++) {
            if (prices.alike(answer, models.get(i)) && List.of().equals(prices.changes(answer, models.get(i)))) {
                return i;
            }
        }
        return -1;
    }

    private static <T> List<Pair<T>> cheapest(List<T> answers, List<T> models, Prices<T> prices) {
        if (answers.isEmpty() || models.isEmpty()) {
            return List.of();
        }
        double[][] savings = new double[answers.size()][models.size()];
        Map<Integer, Pair<T>> possible = new HashMap<>();
        double[] insertions = models.stream().mapToDouble(prices::insertion).toArray();
        for (int i = 0; i < answers.size(); i++) {
            double removal = prices.removal(answers.get(i));
            for (int j = 0; j < models.size(); j++) {
                List<Change> changes = prices.changes(answers.get(i), models.get(j));
                if (changes != null) {
                    savings[i][j] = Math.max(0, removal + insertions[j] - Change.rank(changes) + PAIRED);
                    possible.put(i * models.size() + j, new Pair<>(answers.get(i), models.get(j), changes));
                }
            }
        }
        int[] partners = Pairing.best(savings);
        List<Pair<T>> pairs = new ArrayList<>();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] >= 0) {
                pairs.add(Objects.requireNonNull(possible.get(i * models.size() + partners[i])));
            }
        }
        return pairs;
    }

    /** The changes within the pairs. */
    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        pairs.forEach(pair -> changes.addAll(pair.changes()));
        return changes;
    }
}
