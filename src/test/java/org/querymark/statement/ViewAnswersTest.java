package org.querymark.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.querymark.edit.SearchMode;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.Verdict;
import org.querymark.schema.Dialect;

class ViewAnswersTest {
    private static final AssignmentGrader SHOP = Shop.in(Dialect.POSTGRESQL);
    private static final QuestionGrader FIRST =
            SHOP.question(Shop.asking("CREATE VIEW loyal AS SELECT name, city FROM customer WHERE points >= 100"));
    private static final Question ASKED =
            Shop.asking("SELECT name FROM customer WHERE points >= 100 AND city = 'Oslo'");
    private static final QuestionGrader SECOND = SHOP.question(ASKED);
    private static final String RIGHT =
            "CREATE VIEW q1 (who, home) AS SELECT name, city FROM customer WHERE points > 99;";
    private static final String WRONG = RIGHT.replace("> 99", "> 100");
    private static final String READS = "CREATE VIEW q2 AS SELECT who FROM q1 WHERE home = 'Oslo'";

    private static List<EarlierAnswer> earlier(String sql) {
        return List.of(new EarlierAnswer("1", sql, () -> FIRST.grade(sql, SearchMode.GREEDY)));
    }

    @Test
    void aViewIsGradedAsItsQuery() {
        assertThat(FIRST.grade(RIGHT, SearchMode.GREEDY).verdict()).isEqualTo(Verdict.PROVED);
        assertThat(FIRST.grade("SELECT name, city FROM customer WHERE points >= 100", SearchMode.GREEDY)
                        .verdict())
                .isEqualTo(Verdict.PROVED);
        assertThat(FIRST.grade(WRONG, SearchMode.GREEDY).fixedSql()).isEqualTo(WRONG.replace(">", ">="));
        assertThat(FIRST.grade(RIGHT.replace("home)", "home, more)"), SearchMode.GREEDY)
                        .verdict())
                .isEqualTo(Verdict.INVALID);
    }

    @Test
    void anAnswerMayReadTheViewsOfEarlierOnes() {
        assertThat(SECOND.grade(READS, SearchMode.GREEDY).verdict()).isEqualTo(Verdict.INVALID);
        assertThat(SECOND.grade(READS, earlier(RIGHT), SearchMode.GREEDY).verdict())
                .isEqualTo(Verdict.PROVED);
        assertThat(SHOP.validate(ASKED, READS, earlier(RIGHT))).isEmpty();
        assertThat(Objects.requireNonNull(SHOP.run(ASKED, READS, earlier(RIGHT)).rows())
                        .values())
                .containsExactly(List.of("Ann"));
        assertThat(SHOP.validate(ASKED, READS, earlier(RIGHT.replace("city", "town")))
                        .orElseThrow()
                        .cause())
                .startsWith("In the view `q1` of your answer to question 1: ");
    }

    @Test
    void aMistakeOfAnEarlierViewIsChargedOnce() {
        Grade carried = SECOND.grade(READS, earlier(WRONG), SearchMode.GREEDY);
        assertThat(carried.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(carried.counterexamples()).isNotEmpty();
        assertThat(carried.marks()).isEqualByComparingTo("9.9");

        String slip = READS.replace("Oslo", "Olso");
        Grade both = SECOND.grade(slip, earlier(WRONG), SearchMode.GREEDY);
        assertThat(both.marks())
                .isLessThan(BigDecimal.TEN)
                .isEqualByComparingTo(SECOND.grade(slip, earlier(RIGHT), SearchMode.GREEDY)
                        .marks()
                        .subtract(new BigDecimal("0.1")));
        assertThat(Objects.requireNonNull(both.edits().get(1).span()).of(slip)).contains("'Olso'");
    }

    @Test
    void aMistakeThatTheEarlierAnswerDidNotPayForIsChargedHere() {
        String helper =
                "CREATE VIEW spare AS SELECT name AS who, city AS home FROM customer WHERE points > 100; " + RIGHT;

        Grade grade = SECOND.grade(READS.replace("q1", "spare"), earlier(helper), SearchMode.GREEDY);

        assertThat(grade.marks()).isLessThan(BigDecimal.TEN);
        assertThat(grade.edits().get(0).hint().where())
                .isEqualTo("Look at the view `spare` of your answer to question 1.");
    }
}
