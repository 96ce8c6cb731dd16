package org.querymark.edit.rules;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.diff.JoinDiff;
import org.querymark.edit.draft.Joins;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;

/** {@code JOIN} to {@code LEFT JOIN}, and any other kind of join to any other. */
final class ChangeJoin implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(Relation.class, (join, place) -> {
            if (Joins.inputs(join).size() != 2 || Joins.conditions(join).isEmpty()) {
                return;
            }
            for (OuterJoin.Kind kind :
                    Arrays.asList(null, OuterJoin.Kind.LEFT, OuterJoin.Kind.RIGHT, OuterJoin.Kind.FULL)) {
                if (kind != Joins.kind(join)) {
                    double doubt =
                            kind == null ? Doubt.LIKELY : kind == OuterJoin.Kind.FULL ? Doubt.REMOTE : Doubt.POSSIBLE;
                    out.add(
                            doubt,
                            JoinDiff.changeKind(
                                    place.site().charging(Component.JOIN), join, kind, UnaryOperator.identity()));
                }
            }
        });
    }
}
