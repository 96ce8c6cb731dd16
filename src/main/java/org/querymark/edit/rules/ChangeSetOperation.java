package org.querymark.edit.rules;

import org.querymark.edit.diff.SetOperationDiff;
import org.querymark.query.SetOperation;

/** {@code UNION} to {@code UNION ALL} or to {@code INTERSECT}; {@code a EXCEPT b} to {@code b EXCEPT a}. */
final class ChangeSetOperation implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(SetOperation.class, (written, place) -> {
            for (SetOperation.Operator operator : SetOperation.Operator.values()) {
                boolean same = operator == written.operator();
                out.add(
                        Doubt.LIKELY,
                        SetOperationDiff.changeOperator(place.site(), written, operator, same && !written.all()));
                if (!same && operator == SetOperation.Operator.UNION) {
                    out.add(Doubt.POSSIBLE, SetOperationDiff.changeOperator(place.site(), written, operator, true));
                }
            }
            if (written.operator() == SetOperation.Operator.EXCEPT) {
                out.add(
                        Doubt.LIKELY,
                        SetOperationDiff.putFirst(
                                place.site(), written, written.branches().get(1)));
            }
        });
    }
}
