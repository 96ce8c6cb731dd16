package org.querymark.edit;

import java.util.ArrayList;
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
import org.querymark.query.FunctionCall;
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
 * @param spellings the shapes in which edits borrow from it: as the instructor wrote it, then flatter ones
 * @param flattest the spelling without the subqueries of FROM that only join, filter and project
 * @param compact its canonical tree, for distances
 * @param fallbacks by its meaning, what a column is replaced with where it is NULL
 */
record Target(
        String sql,
        Query written,
        List<Outline> spellings,
        Outline flattest,
        Outline compact,
        CanonicalForm form,
        Map<String, Literal> fallbacks,
        Essentials essentials,
        double size) {
    /** Sets the model answer's ids apart from any answer's, so that a source keeps its id when an edit borrows it. */
    private static final int FIRST_ID = 50_000;

    /** WITH tables stay as they are once writing them out has added so many nodes. */
    private static final int MOST_INLINED = 2000;

    static Target of(ParsedQuery model, Canonicalizer canonicalizer, Costs costs) {
        Query written = (Query) Identities.renumber(model.query(), id -> id + FIRST_ID);
        Query inlined = (Query) Origins.copy(Trees.rewrite(inlined(written), Target::withoutUnreadColumns));
        CanonicalForm form = canonicalizer.canonicalize(written);
        List<Outline> spellings = new ArrayList<>(List.of(new Outline(inlined)));
        Query flattened = Flattening.of(inlined);
        if (!flattened.equals(inlined)) {
            spellings.add(new Outline((Query) Origins.copy(flattened)));
        }
        Outline flattest = spellings.get(spellings.size() - 1);
        Query merged = GroupMerging.of(flattened);
        if (!merged.equals(flattened) && canonicalizer.canonicalize(merged).provesRightAgainst(form)) {
            spellings.add(new Outline((Query) Origins.copy(merged)));
        }
        Query compact = canonicalizer.compact(written);
        return new Target(
                model.text().strip(),
                written,
                List.copyOf(spellings),
                flattest,
                new Outline(compact),
                form,
                fallbacks(flattest),
                Essentials.of(written, compact, form.query()),
                costs.size(written));
    }

    private static Map<String, Literal> fallbacks(Outline model) {
        Meanings meanings = new Meanings(model);
        Map<String, Literal> fallbacks = new HashMap<>();
        for (FunctionCall call : Trees.find(model.root(), FunctionCall.class)) {
            if (NullProbes.isFallback(call)
                    && call.arguments().size() == 2
                    && call.arguments().get(1) instanceof Literal fallback) {
                fallbacks.putIfAbsent(meanings.of(call.arguments().get(0)), fallback);
            }
        }
        return Map.copyOf(fallbacks);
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
