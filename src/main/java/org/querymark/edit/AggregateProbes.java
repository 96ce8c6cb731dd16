package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.querymark.query.Aggregate;
import org.querymark.query.Trees;

/** MIN for MAX or the reverse, and another aggregate in the place of one that the model answer uses. */
final class AggregateProbes implements Probe {
    private static final Map<String, String> OPPOSITES = Map.of("min", "max", "max", "min");
    private static final Set<String> OF_NUMBERS = Set.of("sum", "avg");
    private static final Set<String> COMMON = Set.of("count", "sum", "avg", "min", "max");

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof Aggregate call
                    && COMMON.contains(call.name())
                    && call.arguments().size() == 1) {
                for (String name : otherNames(call, guide)) {
                    Aggregate other =
                            new Aggregate(name, call.distinct(), call.arguments(), call.orderBy(), call.filter());
                    changes.add(PartSlips.head(call, other, site));
                }
            }
        });
        return changes;
    }

    private static Set<String> otherNames(Aggregate call, Guide guide) {
        Set<String> names = new TreeSet<>(Set.of(OPPOSITES.getOrDefault(call.name(), call.name())));
        Trees.find(guide.target().written(), Aggregate.class).forEach(theirs -> names.add(theirs.name()));
        names.retainAll(COMMON);
        names.remove(call.name());
        if (!call.arguments().get(0).type().isNumber()) {
            names.removeAll(OF_NUMBERS);
        }
        return names;
    }
}
