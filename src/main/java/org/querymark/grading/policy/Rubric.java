package org.querymark.grading.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.mistake.Severity;

/**
 * What an instructor has said about the price of mistakes, for an assignment or for one question. What a question
 * leaves unsaid is as its assignment says, and what that leaves unsaid is the default.
 *
 * @param policy null if it is not stated
 * @param deductions in percent of a question's marks, by the key of a kind of mistake or of one mistake
 * @param roundTo marks that are not full are rounded to a multiple of this; null if it is not stated
 */
public record Rubric(
        @Nullable Policy policy,
        Map<String, BigDecimal> deductions,
        @Nullable BigDecimal roundTo) {
    public static final Rubric UNSTATED = new Rubric(null, Map.of(), null);

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal FINEST_STEP = new BigDecimal("0.01");

    /**
     * Checks the keys and the numbers.
     *
     * @throws IllegalArgumentException with a sentence for the instructor
     */
    public Rubric {
        Map<String, BigDecimal> checked = new TreeMap<>();
        deductions.forEach((key, percent) -> checked.put(key, checked(key, percent)));
        deductions = Collections.unmodifiableMap(checked);
        if (roundTo != null) {
            if (roundTo.signum() <= 0 || !isAmount(roundTo)) {
                throw new IllegalArgumentException(
                        "The step to round marks to must be from 0.01 to 100, with at most two decimals.");
            }
            roundTo = plain(roundTo);
        }
    }

    private static BigDecimal checked(String key, BigDecimal percent) {
        MistakeKind kind = MistakeKeys.parse(key)
                .map(Mistake::kind)
                .orElseThrow(() -> new IllegalArgumentException(
                        "`" + key + "` is neither a kind of mistake nor `kind: subject`." + nearest(key)));
        if (leavesNothing(kind)) {
            throw new IllegalArgumentException("`" + kind.key() + "` leaves no marks, which cannot be changed.");
        }
        if (!isAmount(percent)) {
            throw new IllegalArgumentException(
                    "The deduction for `" + key + "` must be from 0 to 100 percent, with at most two decimals.");
        }
        return plain(percent);
    }

    private static String nearest(String key) {
        String typed = key.split(":", 2)[0].toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Arrays.stream(MistakeKind.values())
                .map(MistakeKind::key)
                .min(Comparator.comparingInt(known -> distance.apply(typed, known)))
                .map(known -> " The nearest kind is `" + known + "`.")
                .orElseThrow();
    }

    private static boolean isAmount(BigDecimal number) {
        return number.signum() >= 0
                && number.compareTo(HUNDRED) <= 0
                && number.stripTrailingZeros().scale() <= 2;
    }

    /** One spelling for each number, so that equal rubrics are equal. */
    private static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** Whether an answer with a mistake of this kind earns nothing, under any policy, weights and deductions. */
    public static boolean leavesNothing(MistakeKind kind) {
        return kind.deduction() >= 100;
    }

    /**
     * This rubric, if it can be a whole assignment's.
     *
     * @throws IllegalArgumentException if it names a single mistake, which belongs to one question
     */
    public Rubric requireKindsOnly() {
        for (String key : deductions.keySet()) {
            if (MistakeKind.ofKey(key).isEmpty()) {
                throw new IllegalArgumentException(
                        "An assignment's deductions are for kinds of mistake. Set the one for `" + key
                                + "` on its question.");
            }
        }
        return this;
    }

    public Policy policyInForce() {
        return policy == null ? Policy.RUBRIC : policy;
    }

    /** Whether the deduction that this rubric gives a kind of mistake decides what it costs. */
    public boolean prices(MistakeKind kind) {
        return !leavesNothing(kind) && (policyInForce() == Policy.RUBRIC || kind.severity() == Severity.REQUIREMENT);
    }

    public BigDecimal stepInForce() {
        return roundTo == null ? FINEST_STEP : roundTo;
    }

    /** In percent, before weights: that of the mistake itself, else that of its kind. */
    public BigDecimal deduction(Mistake mistake) {
        BigDecimal own = deductions.get(mistake.key());
        return own != null ? own : deduction(mistake.kind());
    }

    /** In percent, before weights. */
    public BigDecimal deduction(MistakeKind kind) {
        return deductions.getOrDefault(kind.key(), BigDecimal.valueOf(kind.deduction()));
    }

    /** This rubric, with what {@code overrides} states in its place. */
    public Rubric overriddenBy(Rubric overrides) {
        Map<String, BigDecimal> merged = new TreeMap<>(deductions);
        merged.putAll(overrides.deductions);
        return new Rubric(
                overrides.policy != null ? overrides.policy : policy,
                merged,
                overrides.roundTo != null ? overrides.roundTo : roundTo);
    }

    /** With null, the key has no deduction of its own. */
    public Rubric withDeduction(String key, @Nullable BigDecimal percent) {
        Map<String, BigDecimal> changed = new TreeMap<>(deductions);
        changed.compute(key, (same, former) -> percent);
        return new Rubric(policy, changed, roundTo);
    }

    public Rubric withPolicy(@Nullable Policy policy) {
        return new Rubric(policy, deductions, roundTo);
    }

    public Rubric withRoundTo(@Nullable BigDecimal roundTo) {
        return new Rubric(policy, deductions, roundTo);
    }
}
