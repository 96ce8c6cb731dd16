package org.querymark.edit.rules;

import java.util.List;
import org.querymark.edit.diff.TableDiff;
import org.querymark.edit.draft.Outline;
import org.querymark.query.TableScan;
import org.querymark.schema.Column;
import org.querymark.support.Lists;

/** {@code FROM orders} to {@code FROM product}, where the goal reads that table more often, and it has the columns that are read. */
final class ReplaceTable implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(TableScan.class, (written, place) -> {
            for (TableScan other : scene.goal().ingredients().of(TableScan.class)) {
                List<String> names = Lists.map(other.table().columns(), Column::name);
                List<Integer> positions = Lists.map(written.table().columns(), column -> names.indexOf(column.name()));
                boolean fits = written.columns().stream()
                        .allMatch(column -> !scene.outline().isRead(column) || positions.get(column.index()) >= 0);
                if (fits
                        && uses(other, scene.outline())
                                < uses(other, scene.goal().flattest())
                        && !other.table().equals(written.table())) {
                    out.add(
                            scene.doubt(Doubt.POSSIBLE, written, other),
                            TableDiff.replace(place.site(), written, other, positions));
                }
            }
        });
    }

    private static long uses(TableScan table, Outline query) {
        return query.sources().stream()
                .filter(source ->
                        source instanceof TableScan scan && scan.table().equals(table.table()))
                .count();
    }
}
