package org.querymark.edit;

import java.util.HashSet;
import java.util.Set;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;

/** The tables, columns, constants and aggregates that a query is made of, whatever its shape. */
final class Ingredients {
    private Ingredients() {}

    /** The share, from 0 to 1, of the larger query's ingredients that the other has too. */
    static double shared(Outline answer, Outline model) {
        Set<String> ours = of(answer);
        Set<String> theirs = of(model);
        return (double) ours.stream().filter(theirs::contains).count()
                / Math.max(1, Math.max(ours.size(), theirs.size()));
    }

    private static Set<String> of(Outline query) {
        Meanings meanings = new Meanings(query);
        Set<String> ingredients = new HashSet<>();
        Trees.walk(query.root(), node -> {
            Node named = node instanceof ColumnRef column ? query.findSource(column.source()) : node;
            if (named instanceof TableScan || named instanceof ViewScan) {
                ingredients.add(meanings.of(node));
            } else if (node instanceof Literal constant) {
                ingredients.add(constant.text());
            } else if (node instanceof Aggregate call) {
                ingredients.add(call.name());
            }
        });
        return ingredients;
    }
}
