package org.querymark.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Changed copies of lists. */
public final class Lists {
    private static final int SHORT = 16;

    private Lists() {}

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    public static <T> List<T> plus(List<? extends T> list, T last) {
        return concat(list, List.of(last));
    }

    public static <T> List<T> without(List<T> list, int index) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(index);
        return rest;
    }

    /** Without that very item; equal ones stay. */
    @SuppressWarnings("ReferenceEquality")
    public static <T> List<T> withoutItem(List<T> list, Object item) {
        return filter(list, each -> each != item);
    }

    /** With the item at that position, or at the end of a shorter list. */
    public static <T> List<T> inserted(List<T> list, int position, T item) {
        List<T> all = new ArrayList<>(list);
        all.add(Math.min(position, all.size()), item);
        return all;
    }

    public static <T> List<T> replacing(List<T> list, int index, T replacement) {
        List<T> replaced = new ArrayList<>(list);
        replaced.set(index, replacement);
        return replaced;
    }

    public static <T> List<T> filter(Collection<T> list, Predicate<? super T> keep) {
        List<T> kept = new ArrayList<>();
        for (T each : list) {
            if (keep.test(each)) {
                kept.add(each);
            }
        }
        return kept;
    }

    public static <T, R> List<R> map(Collection<T> list, Function<? super T, ? extends R> change) {
        List<R> changed = new ArrayList<>(list.size());
        for (T each : list) {
            changed.add(change.apply(each));
        }
        return changed;
    }

    /** Whether the lists are equally long and hold the same elements, in any order. */
    public static <T> boolean sameElements(List<T> first, List<T> second) {
        if (first.size() != second.size()) {
            return false;
        }
        // Comparing two trees mostly ends at once, and hashing one never does.
        return first.size() <= SHORT
                ? first.containsAll(second) && second.containsAll(first)
                : new HashSet<>(first).equals(new HashSet<>(second));
    }
}
