package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.querymark.query.Query;

class AllowanceTest {
    private static final String MODEL = "select name from student where credits > 10 and school = 'ART'";
    private static final String OF_ANOTHER_SHAPE =
            "select s.name from student s join school c on c.code = s.school where s.credits < 20 and c.budget = 7";

    /** Accepts no draft, so that the search tries all it has. */
    private static final class Counting implements Oracle {
        private final long stepsForADraft;
        private int drafts;

        Counting(long stepsForADraft) {
            this.stepsForADraft = stepsForADraft;
        }

        @Override
        public boolean refutes(Query query) {
            return false;
        }

        @Override
        public boolean agrees(Query query) {
            drafts++;
            return false;
        }

        @Override
        public long work() {
            return drafts * stepsForADraft;
        }

        @Override
        public boolean confirms(String sql) {
            return College.agree(MODEL, sql);
        }
    }

    private static Mending mend(String answer, Oracle oracle) {
        return College.mender(Weights.EVEN, MODEL).mend(College.parse(answer), oracle, SearchMode.GREEDY);
    }

    @Test
    void draftsThatAreDearToRunAreTriedLessAndThePlannedEditsStand() {
        Counting cheap = new Counting(0);
        Counting dear = new Counting(Allowance.TOTAL / 3);

        Mending thorough = mend(OF_ANOTHER_SHAPE, cheap);
        Mending hasty = mend(OF_ANOTHER_SHAPE, dear);

        assertThat(cheap.drafts).isGreaterThan(10);
        assertThat(dear.drafts).isEqualTo(3);
        assertThat(hasty.fixedSql()).isEqualTo(thorough.fixedSql()).isNotEqualTo(MODEL);
    }

    @Test
    void aLongAnswerIsTriedLess() {
        Counting oracle = new Counting(0);
        String answer = IntStream.range(0, 1_000)
                .mapToObj(i -> "credits <> " + i)
                .collect(Collectors.joining(" and ", "select name from student where ", ""));

        mend(answer, oracle);

        assertThat(oracle.drafts).isBetween(1, 100);
    }

    @Test
    void anAnswerThatSpendsItAllIsWrittenAnewAndToldNothing() {
        String tables = IntStream.range(0, 150).mapToObj(i -> "student s" + i).collect(Collectors.joining(", "));
        String answer = IntStream.range(1, 150)
                .mapToObj(i -> "s" + i + ".credits < s" + (i - 1) + ".credits")
                .collect(Collectors.joining(" and ", "select s0.name from " + tables + " where ", ""));
        Counting oracle = new Counting(0);

        Mending mending = mend(answer, oracle);

        assertThat(oracle.drafts).isZero();
        assertThat(mending.fixedSql()).isEqualTo(MODEL);
        assertThat(mending.edits())
                .singleElement()
                .satisfies(edit -> assertThat(edit.hint().how()).doesNotContain("ART", "10"));
    }
}
