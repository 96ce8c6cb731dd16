package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.query.ColumnRef;
import org.querymark.query.Source;

/**
 * The sources and columns that a query has named so far while it is compiled. It tells what a part reads from outside
 * itself, which spares a walk of the tree for each condition and subquery.
 */
final class Scope {
    /** A point in the compilation. */
    record Mark(int reads, int declarations) {}

    private final Map<Integer, Integer> cursors = new HashMap<>();
    private final List<ColumnRef> reads = new ArrayList<>();
    private final List<Integer> declarations = new ArrayList<>();

    /** The position of the source's row in {@link Execution#current}. Cursors are numbered without gaps; ids are not. */
    int cursor(int source) {
        Integer known = cursors.putIfAbsent(source, cursors.size());
        return known == null ? cursors.size() - 1 : known;
    }

    int cursors() {
        return cursors.size();
    }

    void declare(Source source) {
        declarations.add(source.id());
    }

    /** Notes that the column is read, and gives its source's cursor. */
    int read(ColumnRef column) {
        reads.add(column);
        return cursor(column.source());
    }

    Mark mark() {
        return new Mark(reads.size(), declarations.size());
    }

    /** The columns that were read since the mark, of sources that were not declared since. */
    List<ColumnRef> freeSince(Mark mark) {
        List<Integer> inside = declarations.subList(mark.declarations(), declarations.size());
        List<ColumnRef> free = new ArrayList<>();
        for (int i = mark.reads(); i < reads.size(); i++) {
            ColumnRef column = reads.get(i);
            if (!inside.contains(column.source()) && !free.contains(column)) {
                free.add(column);
            }
        }
        return free;
    }
}
