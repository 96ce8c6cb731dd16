package org.querymark.web.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/**
 * Places tables in layers, each as near as it can be to the height of its parents. A key that spans several layers gets
 * a lane of its own in each one between, so that no arrow runs behind a table.
 */
final class DiagramLayout {
    private static final int MARGIN = 8;
    private static final int HEADING = 28;
    private static final int LINE = 19;
    private static final int CHARACTER = 7;
    private static final int PADDING = 40;
    private static final int BETWEEN_LAYERS = 56;
    private static final int BETWEEN_NODES = 18;
    private static final int LOOP = 36;

    /** A table, or the lane of the keys that lead to one. */
    private static final class Node {
        final @Nullable Table table;
        final int layer;
        final List<Node> parents = new ArrayList<>();
        int x;
        int y;
        int width;

        Node(@Nullable Table table, int layer) {
            this.table = table;
            this.layer = layer;
        }

        int height() {
            return table == null ? 0 : HEADING + LINE * table.columns().size() + MARGIN;
        }

        /** Where arrows arrive. */
        int anchor() {
            return table == null ? y : y + HEADING / 2;
        }

        int wantedHeight() {
            return (int) parents.stream().mapToInt(parent -> parent.y).average().orElse(0);
        }
    }

    private final Schema schema;
    private final List<List<Node>> layers = new ArrayList<>();
    private final Map<TableName, Node> nodes = new HashMap<>();
    private final Map<TableName, List<Node>> lanes = new HashMap<>();

    DiagramLayout(Schema schema) {
        this.schema = schema;
    }

    SchemaDiagram diagram() {
        Set<TableName> seen = new HashSet<>();
        schema.tables().forEach(table -> add(table, seen));
        int x = MARGIN;
        int height = 0;
        for (List<Node> layer : layers) {
            int width = layer.stream()
                    .map(node -> node.table)
                    .filter(Objects::nonNull)
                    .mapToInt(DiagramLayout::widthOf)
                    .max()
                    .orElse(0);
            layer.sort(Comparator.comparingInt(Node::wantedHeight));
            int y = MARGIN;
            for (Node node : layer) {
                node.x = x;
                node.y = node.table == null ? Math.max(y, node.parents.get(0).anchor()) : y;
                node.width = width;
                y = node.y + node.height() + BETWEEN_NODES;
            }
            x += width + BETWEEN_LAYERS;
            height = Math.max(height, y);
        }
        return new SchemaDiagram(
                x - BETWEEN_LAYERS + LOOP,
                height,
                schema.tables().stream().map(this::box).toList(),
                schema.tables().stream()
                        .flatMap(table -> keys(table).stream().map(key -> arrow(table, key)))
                        .toList());
    }

    /** Parents first. A key that closes a cycle has no say in the layers. */
    private void add(Table table, Set<TableName> seen) {
        if (!seen.add(table.name())) {
            return;
        }
        keys(table).forEach(key -> add(schema.table(key.parent()).orElseThrow(), seen));
        List<TableName> parents = keys(table).stream()
                .map(ForeignKey::parent)
                .filter(nodes::containsKey)
                .toList();
        Node node = place(
                table,
                parents.stream()
                        .mapToInt(parent -> node(parent).layer + 1)
                        .max()
                        .orElse(0));
        for (TableName parent : parents) {
            List<Node> lane = lanes.computeIfAbsent(parent, first -> new ArrayList<>(List.of(node(parent))));
            int start = node(parent).layer;
            while (start + lane.size() < node.layer) {
                Node next = place(null, start + lane.size());
                next.parents.add(lane.get(lane.size() - 1));
                lane.add(next);
            }
            node.parents.add(lane.get(node.layer - start - 1));
        }
        nodes.put(table.name(), node);
    }

    private Node place(@Nullable Table table, int layer) {
        if (layer == layers.size()) {
            layers.add(new ArrayList<>());
        }
        Node node = new Node(table, layer);
        layers.get(layer).add(node);
        return node;
    }

    private SchemaDiagram.Box box(Table table) {
        Node node = node(table.name());
        List<SchemaDiagram.Line> lines = table.columns().stream()
                .map(column -> new SchemaDiagram.Line(
                        column.name(),
                        typeOf(column),
                        middleOf(table, column.name()),
                        table.primaryKey()
                                .filter(key -> key.columns().contains(column.name()))
                                .isPresent(),
                        keys(table).stream().anyMatch(key -> key.columns().contains(column.name()))))
                .toList();
        return new SchemaDiagram.Box(table.name().sql(), node.x, node.y, node.width, node.height(), lines);
    }

    private SchemaDiagram.Arrow arrow(Table table, ForeignKey key) {
        Node child = node(table.name());
        Node parent = node(key.parent());
        int y = child.y + middleOf(table, key.columns().get(0));
        int right = child.x + child.width;
        StringBuilder path = new StringBuilder();
        if (parent.layer == child.layer) {
            path.append("M" + right + " " + y + curve(right + LOOP, y, right, parent.anchor()));
        } else if (parent.layer > child.layer) {
            path.append("M" + right + " " + y + curve((right + parent.x) / 2, y, parent.x, parent.anchor()));
        } else {
            path.append("M" + child.x + " " + y);
            for (int step = child.layer - parent.layer - 1; step >= 0; step--) {
                Node next = lanes.getOrDefault(key.parent(), List.of(parent)).get(step);
                path.append(curve(next.x + next.width + BETWEEN_LAYERS / 2, y, next.x + next.width, next.anchor()));
                path.append(step > 0 ? " H" + next.x : "");
                y = next.anchor();
            }
        }
        String description = table.name() + " (" + String.join(", ", key.columns()) + ") refers to " + key.parent()
                + " (" + String.join(", ", key.parentColumns()) + ")";
        return new SchemaDiagram.Arrow(path.toString(), description);
    }

    /** Leaves and arrives level. */
    private static String curve(int bendX, int fromY, int toX, int toY) {
        return " C" + bendX + " " + fromY + " " + bendX + " " + toY + " " + toX + " " + toY;
    }

    private List<ForeignKey> keys(Table table) {
        return table.foreignKeys().stream()
                .filter(key -> schema.table(key.parent()).isPresent())
                .toList();
    }

    private Node node(TableName name) {
        return Objects.requireNonNull(nodes.get(name));
    }

    private static int middleOf(Table table, String column) {
        return HEADING + MARGIN / 2 + LINE * table.indexOf(column) + LINE / 2;
    }

    private static int widthOf(Table table) {
        int longestLine = table.columns().stream()
                .mapToInt(column -> column.name().length() + typeOf(column).length())
                .max()
                .orElse(0);
        return PADDING + CHARACTER * Math.max(longestLine, table.name().sql().length());
    }

    private static String typeOf(Column column) {
        return column.type()
                .name()
                .replace("character varying", "varchar")
                .replace("character", "char")
                .replaceFirst(" .*", "");
    }
}
