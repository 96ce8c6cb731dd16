package org.querymark.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;

/** An inner join for an outer one or the reverse, and a test in WHERE that undoes an outer join. */
final class JoinProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Site site = Probe.site(block, Clause.FROM, guide).charging(Component.JOIN);
        Select select = block.select();
        for (Relation join : Joins.within(select.from())) {
            if (join instanceof OuterJoin) {
                changes.add(JoinEdits.changeKind(site, join, null, UnaryOperator.identity()));
                Home home = new Home(false, Joins.ids(Joins.paddedBy(join)));
                select.where().stream()
                        .filter(condition -> !Collections.disjoint(Joins.sourcesRead(condition), home.padded()))
                        .forEach(condition -> changes.add(
                                ConditionEdits.move(Probe.site(block, Clause.WHERE, guide), select, condition, home)));
            } else if (!Joins.conditions(join).isEmpty()) {
                changes.add(JoinEdits.changeKind(site, join, OuterJoin.Kind.LEFT, UnaryOperator.identity()));
                changes.add(JoinEdits.changeKind(site, join, OuterJoin.Kind.RIGHT, UnaryOperator.identity()));
            }
        }
        return changes;
    }
}
