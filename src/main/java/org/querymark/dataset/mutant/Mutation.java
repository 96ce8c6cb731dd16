package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.query.Node;

/** One mistake that could be made in a node of a query. The description goes on from "An answer that". */
public record Mutation(Mistake mistake, String description, Node replacement) {
    public static <T> List<T> without(List<T> list, int position) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(position);
        return rest;
    }

    static <T> List<T> with(List<T> list, T added) {
        return Stream.concat(list.stream(), Stream.of(added)).toList();
    }

    /** The description of a mutant with one piece of SQL exchanged. */
    static String uses(Object wrong, Object right) {
        return "uses `" + wrong + "` in place of `" + right + "`";
    }
}
