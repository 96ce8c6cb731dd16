package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;

/** The wrong set operator, ALL where it is not wanted or the reverse, and EXCEPT the wrong way round. */
final class BranchProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        for (SetOperation operation : Trees.find(draft.query(), SetOperation.class)) {
            if (Origins.identical(Queries.firstBlock(operation), block.select())) {
                Site site =
                        new Site(operation, Clause.SET_OPERATOR, guide.costs().within(block.level()));
                changes.add(SetOperationEdits.changeOperator(site, operation, operation.operator(), !operation.all()));
                if (operation.branches().size() == 2) {
                    changes.addAll(ofPair(operation, site));
                }
            }
        }
        return changes;
    }

    private static List<Change> ofPair(SetOperation operation, Site site) {
        return switch (operation.operator()) {
            case EXCEPT ->
                List.of(SetOperationEdits.putFirst(
                        site, operation, operation.branches().get(1)));
            case UNION ->
                List.of(
                        SetOperationEdits.changeOperator(site, operation, SetOperation.Operator.INTERSECT, false),
                        SetOperationEdits.changeOperator(site, operation, SetOperation.Operator.EXCEPT, false));
            case INTERSECT ->
                List.of(SetOperationEdits.changeOperator(site, operation, SetOperation.Operator.UNION, false));
        };
    }
}
