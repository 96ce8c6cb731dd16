package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Limit;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/** A window that ranks rows: by a function that treats ties in the wrong way, from the wrong end, or with NULL first. */
final class RankProbes implements Probe {
    private static final List<String> RANKINGS = List.of("rank", "dense_rank", "row_number");

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof WindowCall call
                    && RANKINGS.contains(call.name())
                    && !call.orderBy().isEmpty()) {
                boolean cutsTies = call.name().equals("row_number") && keepsTies(guide);
                RANKINGS.stream()
                        .filter(name -> !name.equals(call.name()))
                        .forEach(name ->
                                changes.add(renamed(call, name, site).portable(cutsTies && name.equals("rank"))));
                SortKey key = call.orderBy().get(0);
                changes.add(OrderEdits.redirect(site, key, !key.descending(), !key.descending()));
                if (draft.outline().mayBeNull(key.expression())) {
                    NullProbes.leaveOutNull(block, key.expression(), guide)
                            .ifPresent(change -> changes.add(change.portable(true)));
                }
            }
        });
        return changes;
    }

    private static boolean keepsTies(Guide guide) {
        return !Trees.anyMatch(
                guide.target().written(),
                node -> (node instanceof Limit limit && !limit.withTies())
                        || (node instanceof WindowCall call && call.name().equals("row_number")));
    }

    private static Change renamed(WindowCall call, String name, Site site) {
        return site.replace(
                        call,
                        WindowCall.class,
                        Costs.SLIP * site.unit(),
                        "It numbers rows that tie in the wrong way",
                        now -> new WindowCall(
                                name, now.arguments(), now.filter(), now.partitionBy(), now.orderBy(), now.frame()))
                .wanting(name);
    }
}
