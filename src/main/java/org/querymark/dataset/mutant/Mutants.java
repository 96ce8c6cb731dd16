package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.dataset.Mutant;
import org.querymark.dataset.TestedQuery;
import org.querymark.parse.Syntax;
import org.querymark.query.CommonTable;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;

/** Makes the mutants of a model answer. */
public final class Mutants {
    private static final int MAX_MUTANTS = 120;
    private static final int MAX_SHOWN = 70;

    /** A mutant with its tree, if the model answer has one. */
    public record Made(Mutant mutant, TestedQuery subject) {}

    private Mutants() {}

    /** Where there are too many, each kind of mistake keeps its share. */
    public static List<Made> of(TestedQuery model, Schema schema) {
        List<Made> all = model.tree() == null
                ? TokenMutations.of(model.sql()).stream()
                        .map(mutant -> new Made(mutant, new TestedQuery(mutant.sql(), null, schema)))
                        .toList()
                : ofTree(model.tree(), schema, model.simulation().isPresent());
        Map<Mistake, Integer> counts = new EnumMap<>(Mistake.class);
        Map<Integer, List<Made>> byTurn = new TreeMap<>();
        all.forEach(made -> byTurn.computeIfAbsent(
                        counts.merge(made.mutant().mistake(), 1, Integer::sum), unused -> new ArrayList<>())
                .add(made));
        return byTurn.values().stream().flatMap(List::stream).limit(MAX_MUTANTS).toList();
    }

    private static List<Made> ofTree(Query root, Schema schema, boolean simulated) {
        SqlPrinter printer = Syntax.of(schema).printer(root);
        Function<Node, String> shown = node -> {
            String text = printer.part(node).replaceAll("\\s+", " ");
            return "`" + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "`";
        };
        Set<Node> seen = new HashSet<>(List.of(root));
        List<Made> made = new ArrayList<>();
        for (Node node : targets(root, simulated)) {
            boolean needsPlace = node instanceof Expression || (node instanceof Query && !node.equals(root));
            for (Mutation mutation : mutations(node, root, schema, shown)) {
                Query tree = (Query) Trees.replace(root, node, mutation.replacement());
                if (seen.add(tree)) {
                    String description = mutation.description() + (needsPlace ? " in " + shown.apply(node) : "");
                    String sql = Syntax.of(schema).print(tree);
                    made.add(new Made(
                            new Mutant(mutation.mistake(), description, sql), new TestedQuery(sql, tree, schema)));
                }
            }
        }
        return made;
    }

    private static List<Mutation> mutations(Node node, Query root, Schema schema, Function<Node, String> shown) {
        if (node instanceof Expression expression) {
            return expression instanceof Condition condition
                    ? ConditionMutations.of(condition)
                    : ValueMutations.of(expression);
        }
        return Stream.concat(
                        BlockMutations.of(node, root, shown).stream(),
                        JoinMutations.of(node, root, schema, shown).stream())
                .toList();
    }

    /** A mistake inside a recursive table can make it endless, which only a simulation finds out cheaply. */
    private static List<Node> targets(Node node, boolean entersRecursion) {
        if (node instanceof CommonTable table && table.recursive() && !entersRecursion) {
            return List.of();
        }
        List<Node> nodes = new ArrayList<>(List.of(node));
        node.forEachChild(child -> nodes.addAll(targets(child, entersRecursion)));
        return nodes;
    }
}
