package org.querymark.api;

import jakarta.ws.rs.BadRequestException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.rubric.RubricSheet;
import org.querymark.exchange.bundle.BundleWriter;
import org.querymark.grading.policy.Policy;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;

/**
 * A rubric beside what the class did.
 *
 * @param marking the policy in force, as {@code roundTo} is the step
 * @param deductions those that this assignment or question sets itself
 */
record RubricJson(
        Policy marking,
        BigDecimal roundTo,
        Map<String, BigDecimal> deductions,
        List<LineJson> mistakes,
        List<SuggestionJson> suggestions) {
    record LineJson(
            String mistake,
            String title,
            int answers,
            BigDecimal deduction,
            boolean adjustable,
            @Nullable Long exampleId) {}

    record SuggestionJson(String text, int only, int answers, List<AssumptionJson> assumptions) {}

    record AssumptionJson(
            @Nullable String table,
            @Nullable String kind,
            @Nullable String body) {
        static AssumptionJson of(Assumption assumption) {
            return new AssumptionJson(assumption.table(), BundleWriter.keyOf(assumption.kind()), assumption.body());
        }

        Assumption assumption() {
            Assumptions.Kind known = Arrays.stream(Assumptions.Kind.values())
                    .filter(each -> BundleWriter.keyOf(each).equals(kind))
                    .findFirst()
                    .orElseThrow(
                            () -> new BadRequestException("An assumption's `kind` must be unique, notNull or check."));
            return new Assumption(Objects.toString(table, ""), known, Objects.toString(body, ""));
        }
    }

    static RubricJson of(RubricSheet sheet) {
        return new RubricJson(
                sheet.inForce().policyInForce(),
                sheet.inForce().stepInForce(),
                sheet.stated().deductions(),
                sheet.lines().stream()
                        .map(line -> new LineJson(
                                line.key(),
                                line.title(),
                                line.answers(),
                                line.deduction(),
                                line.adjustable(),
                                line.example() == null ? null : line.example().submissionId()))
                        .toList(),
                sheet.advice().stream()
                        .map(advice -> new SuggestionJson(
                                advice.text(),
                                advice.only(),
                                advice.answers(),
                                advice.assumptions().stream()
                                        .map(AssumptionJson::of)
                                        .toList()))
                        .toList());
    }
}
