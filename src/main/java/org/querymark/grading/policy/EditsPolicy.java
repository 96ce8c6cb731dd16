package org.querymark.grading.policy;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.edit.Edit;

/** The paper's formula, 1 − cost ÷ size. The weights are in the costs and the size already. */
final class EditsPolicy implements MarkingPolicy {
    @Override
    public Price price(List<Edit> edits, double modelSize) {
        // Costs have at most six decimals, and their sum must not differ with their order.
        double cost = Math.round(edits.stream().mapToDouble(Edit::cost).sum() * 1e6) / 1e6;
        double left = cost <= 0 ? 1 : cost >= modelSize ? 0 : 1 - cost / modelSize;
        return new Price(
                BigDecimal.valueOf(left), edits.stream().map(Edit::cost).toList());
    }
}
