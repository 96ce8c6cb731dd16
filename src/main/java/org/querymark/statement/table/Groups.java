package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.querymark.support.Lists;

/** Divides things into groups, so that any two which are linked fall into one. */
final class Groups {
    private Groups() {}

    /** Groups and their members keep the order of the things. */
    static <T> List<List<T>> of(List<T> things, BiPredicate<T, T> linked) {
        List<List<T>> groups = new ArrayList<>();
        List<T> left = new ArrayList<>(things);
        while (!left.isEmpty()) {
            List<T> group = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                T member = group.get(i);
                group.addAll(Lists.filter(left, other -> linked.test(member, other)));
                left.removeAll(group);
            }
            groups.add(Lists.filter(things, group::contains));
        }
        return groups;
    }
}
