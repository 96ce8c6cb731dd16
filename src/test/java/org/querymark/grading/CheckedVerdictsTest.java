package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.querymark.dataset.Finding;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;

/** Neither a proof nor a pass is taken on trust. */
class CheckedVerdictsTest {
    private static final String NEVER = "SELECT title FROM book WHERE md5(title) = 'c0ffee'";
    private static final AssignmentGrader LIBRARY = new Grader(TestSandbox.get())
            .open(new Assignment(
                    "Library",
                    "CREATE TABLE book (title text NOT NULL, pages integer)",
                    "INSERT INTO book VALUES ('Maps', 90)",
                    Assumptions.NONE,
                    Weights.EVEN,
                    null,
                    List.of()));

    @AfterAll
    static void close() {
        LIBRARY.close();
    }

    private static QuestionGrader asking(String... models) {
        return LIBRARY.question(new Question("1", "Which?", BigDecimal.TEN, List.of(models)));
    }

    private static Grade asIfProved(String model, String answer) {
        ModelAnswers reader = new ModelAnswers(
                new Question("1", "", BigDecimal.TEN, List.of(model)), LIBRARY.schema(), LIBRARY.validity());
        return new QueryGrader(LIBRARY, new Question("1", "", BigDecimal.TEN, List.of(model)), null)
                .ofProved(reader.read(answer), SearchMode.GREEDY);
    }

    @Test
    void aStoredDatasetOverrulesAProof() {
        Grade grade = asIfProved("SELECT title FROM book WHERE pages > 50", "SELECT title FROM book WHERE pages >= 50");

        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.passesSample()).isTrue();
        assertThat(grade.counterexamples()).hasSize(1);
        assertThat(LoggedFaults.take()).singleElement().asString().contains("pages >= 50", "INSERT INTO book");
    }

    @Test
    void theSampleDataOverrulesAProof() {
        Grade grade = asIfProved("SELECT title FROM book", "SELECT title || ' ' FROM book");

        assertThat(grade.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(grade.passesSample()).isFalse();
        assertThat(LoggedFaults.take()).hasSize(1);
    }

    @Test
    void aProvedAnswerHasNotPassedASampleThatIsNoEvidence() {
        String failsOnSample = "SELECT 100 / (pages - 90) FROM book";
        Grade grade = asking(failsOnSample).grade(failsOnSample, SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(grade.passesSample()).isNull();
    }

    @Test
    void anUnprovedAnswerWaitsWhereTheModelAnswerGivesNoRow() {
        QuestionGrader question = asking(NEVER);
        Grade grade = question.grade("SELECT title FROM book WHERE false", SearchMode.GREEDY);

        assertThat(grade.awaitsInstructor()).isTrue();
        assertThat(grade.marks()).isNull();
        assertThat(question.grade(NEVER, SearchMode.GREEDY).verdict()).isEqualTo(Verdict.PROVED);
        assertThat(question.grade("SELECT title FROM book", SearchMode.GREEDY).verdict())
                .isEqualTo(Verdict.WRONG);
        assertThat(question.check()).extracting(Finding::kind).containsExactly(Finding.Kind.ALWAYS_EMPTY);
    }

    @Test
    void onlyAModelAnswerThatGivesRowsLetsAnAnswerPass() {
        QuestionGrader question = asking(NEVER, "SELECT title FROM book");

        assertThat(question.grade("SELECT title FROM book WHERE false", SearchMode.GREEDY)
                        .awaitsInstructor())
                .isTrue();
        assertThat(question.grade("SELECT (b).title FROM book b", SearchMode.GREEDY)
                        .verdict())
                .isEqualTo(Verdict.PASSED);
    }

    @Test
    void theSolverProvesWhatTheRulesDoNot() {
        QuestionGrader question = asking("SELECT title, coalesce(pages, 0) + 1 FROM book");
        Grade grade = question.grade("SELECT title, coalesce(pages + 1, 1) FROM book", SearchMode.GREEDY);

        assertThat(grade.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(grade.passesSample()).isTrue();
    }
}
