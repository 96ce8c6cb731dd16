package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.query.Query;

class BudgetTest {
    private static final String MODEL = "select name from student where credits > 10 and school = 'ART'";
    private static final String OF_ANOTHER_SHAPE =
            "select s.name from student s join school c on c.code = s.school where s.credits < 20 and c.budget = 7";

    /** Refutes every draft, so that the search tries all that it may. */
    private static final class Refuting extends College.Tests {
        private final long stepsForADraft;

        Refuting(long stepsForADraft) {
            super(MODEL);
            this.stepsForADraft = stepsForADraft;
        }

        @Override
        public boolean refutes(Query query) {
            drafts++;
            return true;
        }

        @Override
        public long steps() {
            return drafts * stepsForADraft;
        }
    }

    private static Fix fix(String answer, FixTest test, SearchMode mode) {
        return College.fix(College.fixer(Weights.EVEN, MODEL), answer, test, mode);
    }

    @Test
    void draftsThatAreDearToRunAreTriedLess() {
        Refuting cheap = new Refuting(0);
        Refuting dear = new Refuting(50_000);

        fix(OF_ANOTHER_SHAPE, cheap, SearchMode.GREEDY);
        fix(OF_ANOTHER_SHAPE, dear, SearchMode.GREEDY);

        assertThat(cheap.drafts).isGreaterThan(50);
        assertThat(dear.drafts).isBetween(1, 10);
    }

    @Test
    void aLongAnswerIsTriedLess() {
        Refuting test = new Refuting(0);
        String answer = IntStream.range(0, 1_000)
                .mapToObj(i -> "credits <> " + i)
                .collect(Collectors.joining(" and ", "select name from student where ", ""));

        fix(answer, test, SearchMode.GREEDY);

        assertThat(test.drafts).isBetween(1, 300);
    }

    @Test
    void anAnswerThatSpendsItAllNeedsAnotherApproachAndIsToldNothingOfTheModelAnswer() {
        String tables = IntStream.range(0, 150).mapToObj(i -> "student s" + i).collect(Collectors.joining(", "));
        String answer = IntStream.range(1, 150)
                .mapToObj(i -> "s" + i + ".credits < s" + (i - 1) + ".credits")
                .collect(Collectors.joining(" and ", "select s0.name from " + tables + " where ", ""));

        Fix fix = fix(answer, new Refuting(0), SearchMode.GREEDY);

        assertThat(fix.fixedSql()).isEqualTo(MODEL);
        assertThat(fix.edits())
                .singleElement()
                .satisfies(edit -> assertThat(edit.hint().how())
                        .startsWith("Use another approach")
                        .doesNotContain("ART", "10"));
    }

    @Test
    void theExhaustiveSearchSaysWhetherItsBudgetWasEnough() {
        String slip = MODEL.replace(">", "<");
        String mistakes = "select school from student where credits < 20 and id > 3";

        assertThat(fix(slip, new College.Tests(MODEL), SearchMode.EXHAUSTIVE).finished())
                .isTrue();
        assertThat(fix(
                                mistakes,
                                new College.Tests(MODEL) {
                                    @Override
                                    public long steps() {
                                        return drafts * 50_000L;
                                    }
                                },
                                SearchMode.EXHAUSTIVE)
                        .finished())
                .isFalse();
    }
}
