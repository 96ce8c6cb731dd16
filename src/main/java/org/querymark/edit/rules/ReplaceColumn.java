package org.querymark.edit.rules;

import java.util.Collections;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Or;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/** {@code GROUP BY name} to {@code GROUP BY id}; {@code a.id = a.id} to {@code a.id = b.id}. */
final class ReplaceColumn implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        Meanings meanings = scene.meanings();
        scene.each(ColumnRef.class, (written, place) -> {
            boolean anyType = place.around() instanceof IsNull
                    || place.around() instanceof Select
                    || place.around() instanceof SortKey
                    || place.around() instanceof WindowCall
                    || (place.around() instanceof Aggregate call && call.name().equals("count"))
                    || (place.around() instanceof Output && place.block().level() != Component.WHERE_SUBQUERY);
            // A key of the groups can change in all its places at once.
            boolean key = place.select().groupBy().stream()
                    .anyMatch(each -> Queries.resolved(each, place.select()).equals(written));
            for (ColumnRef other : key ? Scene.columnsOf(place.block().visible()) : place.columns()) {
                boolean comparable = Scene.isComparable(written, other);
                boolean listed = place.around() instanceof Output
                        ? place.select().outputExpressions().contains(other)
                        : place.around() instanceof Select
                                && place.select().groupBy().contains(other);
                if (!other.equals(written) && !listed && (comparable || (anyType && scene.isWanted(other)))) {
                    double usual = meanings.of(other).equals(meanings.of(written)) || scene.isLeftOver(other)
                            ? Doubt.POSSIBLE
                            : scene.isWanted(other) || scene.outline().isRead(other) ? Doubt.UNLIKELY : Doubt.REMOTE;
                    double doubt =
                            scene.doubt(usual - (isRepeated(place) ? 2 : 0) + (comparable ? 0 : 1), written, other);
                    out.add(
                            doubt,
                            place.replacement(other, MistakeKind.WRONG_COLUMN).wanting(meanings.of(other)));
                }
            }
        });
        scene.each(OutputColumn.class, (written, place) -> {
            List<SqlType> types = place.site().query().columnTypes();
            for (int i = 0; i < types.size(); i++) {
                if (i != written.index()) {
                    out.add(
                            Doubt.UNLIKELY,
                            place.replacement(new OutputColumn(i, types.get(i)), MistakeKind.WRONG_COLUMN));
                }
            }
        });
    }

    /** Whether the column, or the test that it is in, stands twice side by side. That is seldom meant. */
    private static boolean isRepeated(Place place) {
        Place parent = place.parent();
        if (place.around() instanceof Output) {
            return Collections.frequency(place.select().outputExpressions(), place.node()) > 1;
        }
        return parent != null
                && parent.node() instanceof Expression
                && (Collections.frequency(parent.node().children(), place.node()) > 1
                        || (parent.around() instanceof Or any
                                && Collections.frequency(any.operands(), parent.node()) > 1));
    }
}
