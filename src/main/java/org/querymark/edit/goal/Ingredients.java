package org.querymark.edit.goal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.Meanings;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.FunctionCall;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.WindowCall;

/** The tables, columns, constants and functions that a query is made of, whatever its shape. Thread-safe. */
public final class Ingredients {
    private final Map<String, Node> examples = new LinkedHashMap<>();

    private final Map<Class<?>, Integer> shape = new HashMap<>();

    public Ingredients(Meanings query) {
        Trees.walk(query.outline().root(), node -> {
            if (node instanceof Query
                    || node instanceof Relation
                    || node instanceof Condition
                    || node instanceof Case
                    || node instanceof Limit) {
                shape.merge(node.getClass(), 1, Integer::sum);
            }
            String name = name(node, query);
            if (name != null) {
                examples.putIfAbsent(name, node);
            }
        });
    }

    /** The same for the same ingredient in any query; null for a node that is none. */
    public static @Nullable String name(Node node, Meanings meanings) {
        if (node instanceof ColumnRef || node instanceof TableScan || node instanceof ViewScan) {
            return meanings.of(node);
        } else if (node instanceof Aggregate call) {
            return call.name();
        } else if (node instanceof WindowCall call) {
            return call.name();
        }
        boolean named = node instanceof Literal
                || node instanceof FunctionCall
                || node instanceof Operation
                || node instanceof Opaque
                || node instanceof Cast;
        return named ? Heads.of(node) : null;
    }

    public boolean has(String name) {
        return examples.containsKey(name);
    }

    /** One node for each ingredient of that type. */
    public <T extends Node> List<T> of(Class<T> type) {
        return examples.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The share, from 0 to 1, of the larger query's ingredients that the other has too. */
    public double sharedWith(Ingredients other) {
        return (double) examples.keySet().stream().filter(other::has).count()
                / Math.max(1, Math.max(examples.size(), other.examples.size()));
    }

    /** The share, from 0 to 1, of the other query's ingredients that this one has too. */
    public double shareOf(Ingredients other) {
        return (double) other.examples.keySet().stream().filter(this::has).count() / Math.max(1, other.examples.size());
    }

    /** From 0 to 2: what they share, and how far they are built of as many blocks, joins and tests of each kind. */
    public double likenessTo(Ingredients other) {
        int common = shape.entrySet().stream()
                .mapToInt(count -> Math.min(count.getValue(), other.shape.getOrDefault(count.getKey(), 0)))
                .sum();
        int all = Stream.concat(shape.values().stream(), other.shape.values().stream())
                .mapToInt(count -> count)
                .sum();
        return sharedWith(other) + 2.0 * common / all;
    }
}
