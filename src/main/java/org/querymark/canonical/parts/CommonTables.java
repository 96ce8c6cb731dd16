package org.querymark.canonical.parts;

import java.util.Iterator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.query.With;
import org.querymark.support.Lists;

/** Writes WITH tables out where they are used. Each use keeps its id, so columns that read it stay as they are. */
public final class CommonTables {
    /** Tables that use each other twice double at each step. */
    private static final int MAX_NODES = 2_500;

    private CommonTables() {}

    /** The query without any WITH table, at any depth, but for those that are recursive or would make it too large. */
    public static Query inlined(Query query) {
        Identities ids = Identities.after(query);
        return (Query)
                Trees.rewrite(query, node -> node instanceof With with ? inlined(with, table -> true, ids) : node);
    }

    /** The same for one WITH clause. A table that is used twice must also pass {@code mayBeCopied}. */
    public static Query inlined(With with, Predicate<CommonTable> mayBeCopied, Identities ids) {
        With rest = with;
        for (CommonTable table : with.tables()) {
            rest = table.recursive() ? rest : without(rest, table.id(), mayBeCopied, ids);
        }
        return rest.tables().isEmpty() ? rest.body() : rest;
    }

    private static With without(With with, int id, Predicate<CommonTable> mayBeCopied, Identities ids) {
        CommonTable table = Lists.filter(with.tables(), each -> each.id() == id).get(0);
        With rest = new With(Lists.filter(with.tables(), each -> each.id() != id), with.body());
        int uses = Lists.filter(Trees.find(rest, CommonTableScan.class), scan -> scan.table() == id)
                .size();
        if (uses > 1
                && (Reads.size(with, MAX_NODES) + (uses - 1) * Reads.size(table, MAX_NODES) > MAX_NODES
                        || !mayBeCopied.test(table))) {
            return with;
        }
        // The first use keeps the nodes that were written, and with them their places in the text.
        Iterator<Node> copies = Stream.<Node>iterate(table.query(), unused -> ids.copy(table.query()))
                .iterator();
        return (With) Trees.rewrite(
                rest,
                node -> node instanceof CommonTableScan scan && scan.table() == id
                        ? new DerivedTable(scan.id(), (Query) copies.next(), scan.alias(), table.columnAliases(), false)
                        : node);
    }
}
