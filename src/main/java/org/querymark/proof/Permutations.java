package org.querymark.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.querymark.support.Lists;

/** The ways to pair the positions of two lists of one length. */
final class Permutations {
    /** Lists in which few positions fit have many dead ends. */
    private static final int MAX_STEPS = 20_000;

    private final int size;
    private final BiPredicate<Integer, Integer> fits;
    private final int most;
    private final List<List<Integer>> found = new ArrayList<>();
    private int steps;

    private Permutations(int size, BiPredicate<Integer, Integer> fits, int most) {
        this.size = size;
        this.fits = fits;
        this.most = most;
    }

    /** At most so many, each as the partner of each position. The unchanged order comes first, if it fits. */
    static List<List<Integer>> of(int size, BiPredicate<Integer, Integer> fits, int most) {
        Permutations search = new Permutations(size, fits, most);
        search.extend(List.of());
        return search.found;
    }

    private void extend(List<Integer> start) {
        if (start.size() == size) {
            found.add(start);
        }
        for (int next = 0; next < size && found.size() < most && steps++ < MAX_STEPS; next++) {
            if (!start.contains(next) && fits.test(start.size(), next)) {
                extend(Lists.plus(start, next));
            }
        }
    }
}
