package org.querymark.edit.goal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.draft.Aliases;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** Says a part of the model answer in the answer's terms: with its sources, as seen from one of its blocks. */
public final class Translation {
    private final Alignment alignment;
    private final List<Source> visible;

    public Translation(Alignment alignment, List<Source> visible) {
        this.alignment = alignment;
        this.visible = visible;
    }

    /**
     * Translates on first use, and then gives the very same nodes, so that later edits find them when a sequence is
     * made again. It throws {@link InapplicableEditException} while a column that the part needs is not in sight.
     */
    public <T extends Node> Supplier<T> of(T part, Class<T> type) {
        return once(() -> type.cast(translate(part, declaredIn(part))));
    }

    public Alignment alignment() {
        return alignment;
    }

    /** For parts that come together, and may read each other's sources. */
    public Supplier<List<Node>> ofAll(List<? extends Node> parts) {
        return once(() -> {
            Set<Integer> own = new HashSet<>();
            parts.forEach(part -> own.addAll(declaredIn(part)));
            return parts.stream().map(part -> translate(part, own)).toList();
        });
    }

    private static <T> Supplier<T> once(Supplier<T> compute) {
        List<T> result = new ArrayList<>(1);
        return () -> {
            if (result.isEmpty()) {
                result.add(compute.get());
            }
            return result.get(0);
        };
    }

    private static Set<Integer> declaredIn(Node part) {
        return Joins.ids(Trees.find(part, Source.class));
    }

    private Node translate(Node node, Set<Integer> own) {
        if (node instanceof ColumnRef column) {
            return own.contains(column.source()) ? Origins.twin(column) : column(column);
        }
        boolean computed = node instanceof Aggregate || node instanceof WindowCall;
        ColumnRef ready = computed && own.isEmpty() ? meaning(alignment.model().of(node)) : null;
        if (ready != null) {
            return ready;
        }
        Node rebuilt = node.mapChildren(child -> translate(child, own));
        if (rebuilt instanceof Source source) {
            return source.renamed(source.id(), freeAlias(source.alias()));
        }
        if (rebuilt instanceof Comparison test
                && test.left() instanceof ColumnRef
                && test.left().equals(test.right())
                && node instanceof Comparison written
                && !written.left().equals(written.right())) {
            throw new InapplicableEditException();
        }
        return Origins.identical(rebuilt, node) ? Origins.twin(node) : rebuilt;
    }

    private Expression column(ColumnRef column) {
        List<ColumnRef> members =
                Lists.concat(List.of(column), alignment.equal().classOf(column));
        Set<Integer> inSight = Joins.ids(visible);
        for (ColumnRef member : members) {
            for (Map.Entry<ColumnRef, ColumnRef> image : alignment.images().entrySet()) {
                if (image.getValue().equals(member)
                        && inSight.contains(image.getKey().source())) {
                    return (Expression) Origins.twin(image.getKey());
                }
            }
        }
        for (ColumnRef member : members) {
            ColumnRef same = meaning(alignment.model().of(member));
            if (same != null) {
                return same;
            }
        }
        Expression definition = alignment.unfolded(column);
        if (definition instanceof ColumnRef) {
            throw new InapplicableEditException();
        }
        return (Expression) translate(definition, declaredIn(definition));
    }

    /** A column with this meaning, among the sources that have no partner to decide it. */
    private @Nullable ColumnRef meaning(String meaning) {
        for (Source source : visible) {
            if (!alignment.pairedInAnswer().contains(source.id())) {
                for (ColumnRef column : source.columns()) {
                    if (alignment.answer().of(column).equals(meaning)) {
                        return column;
                    }
                }
            }
        }
        return null;
    }

    private String freeAlias(String wanted) {
        Set<String> taken = new HashSet<>();
        visible.forEach(source -> taken.add(source.alias()));
        return Aliases.unused(wanted.isEmpty() ? "t" : wanted, taken);
    }
}
