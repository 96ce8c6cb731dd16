package org.querymark.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Identities;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.With;

/**
 * A model answer, prepared once for all searches towards it.
 *
 * @param spellings the shapes in which edits borrow from it: as the instructor wrote it, then flattened if that differs
 * @param compact its canonical tree, for distances
 */
record Target(
        String sql,
        Query written,
        List<Outline> spellings,
        Outline compact,
        CanonicalForm form,
        Essentials essentials,
        double size) {
    /** Sets the model answer's ids apart from any answer's, so that a source keeps its id when an edit borrows it. */
    private static final int FIRST_ID = 50_000;

    /** WITH tables stay as they are once writing them out has added so many nodes. */
    private static final int MOST_INLINED = 2000;

    static Target of(ParsedQuery model, Canonicalizer canonicalizer, Costs costs) {
        Query written = (Query) Identities.renumber(model.query(), id -> id + FIRST_ID);
        Query inlined = (Query) Origins.copy(Trees.rewrite(inlined(written), Target::withoutUnreadColumns));
        Query flattened = (Query) Origins.copy(Flattening.of(inlined));
        boolean flatter = Trees.find(flattened, DerivedTable.class).size()
                < Trees.find(inlined, DerivedTable.class).size();
        Query compact = canonicalizer.compact(written);
        CanonicalForm form = canonicalizer.canonicalize(written);
        return new Target(
                model.text().strip(),
                written,
                flatter ? List.of(new Outline(inlined), new Outline(flattened)) : List.of(new Outline(inlined)),
                new Outline(compact),
                form,
                Essentials.of(written, compact, form.query()),
                costs.size(written));
    }

    /** With each WITH table that is not recursive written where it is read, so that any part can be borrowed alone. */
    private static Query inlined(Query query) {
        Identities identities = Identities.after(query);
        Map<Integer, CommonTable> tables = new HashMap<>();
        int[] added = {0};
        Node inlined = Trees.rewrite(query, node -> {
            if (node instanceof CommonTable table && !table.recursive() && added[0] < MOST_INLINED) {
                tables.put(table.id(), table);
            } else if (node instanceof CommonTableScan scan && tables.containsKey(scan.table())) {
                CommonTable table = Objects.requireNonNull(tables.get(scan.table()));
                added[0] += Trees.find(table, Node.class).size();
                return new DerivedTable(
                        scan.id(), (Query) identities.copy(table.query()), scan.alias(), table.columnAliases(), false);
            } else if (node instanceof With with) {
                List<CommonTable> rest = with.tables().stream()
                        .filter(table -> !tables.containsKey(table.id()))
                        .toList();
                return rest.isEmpty() ? with.body() : new With(rest, with.body());
            }
            return node;
        });
        return (Query) inlined;
    }

    /** A star under EXISTS would be quoted as a list of all its columns. */
    private static Node withoutUnreadColumns(Node node) {
        return node instanceof Exists test
                        && test.query() instanceof Select rows
                        && Queries.isPlain(rows)
                        && rows.orderBy().isEmpty()
                ? new Exists(rows.withOutputs(List.of(new Output(Literal.of(1)))), test.negated())
                : node;
    }
}
