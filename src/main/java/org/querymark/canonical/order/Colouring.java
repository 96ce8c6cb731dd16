package org.querymark.canonical.order;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each item of a query a colour of its own, by structure alone. Items are told apart by where they appear; of
 * those that still look alike, as in a symmetric self-join, one is singled out and the rest are looked at again.
 */
final class Colouring {
    /** In visits of a term. Past it, items that look alike keep the order in which they were written. */
    private static final int MAX_WORK = 1_500_000;

    private final Sketch sketch;
    private int work;

    private Colouring(Sketch sketch) {
        this.sketch = sketch;
    }

    static long[] of(Sketch sketch, int items) {
        Colouring colouring = new Colouring(sketch);
        long[] colours = colouring.refined(new long[items]);
        for (List<Integer> alike = firstTie(colours);
                !alike.isEmpty() && colouring.work < MAX_WORK;
                alike = firstTie(colours)) {
            colours = colouring.withOneSingledOut(colours, alike);
        }
        return colours;
    }

    private long[] refined(long[] start) {
        long[] colours = start;
        long distinct = countDistinct(colours);
        while (distinct < colours.length && work < MAX_WORK) {
            work += sketch.size();
            colours = sketch.refine(colours);
            long before = distinct;
            distinct = countDistinct(colours);
            if (distinct <= before) {
                break;
            }
        }
        return colours;
    }

    /** Tries each, since items can look alike without being symmetric: a ring of six, beside two rings of three. */
    private long[] withOneSingledOut(long[] colours, List<Integer> alike) {
        long[] best = colours;
        long bestHash = Long.MAX_VALUE;
        for (int item : alike) {
            long[] tried = colours.clone();
            tried[item] = Labels.mix(tried[item], 1);
            tried = refined(tried);
            work += sketch.size();
            long hash = sketch.hash(tried);
            if (hash <= bestHash) {
                best = tried;
                bestHash = hash;
            }
            if (work >= MAX_WORK / 2) {
                break;
            }
        }
        return best;
    }

    /** The items of the least colour that several have. */
    private static List<Integer> firstTie(long[] colours) {
        long[] sorted = sorted(colours);
        for (int i = 1; i < sorted.length; i++) {
            long colour = sorted[i];
            if (colour == sorted[i - 1]) {
                return IntStream.range(0, colours.length)
                        .filter(item -> colours[item] == colour)
                        .boxed()
                        .toList();
            }
        }
        return List.of();
    }

    private static int countDistinct(long[] colours) {
        long[] sorted = sorted(colours);
        int distinct = 0;
        for (int i = 0; i < sorted.length; i++) {
            distinct += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return distinct;
    }

    private static long[] sorted(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        return sorted;
    }
}
