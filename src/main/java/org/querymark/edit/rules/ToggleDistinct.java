package org.querymark.edit.rules;

import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.diff.DistinctDiff;
import org.querymark.edit.diff.OperatorDiff;
import org.querymark.edit.draft.Queries;
import org.querymark.query.Aggregate;
import org.querymark.query.Select;

/** {@code SELECT x} to {@code SELECT DISTINCT x}; {@code count(DISTINCT x)} to {@code count(x)}; and the reverse. */
final class ToggleDistinct implements EditRule {
    private static final Set<String> HEED_REPEATS = Set.of("count", "sum", "avg", "string_agg", "array_agg");

    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(Select.class, (select, place) -> {
            if (select.distinctOn().isEmpty() && !place.block().onlyTested() && !Queries.givesOneRow(select)) {
                double doubt = place.block().level() == Component.WHERE_SUBQUERY ? Doubt.UNLIKELY : Doubt.LIKELY;
                out.add(doubt, DistinctDiff.toggle(place.site().charging(Component.DISTINCT), select));
            }
        });
        scene.each(Aggregate.class, (call, place) -> {
            if (HEED_REPEATS.contains(call.name()) && !call.arguments().isEmpty()) {
                Aggregate other =
                        new Aggregate(call.name(), !call.distinct(), call.arguments(), call.orderBy(), call.filter());
                out.add(
                        call.distinct() || call.name().equals("count") ? Doubt.LIKELY : Doubt.UNLIKELY,
                        OperatorDiff.head(call, other, place.site()));
            }
        });
    }
}
