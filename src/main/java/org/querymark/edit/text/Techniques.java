package org.querymark.edit.text;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.query.CommonTable;
import org.querymark.query.Exists;
import org.querymark.query.InSubquery;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/** Points a student who needs another approach towards one, without quoting it. */
public final class Techniques {
    private record Technique(String words, Predicate<Node> shows) {}

    private static final List<Technique> ALL = List.of(
            new Technique("a recursive WITH", node -> node instanceof CommonTable table && table.recursive()),
            new Technique("a window function", WindowCall.class::isInstance),
            new Technique("a set operation", SetOperation.class::isInstance),
            new Technique(
                    "a test that no row exists",
                    node -> (node instanceof Exists test && test.negated())
                            || (node instanceof InSubquery in && in.negated())),
            new Technique(
                    "a subquery that reads the outer row",
                    node -> node instanceof Query && !Trees.freeColumns(node).isEmpty()),
            new Technique("an outer join", OuterJoin.class::isInstance),
            new Technique(
                    "HAVING",
                    node -> node instanceof Select select && !select.having().isEmpty()),
            new Technique(
                    "GROUP BY",
                    node -> node instanceof Select select && !select.groupBy().isEmpty()),
            new Technique("a subquery that gives one value", ScalarSubquery.class::isInstance),
            new Technique(
                    "a join",
                    node -> node instanceof Select select
                            && Trees.sources(select.from()).size() > 1));

    private static final int MAX_NAMED = 2;

    private Techniques() {}

    /** A sentence, after a space, on what the goal uses and the answer does not; empty if there is nothing. */
    public static String advice(Query answer, Query goal) {
        List<String> lacking = ALL.stream()
                .filter(technique -> Trees.anyMatch(goal, technique.shows) && !Trees.anyMatch(answer, technique.shows))
                .limit(MAX_NAMED)
                .map(Technique::words)
                .toList();
        return lacking.isEmpty() ? "" : " One that works uses " + String.join(" and ", lacking) + ".";
    }
}
