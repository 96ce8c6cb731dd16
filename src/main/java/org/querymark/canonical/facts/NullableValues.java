package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.parts.CommonTables;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;

/** Which values of one query may be NULL as its FROM clauses give them, before any WHERE. Not thread-safe. */
public final class NullableValues {
    private final Facts facts;

    public NullableValues(Query query) {
        Query inlined = CommonTables.inlined(query);
        List<Relation> from = new ArrayList<>();
        Trees.find(inlined, Select.class).forEach(select -> from.addAll(select.from()));
        Constraints none = new Constraints(new Schema(List.of()), table -> List.of());
        facts = Facts.none(new Workspace(none, Identities.after(inlined))).with(from, List.of());
    }

    /** For an expression of any block of the query. False is sure; true means that a NULL is not ruled out. */
    public boolean mayBeNull(Expression value) {
        return !facts.isNotNull(value);
    }
}
