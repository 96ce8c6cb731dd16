package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.querymark.edit.rules.EditRules;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.Fixer;

/** Runs the fixture file of each kind of edit. Both the wrong answer and its fix are also executed. */
class EditKindsTest {
    /** The differences that {@code FollowPlan} follows, each with a file of its own. */
    private static final List<String> DIFFERENCES = List.of(
            "AndOrDiff",
            "CaseDiff",
            "ColumnDiff",
            "ColumnPunctuation",
            "ConditionDiff",
            "DistinctDiff",
            "GroupingDiff",
            "JoinDiff",
            "LimitDiff",
            "ListDiff",
            "NaturalJoinDiff",
            "OperatorDiff",
            "OrderDiff",
            "Respelling",
            "SetOperationDiff",
            "SurplusTableDiff",
            "TableDiff",
            "WrapperDiff");

    private static DynamicContainer examples(String file, String rule) {
        return DynamicContainer.dynamicContainer(
                file,
                Example.of(file).stream().map(each -> DynamicTest.dynamicTest(each.title(), () -> check(each, rule))));
    }

    @TestFactory
    Stream<DynamicContainer> eachRuleFixesItsExamples() {
        return EditRules.ALL.stream().map(rule -> examples("rules/" + rule.name(), rule.name()));
    }

    @TestFactory
    Stream<DynamicContainer> eachDifferenceIsFollowed() {
        return DIFFERENCES.stream().map(kind -> examples("diff/" + kind, "FollowPlan"));
    }

    private static void check(Example example, String rule) {
        Fixer fixer = College.fixer(Weights.EVEN, example.model());

        Fix fix = College.fix(fixer, example.answer(), new College.Tests(example.model()), SearchMode.GREEDY);

        assertThat(fix.edits()).map(Example::describe).containsExactlyElementsOf(example.edits());
        assertThat(fix.fixedSql()).isEqualTo(example.fixed());
        assertThat(fixer.counts().byRule().get(rule).won() > 0)
                .as(rule + " made an edit")
                .isEqualTo(example.isForItsRule());
        assertThat(College.agree(example.model(), example.answer()))
                .as("the answer is right")
                .isFalse();
        assertThat(College.agree(example.model(), fix.fixedSql()))
                .as("the fix is right")
                .isTrue();
        fix.edits().forEach(edit -> assertQuotesOnlyTheAnswer(edit.hint(), example.answer()));
    }

    private static void assertQuotesOnlyTheAnswer(Hint hint, String answer) {
        Pattern.compile("`([^`]*?)( \\.\\.\\.)?`")
                .matcher(hint.where() + hint.what())
                .results()
                .forEach(quote -> assertThat(answer).contains(quote.group(1)));
    }

    @Test
    void greedyFindsTheExhaustiveCostOnTheShortestFirstExamples() {
        List<Example> shortest = EditRules.ALL.stream()
                .map(rule -> Example.of("rules/" + rule.name()).get(0))
                .sorted(Comparator.comparingInt(example -> example.answer().length()))
                .limit(12)
                .toList();
        for (Example example : shortest) {
            Fixer fixer = College.fixer(Weights.EVEN, example.model());
            FixTest test = new College.Tests(example.model());

            assertThat(College.fix(fixer, example.answer(), test, SearchMode.GREEDY)
                            .cost())
                    .as(example.title())
                    .isEqualTo(College.fix(fixer, example.answer(), test, SearchMode.EXHAUSTIVE)
                            .cost());
        }
    }
}
