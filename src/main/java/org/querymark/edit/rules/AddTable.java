package org.querymark.edit.rules;

import java.util.List;
import java.util.Set;
import org.querymark.edit.diff.TableDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.goal.Goal;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** {@code FROM loan} to {@code FROM loan JOIN book ON book.id = loan.book}, where the goal reads that table and the answer nowhere. */
final class AddTable implements EditRule {
    @Override
    public double leastDoubt() {
        return Doubt.NEEDED;
    }

    @Override
    public void suggest(Scene scene, Suggestions out) {
        Goal goal = scene.goal();
        Set<String> read = scene.outline().storedTables(scene.draft().query());
        Set<String> links = AddLink.linked(goal.flattest());
        for (TableScan missing : Lists.filter(
                goal.ingredients().of(TableScan.class),
                scan -> !read.contains(scan.table().name().name()))) {
            scene.each(Select.class, (select, place) -> {
                for (ColumnRef own : Scene.columnsOf(Trees.sources(select.from()))) {
                    missing.columns().stream()
                            .filter(other -> links.contains(AddLink.referent(own, scene.outline()) + "="
                                    + AddLink.referent(other, goal.flattest())))
                            .forEach(other -> out.add(
                                    Doubt.NEEDED,
                                    List.of(TableDiff.join(
                                            place.in(Clause.FROM), missing, Comparison.equal(other, own))),
                                    goal));
                }
            });
        }
    }
}
