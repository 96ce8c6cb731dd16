package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/**
 * Removes a surplus table with the equalities that join it. It waits until nothing reads the table but columns that
 * the remaining sources have too.
 */
public final class SurplusTableDiff implements ClauseDiff {
    /** Definitions that each read the one before twice would double in size at every level. */
    private static final int DEEPEST_DEFINITION = 8;

    @Override
    public List<Change> between(BlockPair pair) {
        return Lists.map(pair.surplusSources(), source -> removal(pair.site(Clause.FROM), pair.answer(), source));
    }

    public static Change removal(Site site, Select block, Source source) {
        boolean joined = Placement.within(block).stream().anyMatch(each -> joins(each, source));
        return site.change(
                Edit.Kind.REMOVE,
                joined ? Costs.CONDITION * site.unit() : site.costs().removal(source, Component.RELATION),
                source,
                MistakeKind.SURPLUS_TABLE,
                Change.REMOVE + (joined ? ", with the conditions that join it" : ""),
                draft -> remove(draft, block, source));
    }

    private static boolean joins(Placement condition, Source source) {
        return condition.equated().stream().anyMatch(column -> column.source() == source.id());
    }

    private static Draft remove(Draft draft, Select block, Source anchor) {
        Source source = draft.current(anchor, Source.class);
        Select select = draft.current(block, Select.class);
        Map<Integer, ColumnRef> partners = new HashMap<>();
        Draft changed = draft;
        for (Placement condition : Placement.within(select)) {
            List<ColumnRef> columns = condition.equated();
            if (joins(condition, source)
                    && columns.get(0).source() != columns.get(1).source()) {
                int own = columns.get(0).source() == source.id() ? 0 : 1;
                // A further equality on the same column stays, to link the two other tables.
                if (partners.putIfAbsent(columns.get(own).index(), columns.get(1 - own)) == null) {
                    changed = changed.remove(condition.condition());
                }
            }
        }
        changed = changed.replace(block, Select.class, now -> without(now, source, draft.origins()));
        List<Source> others = Lists.withoutItem(draft.outline().block(select).visible(), source);
        Rereading rereading = new Rereading(new Meanings(draft.outline()), source, partners, others, draft.origins());
        return changed.replace(block, Node.class, rereading::reread);
    }

    /** The block without that source. Conditions of its join that still matter go to WHERE. */
    public static Select without(Select select, Source source, Origins origins) {
        List<Expression> orphans = new ArrayList<>();
        List<Relation> from = new ArrayList<>();
        select.from()
                .forEach(item -> without(item, source.id(), orphans, origins).ifPresent(from::add));
        return select.withFrom(from).withWhere(Lists.concat(select.where(), orphans));
    }

    private static Optional<Relation> without(Relation item, int id, List<Expression> orphans, Origins origins) {
        if (!Joins.ids(item.sources()).contains(id)) {
            return Optional.of(item);
        }
        List<Relation> inputs = new ArrayList<>();
        Joins.inputs(item).forEach(input -> without(input, id, orphans, origins).ifPresent(inputs::add));
        if (inputs.size() > 1) {
            return Optional.of(origins.inherit(Joins.of(Joins.kind(item), inputs, Joins.conditions(item)), item));
        }
        if (!Joins.ids(Joins.paddedBy(item)).equals(Set.of(id))) {
            orphans.addAll(Joins.conditions(item));
        }
        return inputs.stream().findFirst();
    }

    /** Reads from the other sources what was read from the one that is gone. */
    private record Rereading(
            Meanings meanings, Source gone, Map<Integer, ColumnRef> partners, List<Source> others, Origins origins) {
        Node reread(Node node) {
            if (node instanceof ColumnRef column && column.source() == gone.id()) {
                ColumnRef partner = partners.get(column.index());
                return origins.inherit(partner == null ? elsewhere(column, 0) : Origins.twin(partner), node);
            }
            if (node instanceof Aggregate && Joins.sourcesRead(node).stream().allMatch(id -> id == gone.id())) {
                Optional<ColumnRef> computed = sameMeaning(node);
                if (computed.isPresent()) {
                    return origins.inherit(computed.get(), node);
                }
            }
            return origins.mapChildren(node, this::reread);
        }

        private Node elsewhere(Node node, int depth) {
            Optional<ColumnRef> same = sameMeaning(node);
            if (same.isPresent()) {
                return same.get();
            }
            Node parts = node instanceof ColumnRef column ? meanings.outline().definition(column) : node;
            if (parts == null || depth > DEEPEST_DEFINITION || Queries.hasSubquery(parts)) {
                throw new InapplicableEditException();
            }
            return parts instanceof ColumnRef
                    ? elsewhere(parts, depth + 1)
                    : Queries.withChildren(
                            parts,
                            parts.children().stream()
                                    .map(part -> elsewhere(part, depth + 1))
                                    .toList());
        }

        private Optional<ColumnRef> sameMeaning(Node node) {
            return others.stream()
                    .flatMap(source -> source.columns().stream())
                    .filter(column -> meanings.of(column).equals(meanings.of(node)))
                    .findFirst();
        }
    }
}
