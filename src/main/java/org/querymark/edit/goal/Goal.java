package org.querymark.edit.goal;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.parts.CommonTables;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Queries;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.Exists;
import org.querymark.query.Identities;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.schema.Dialect;

/**
 * A right answer, prepared once for all searches towards it.
 *
 * @param spellings the shapes in which edits borrow from it: as the instructor wrote it, then flatter ones
 * @param flattest the spelling without the subqueries of FROM that only join, filter and project
 * @param sortKeys the number of keys by which it must sort its result
 * @param own whether it is the instructor's. Nothing is quoted of any other
 */
public record Goal(
        String sql,
        Query written,
        List<Outline> spellings,
        Outline flattest,
        Ingredients ingredients,
        int sortKeys,
        double size,
        boolean own,
        Dialect dialect) {
    /** Sets the model answer's ids apart from any answer's, so that a source keeps its id when an edit borrows it. */
    private static final int FIRST_ID = 50_000;

    public static Goal of(ParsedQuery model, Canonicalizer canonicalizer, Costs costs, boolean own) {
        Node named = own
                ? model.query()
                : Trees.rewrite(
                        model.query(), node -> node instanceof Output output ? new Output(output.expression()) : node);
        Query written = (Query) Identities.renumber(named, id -> id + FIRST_ID);
        Query inlined = (Query) Origins.copy(Trees.rewrite(CommonTables.inlined(written), Goal::withoutUnreadColumns));

        List<Outline> spellings = new ArrayList<>(List.of(new Outline(inlined)));
        Query flattened = Flattening.of(inlined);
        if (!flattened.equals(inlined)) {
            spellings.add(new Outline((Query) Origins.copy(flattened)));
        }
        Outline flattest = spellings.get(spellings.size() - 1);
        Query merged = GroupMerging.of(flattened);
        if (own
                && !merged.equals(flattened)
                && canonicalizer.canonicalize(merged).provesRightAgainst(canonicalizer.canonicalize(written))) {
            spellings.add(new Outline((Query) Origins.copy(merged)));
        }
        int sortKeys = !own || Queries.orderBy(written).isEmpty()
                ? 0
                : Queries.orderBy(canonicalizer.compact(written)).size();
        return new Goal(
                model.text().strip(),
                written,
                List.copyOf(spellings),
                flattest,
                new Ingredients(new Meanings(flattest)),
                sortKeys,
                costs.size(written),
                own,
                model.dialect());
    }

    /** The database accepted the goal. If our own check does not, the check is too strict for this question. */
    public boolean isLegalLike(Query query) {
        return Queries.isLegal(query) || !Queries.isLegal(written);
    }

    /** Rows can come in the right order by the luck of a plan, so running a query cannot show that a key is needless. */
    public boolean isSortedLike(Query query) {
        Limit limit = Queries.limit(written);
        boolean picksOneRow = limit != null && Literal.of(1).equals(limit.count());
        return (picksOneRow && !Trees.anyMatch(query, Limit.class::isInstance))
                || Trees.anyMatch(
                        query,
                        node -> node instanceof Query inner
                                && Queries.orderBy(inner).size() >= sortKeys);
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

    /** Of a classmate's answer only small parts are borrowed, which come out in the student's own names. */
    public boolean lends(Change change) {
        return own
                || (!change.reshapes()
                        && change.cost() <= Costs.CONDITION * change.site().unit());
    }
}
