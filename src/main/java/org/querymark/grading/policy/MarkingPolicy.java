package org.querymark.grading.policy;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.edit.Weights;

/** Puts a price on the edits that make an answer right. Requirements, the ceiling and rounding come after it. */
public interface MarkingPolicy {
    /**
     * What some edits come to.
     *
     * @param left the share of the marks that they leave, from 0 to 1
     * @param parts for each edit, a number in proportion to what it takes off
     */
    record Price(BigDecimal left, List<Double> parts) {
        public Price {
            parts = List.copyOf(parts);
        }
    }

    /** The {@code modelSize} is the weighted size of the model answer that the edits lead to. */
    Price price(List<Edit> edits, double modelSize);

    /** The policy that the rubric names. */
    static MarkingPolicy of(Rubric rubric, Weights weights) {
        return switch (rubric.policyInForce()) {
            case RUBRIC -> new RubricPolicy(rubric, weights);
            case EDITS -> new EditsPolicy();
        };
    }
}
