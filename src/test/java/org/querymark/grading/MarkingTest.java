package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.grading.policy.MistakeKeys;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;

class MarkingTest {
    private static final Question TEN = new Question("1", "", BigDecimal.TEN, List.of("SELECT 1"));
    private static final Rubric EDITS = Rubric.UNSTATED.withPolicy(Policy.EDITS);

    private static Edit edit(@Nullable Mistake mistake, Component component, double cost) {
        return new Edit(Edit.Kind.REPLACE, component, cost, null, new Hint("", "", ""), mistake);
    }

    /** One edit of a condition for each key between semicolons. */
    private static List<Edit> edits(String keys) {
        return Arrays.stream(keys.split(";", -1))
                .map(key -> edit(MistakeKeys.parse(key.strip()).orElseThrow(), Component.SELECTION, 1))
                .toList();
    }

    private static Grade graded(Question question, Verdict verdict, List<Edit> edits) {
        return Marking.of(question)
                .mark(new Grade(verdict, null, BigDecimal.ONE, null, List.of(), edits, 10, null, null, "c"));
    }

    private static Grade wrong(Question question, String keys) {
        return graded(question, Verdict.WRONG, edits(keys));
    }

    private static Question with(String key, int percent) {
        return TEN.withRubric(Rubric.UNSTATED.withDeduction(key, BigDecimal.valueOf(percent)));
    }

