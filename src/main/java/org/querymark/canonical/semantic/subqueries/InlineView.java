package org.querymark.canonical.semantic.subqueries;

import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.ViewScan;

/**
 * Puts the query of a schema's view where the view is read, as PostgreSQL does.
 *
 * <pre>{@code
 *     FROM senior
 * =>  FROM (SELECT id, name FROM student WHERE credits > 1) senior
 * }</pre>
 */
public final class InlineView extends Rule<ViewScan> {
    public InlineView() {
        super(ViewScan.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(ViewScan scan, Scope scope) {
        return new DerivedTable(scan.id(), (Query) scope.ids().copy(scan.definition()), scan.alias());
    }
}
