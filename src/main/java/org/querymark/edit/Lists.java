package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of the tree's immutable lists. */
final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** With the item at that position, or at the end of a shorter list. */
    static <T> List<T> inserted(List<T> list, int position, T item) {
        List<T> all = new ArrayList<>(list);
        all.add(Math.min(position, all.size()), item);
        return all;
    }

    /** Without that very item; equal ones stay. */
    static <T> List<T> without(List<T> list, Object item) {
        return list.stream().filter(each -> !Origins.identical(each, item)).toList();
    }
}
