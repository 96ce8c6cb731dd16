package org.querymark.canonical.syntactic;

import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.CommonTables;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.CommonTable;
import org.querymark.query.Node;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.With;

/**
 * Puts each WITH table where it is used. A table that is used twice is worked out once, for all its rows, so it stays
 * if it can fail or vary. So does one whose copies would make the query too large.
 *
 * <pre>{@code
 *     WITH s AS (SELECT id FROM student) SELECT id FROM s
 * =>  SELECT id FROM (SELECT id FROM student) s
 * }</pre>
 */
final class InlineWith extends Rule<With> {
    InlineWith() {
        super(With.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(With with, Scope scope) {
        return CommonTables.inlined(with, table -> mayBeCopied(table, scope), scope.ids());
    }

    private static boolean mayBeCopied(CommonTable table, Scope scope) {
        return !Trees.anyMatch(
                        table,
                        node -> Hazards.isUnpredictable(node) || (scope.isCautious() && node instanceof ViewScan))
                && !(scope.isCautious() ? Hazards.holdsFailure(table) : Failures.count(table, scope.workspace()) > 0);
    }
}
