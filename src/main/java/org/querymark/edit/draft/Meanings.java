package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.ViewScan;

/**
 * Describes expressions in terms of stored columns alone, so that they can be recognised in a query of another shape.
 * A meaning does not tell two instances of a table apart: it suggests edits and proves nothing.
 */
public final class Meanings {
    /** Occurs in the meaning of everything that has a subquery. */
    public static final String SUBQUERY = "Select ";

    private static final int LONGEST = 400;

    private final Outline outline;
    private final IdentityHashMap<Node, String> known = new IdentityHashMap<>();
    private final Set<Integer> unfolding = new HashSet<>();
    private @Nullable Set<String> conditions;

    public Meanings(Outline outline) {
        this.outline = outline;
    }

    public Outline outline() {
        return outline;
    }

    public String of(Node node) {
        String meaning = known.get(node);
        if (meaning == null) {
            meaning = describe(node);
            // WITH tables that each read the one before twice would double the length at each step.
            meaning = meaning.length() > LONGEST
                    ? (meaning.contains(SUBQUERY) ? SUBQUERY : "#") + meaning.hashCode()
                    : meaning;
            known.put(node, meaning);
        }
        return meaning;
    }

    /** Whether the query tests this anywhere. */
    public boolean hasCondition(String meaning) {
        if (conditions == null) {
            conditions = new HashSet<>();
            for (Block block : outline.blocks()) {
                for (Placement placement : Placement.within(block.select())) {
                    conditions.add(of(placement.condition()));
                }
            }
        }
        return conditions.contains(meaning);
    }

    /** Whether it is {@code count(*)}, or the count of a column that is never NULL. */
    public boolean countsRows(Node node) {
        return node instanceof Aggregate call
                && call.name().equals("count")
                && !call.distinct()
                && call.filter() == null
                && call.arguments().stream().noneMatch(outline::mayBeNull);
    }

    private String describe(Node node) {
        if (node instanceof ColumnRef column) {
            return column(column);
        } else if (node instanceof TableScan scan) {
            return scan.table().name().name();
        } else if (node instanceof ViewScan scan) {
            return scan.view().name().name();
        } else if (node instanceof Aggregate call && !call.arguments().isEmpty() && countsRows(call)) {
            return describe(Aggregate.countRows());
        } else if (node instanceof Cast cast && cast.operand() instanceof Literal) {
            return of(cast.operand());
        } else if (node instanceof Comparison comparison
                && of(comparison.left()).compareTo(of(comparison.right())) > 0) {
            return describe(comparison.flipped());
        }
        List<String> parts = new ArrayList<>();
        node.forEachChild(child -> parts.add(of(child)));
        if (node instanceof And || node instanceof Or || node instanceof Select) {
            Collections.sort(parts);
        }
        return parts.isEmpty() ? Heads.of(node) : Heads.of(node) + parts;
    }

    private String column(ColumnRef column) {
        Source source = outline.findSource(column.source());
        if (source instanceof TableScan || source instanceof ViewScan) {
            return of(source) + "." + column.index();
        }
        Query query = outline.queryOf(source);
        if (query == null || !unfolding.add(column.source())) {
            return "?." + column.index();
        }
        String meaning = output(query, column.index());
        unfolding.remove(column.source());
        return meaning;
    }

    private String output(Query query, int index) {
        Query body = Queries.body(query);
        if (body instanceof SetOperation operation) {
            Set<String> branches = new TreeSet<>();
            operation.branches().forEach(branch -> branches.add(output(branch, index)));
            return String.join("|", branches);
        }
        return body instanceof Select select && index < select.width()
                ? of(select.outputs().get(index).expression())
                : "?." + index;
    }
}
