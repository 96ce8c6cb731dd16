package org.querymark.canonical.syntactic;

import java.util.Iterator;
import java.util.stream.Stream;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.With;
import org.querymark.support.Lists;

/**
 * Puts each WITH table where it is used. A table that is used twice is worked out once, for all its rows, so it stays
 * if it can fail or vary. So does one whose copies would make the query too large.
 */
final class InlineWith extends Rule<With> {
    InlineWith() {
        super(With.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(With with, Scope scope) {
        Query query = with;
        for (CommonTable original : with.tables()) {
            if (query instanceof With rest && !original.recursive()) {
                query = inlined(rest, original.id(), scope);
            }
        }
        return query instanceof With rest && rest.tables().isEmpty() ? rest.body() : query;
    }

    private static With inlined(With with, int id, Scope scope) {
        CommonTable table = with.tables().stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElseThrow();
        With rest = new With(Lists.filter(with.tables(), each -> each.id() != id), with.body());
        int uses = Lists.filter(Trees.find(rest, CommonTableScan.class), scan -> scan.table() == id)
                .size();
        if (uses > 1 && !canBeRepeated(table, uses, with, scope)) {
            return with;
        }
        // The first use keeps the nodes that were written, and with them their places in the text.
        Iterator<Node> copies = Stream.<Node>iterate(
                        table.query(), unused -> scope.ids().copy(table.query()))
                .iterator();
        return (With) Trees.rewrite(
                rest,
                node -> node instanceof CommonTableScan scan && scan.table() == id
                        ? new DerivedTable(scan.id(), (Query) copies.next(), scan.alias(), table.columnAliases(), false)
                        : node);
    }

    private static boolean canBeRepeated(CommonTable table, int uses, With with, Scope scope) {
        int limit = Fixpoint.LARGEST_QUERY;
        return Reads.size(with, limit) + (uses - 1) * Reads.size(table, limit) <= limit / 2
                && !Trees.anyMatch(
                        table,
                        node -> Hazards.isUnpredictable(node) || (scope.isCautious() && node instanceof ViewScan))
                && !(scope.isCautious() ? Hazards.holdsFailure(table) : Failures.count(table, scope.workspace()) > 0);
    }
}