    /** The marks that the default deductions of these kinds leave, if they simply add up. */
    private static BigDecimal less(MistakeKind... kinds) {
        return BigDecimal.valueOf(
                100 - Arrays.stream(kinds).mapToInt(MistakeKind::deduction).sum(), 1);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # full, ceiling, cost, size, marks
            10,     1,       1,    6,    8.33
            10,     1,       9,    6,    0
            10,     1,       0,    6,    10
            10,     0.5,     0,    6,    5
            10,     0.5,     4,    6,    3.33
            1,      1,       0.01, 50,   0.99
            0,      1,       1,    6,    0
            10,     1,       1,    0,    0
            """)
    void byEditsTheirShareIsTakenOff(BigDecimal full, BigDecimal ceiling, double cost, double size, BigDecimal marks) {
        Question question = new Question("1", "", full, List.of()).inheriting(Weights.EVEN, ceiling, EDITS);
        List<Edit> edits = List.of(edit(new Mistake(MistakeKind.AND_OR, ""), Component.SELECTION, cost));
        Grade grade = new Grade(Verdict.WRONG, null, full, null, List.of(), edits, size, null, null, "");

        assertThat(Marking.of(question).mark(grade).marks()).isEqualByComparingTo(marks);
    }

    @Test
    void distinctMistakesAddUpAndEqualOnesCountOnce() {
        Grade grade = wrong(TEN, "boundary: a; missing-condition: b; boundary: a");

        assertThat(grade.marks()).isEqualByComparingTo(less(MistakeKind.BOUNDARY, MistakeKind.MISSING_CONDITION));
        assertThat(grade.deductions().get(2)).isZero();
        assertThat(grade.mistakes()).map(each -> each.edits().size()).containsExactly(2, 1);
        assertThat(grade.mistakes().get(1).deduction())
                .isEqualByComparingTo(BigDecimal.valueOf(MistakeKind.MISSING_CONDITION.deduction(), 1));
    }

    @Test
    void theNearestDeductionDecides() {
        Rubric assignment = new Rubric(null, Map.of("boundary", BigDecimal.ONE, "typo", BigDecimal.valueOf(2)), null);
        Rubric own =
                new Rubric(null, Map.of("boundary", BigDecimal.valueOf(4), "boundary: a", BigDecimal.valueOf(8)), null);

        Grade grade = wrong(
                TEN.withRubric(own).inheriting(Weights.EVEN, null, assignment), "boundary: a; boundary: b; typo: c");

        assertThat(grade.deductions()).map(BigDecimal::toPlainString).containsExactly("0.80", "0.40", "0.20");
    }

    @Test
    void theWeightsOfTheComponentAndOfTheBlockMultiply() {
        Question question = with("boundary", 4)
                .withWeights(new Weights(Map.of(Component.HAVING, 2.0, Component.WHERE_SUBQUERY, 3.0)));
        Mistake inner = new Mistake(MistakeKind.BOUNDARY, "a", Mistake.Block.WHERE_SUBQUERY);

        assertThat(graded(question, Verdict.WRONG, List.of(edit(inner, Component.HAVING, 1)))
                        .marks())
                .isEqualByComparingTo("7.6");
        assertThat(graded(question, Verdict.WRONG, List.of(edit(inner, Component.WHERE_SUBQUERY, 1)))
                        .marks())
                .isEqualByComparingTo("8.8");
    }

    @Test
    void defaultsThatPileUpAreScaledDown() {
        String many = "and-or: a; negation: b; wrong-table: c; missing-step: d";

        assertThat(wrong(TEN, many).marks()).isEqualByComparingTo("2");
        assertThat(wrong(TEN, "nulls: a; nulls: b; nulls: c; namesakes: d; ties: e; orphans: f")
                        .marks())
                .isEqualByComparingTo("9");
        assertThat(wrong(with("and-or", MistakeKind.AND_OR.deduction() + 10), many)
                        .marks())
                .isEqualByComparingTo("1");
        assertThat(wrong(with("forbidden-construct", 15), many + "; forbidden-construct: in")
                        .marks())
                .isEqualByComparingTo("0.5");
    }

    @Test
    void oneMistakeAloneMayTakeMoreThanTheLimit() {
        Question heavy = with("missing-step", 30).withWeights(new Weights(Map.of(Component.SELECTION, 3.0)));

        assertThat(wrong(heavy, "missing-step: a; typo: b").marks()).isEqualByComparingTo("1");
        assertThat(wrong(with("nulls", 30), "nulls: a").marks()).isEqualByComparingTo("7");
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void noAttemptEarnsNothingUnderAnyWeights(Policy policy) {
        Question question = TEN.withRubric(Rubric.UNSTATED.withPolicy(policy))
                .withWeights(new Weights(Map.of(Component.OUTER_QUERY, 0.0)));
        Edit free = edit(new Mistake(MistakeKind.NO_ATTEMPT, ""), Component.OUTER_QUERY, 0);

        Grade grade = graded(question, Verdict.WRONG, List.of(edits("typo: a").get(0), free));

        assertThat(grade.marks()).isZero();
        assertThat(grade.deductions()).map(BigDecimal::intValue).containsExactly(0, 10);
        assertThat(graded(question, Verdict.INVALID, List.of()).marks()).isZero();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # full, step, ceiling, deduction, marks
            10,     0.5,  1,       12,        9
            10,     0.5,  1,       13,        8.5
            10,     0.5,  1,       1,         9.5
            10,     0.5,  1,       0,         10
            10,     1,    0.79,    1,         7
            10,     1,    0.8,     0,         8
            2.25,   0.5,  1,       1,         2
            2.25,   0.5,  1,       0,         2.25
            1,      1,    1,       5,         0
            """)
    void roundingKeepsAWrongAnswerBelowFullMarksAndTheCeiling(
            BigDecimal full, BigDecimal step, BigDecimal ceiling, BigDecimal deduction, BigDecimal marks) {
        Question question = new Question("1", "", full, List.of())
                .inheriting(Weights.EVEN, ceiling, new Rubric(null, Map.of("typo", deduction), step));

        assertThat(wrong(question, "typo: a").marks()).isEqualByComparingTo(marks);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aRequirementCostsWhatStudentsWereTold(Policy policy) {
        Question question = with("missing-construct", 30)
                .inheriting(
                        new Weights(Map.of(Component.SELECTION, 0.0)),
                        new BigDecimal("0.5"),
                        Rubric.UNSTATED.withPolicy(policy));

        assertThat(graded(question, Verdict.PROVED, edits("missing-construct: join"))
                        .marks())
                .isEqualByComparingTo("7");
        Grade wrong = wrong(question, "typo: a; missing-construct: join");
        assertThat(wrong.marks()).isEqualByComparingTo("2");
        assertThat(wrong.deductions().get(1)).isEqualByComparingTo("3");
    }

    @Test
    void editsWithoutMistakesKeepTheirPriceUntilARegrade() {
        Grade old = graded(TEN, Verdict.WRONG, List.of(edit(null, Component.SELECTION, 3)));

        assertThat(old.marks()).isEqualByComparingTo("7");
        assertThat(Marking.of(TEN).needsRegrade(old)).isTrue();
        assertThat(Marking.of(TEN.withRubric(EDITS)).needsRegrade(old)).isFalse();
    }

    @Property(tries = 500, seed = "1")
    void aFurtherMistakeOrAHigherDeductionNeverRaisesMarks(
            @ForAll @Size(min = 1, max = 6) List<MistakeKind> kinds,
            @ForAll MistakeKind further,
            @ForAll @IntRange(max = 99) int percent,
            @ForAll boolean halves) {
        String keys = "typo: a;" + kinds.stream().map(MistakeKind::key).collect(Collectors.joining(";"));
        String changed =
                Rubric.leavesNothing(kinds.get(0)) ? "typo" : kinds.get(0).key();
        Rubric step = Rubric.UNSTATED.withRoundTo(halves ? new BigDecimal("0.5") : null);
        Question question = with(changed, percent).inheriting(Weights.EVEN, null, step);
        Grade grade = wrong(question, keys);

        assertThat(wrong(question, keys + ";" + further.key()).marks()).isLessThanOrEqualTo(grade.marks());
        assertThat(wrong(with(changed, percent + 1).inheriting(Weights.EVEN, null, step), keys)
                        .marks())
                .isLessThanOrEqualTo(grade.marks());
        assertThat(grade.deductions()).allMatch(deduction -> deduction.signum() >= 0);
        assertThat(grade.deductions().stream().reduce(Objects.requireNonNull(grade.marks()), BigDecimal::add))
                .isEqualByComparingTo("10");
    }
}
