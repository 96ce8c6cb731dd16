package org.querymark.grading.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Weights;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.Severity;

/**
 * Takes off the deduction of each distinct mistake, times its weights.
 *
 * <p>Default deductions are scaled down where they pile up. What an instructor has added to one comes on top, so that
 * raising a deduction never gives marks back, and lowering one never takes any.
 */
final class RubricPolicy implements MarkingPolicy {
    /** On a schema without keys, one sound answer can fail in four such ways. */
    private static final double MAX_FOR_EDGE_CASES = 10;

    /** An answer that can be fixed has got something right. */
    private static final double MAX_IN_ALL = 80;

    /** Fewer than a double holds, so that 10% and 15% make 25% exactly. */
    private static final int PLACES = 12;

    /** One mistake's weighted percentages: up to its default, and beyond. It is charged at the first of its edits. */
    private record Charge(int edit, boolean edgeCase, double usual, double added) {
        Charge times(double factor) {
            return new Charge(edit, edgeCase, usual * factor, added);
        }

        /** Of two edits for one mistake the heavier decides, so that a further edit never raises marks. */
        Charge with(Charge later) {
            return new Charge(edit, edgeCase, Math.max(usual, later.usual), Math.max(added, later.added));
        }
    }

    private final Rubric rubric;
    private final Weights weights;

    RubricPolicy(Rubric rubric, Weights weights) {
        this.rubric = rubric;
        this.weights = weights;
    }

    /** Edits that were stored without their mistakes keep the price that they had. */
    @Override
    public Price price(List<Edit> edits, double modelSize) {
        Map<String, Charge> byKey = new LinkedHashMap<>();
        for (int i = 0; i < edits.size(); i++) {
            Mistake mistake = edits.get(i).mistake();
            if (mistake == null) {
                return new EditsPolicy().price(edits, modelSize);
            }
            byKey.merge(mistake.key(), charge(i, mistake, edits.get(i).component()), Charge::with);
        }
        List<Charge> charges = capped(List.copyOf(byKey.values()), Charge::edgeCase, MAX_FOR_EDGE_CASES);
        List<Double> parts = new ArrayList<>(Collections.nCopies(edits.size(), 0.0));
        capped(charges, any -> true, MAX_IN_ALL).forEach(charge -> parts.set(charge.edit, charge.usual + charge.added));
        double percent = parts.stream().mapToDouble(Double::doubleValue).sum();
        return new Price(
                BigDecimal.valueOf(percent < 100 ? 1 - percent / 100 : 0).setScale(PLACES, RoundingMode.HALF_UP),
                parts);
    }

    private Charge charge(int edit, Mistake mistake, Component component) {
        Component block = switch (mistake.block()) {
            case OUTER_QUERY -> Component.OUTER_QUERY;
            case WHERE_SUBQUERY -> Component.WHERE_SUBQUERY;
            case FROM_SUBQUERY -> Component.FROM_SUBQUERY;
        };
        // An edit of a whole block has the block as its component.
        double weight = weights.of(block) * (component == block ? 1 : weights.of(component));
        double deduction = rubric.deduction(mistake).doubleValue();
        double usual = Math.min(deduction, mistake.kind().deduction());
        return new Charge(
                edit, mistake.kind().severity() == Severity.EDGE_CASE, usual * weight, (deduction - usual) * weight);
    }

    /** The charges, with those of a group scaled alike to the limit, or to their largest if that is more. */
    private static List<Charge> capped(List<Charge> charges, Predicate<Charge> group, double limit) {
        DoubleSummaryStatistics usual =
                charges.stream().filter(group).mapToDouble(Charge::usual).summaryStatistics();
        double most = Math.max(limit, usual.getMax());
        return usual.getSum() <= most
                ? charges
                : charges.stream()
                        .map(charge -> group.test(charge) ? charge.times(most / usual.getSum()) : charge)
                        .toList();
    }
}
