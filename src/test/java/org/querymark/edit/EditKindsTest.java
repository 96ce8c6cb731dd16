package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.querymark.parse.ParsedQuery;

/** Runs the fixture file of each kind of edit. Both the wrong answer and its fix are also executed. */
class EditKindsTest {
    private static Stream<String> kinds() {
        Stream<String> listed = Stream.of(GuidedEdit.KINDS, Slip.KINDS, Reshaping.KINDS, Probe.KINDS)
                .flatMap(List::stream)
                .map(kind -> kind.getClass().getSimpleName());
        return Stream.concat(
                listed,
                Stream.of(
                        "SetOperationEdits",
                        "Regrouping",
                        "Respelling",
                        "LooseEdits",
                        "GroupMerging",
                        "Softening",
                        "ColumnPunctuation",
                        "SurplusNamesakes"));
    }

    @TestFactory
    Stream<DynamicContainer> eachKindMendsItsExamples() {
        return kinds().map(kind -> DynamicContainer.dynamicContainer(
                kind, Example.of(kind).stream().map(each -> DynamicTest.dynamicTest(each.title(), () -> check(each)))));
    }

    private static void check(Example example) {
        Mending mending = College.mend(example.model(), example.answer());

        assertThat(mending.edits()).map(Example::describe).containsExactlyElementsOf(example.edits());
        assertThat(mending.fixedSql()).isEqualTo(example.fixed());
        assertThat(College.agree(example.model(), example.answer()))
                .as("the answer is right")
                .isFalse();
        assertThat(College.agree(example.model(), mending.fixedSql()))
                .as("the fix is right")
                .isTrue();
        mending.edits().forEach(edit -> assertQuotesOnlyTheAnswer(edit.hint(), example.answer()));
    }

    private static void assertQuotesOnlyTheAnswer(Hint hint, String answer) {
        Pattern.compile("`([^`]*?)( \\.\\.\\.)?`")
                .matcher(hint.where() + hint.what())
                .results()
                .forEach(quote -> assertThat(answer).contains(quote.group(1)));
    }

    @Test
    void greedyFindsTheExhaustiveCostOnEveryExample() {
        for (Example example :
                kinds().flatMap(kind -> Example.of(kind).stream()).toList()) {
            Mender mender = College.mender(Weights.EVEN, example.model());
            ParsedQuery answer = College.parse(example.answer());
            Oracle oracle = College.oracle(example.model());

            assertThat(mender.mend(answer, oracle, SearchMode.GREEDY).cost())
                    .as(example.title())
                    .isEqualTo(
                            mender.mend(answer, oracle, SearchMode.EXHAUSTIVE).cost());
        }
    }
}
