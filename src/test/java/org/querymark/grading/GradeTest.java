package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;

class GradeTest {
    @Test
    void deductionsAddUpToTheMarksThatWereLost() {
        Edit edit = new Edit(Edit.Kind.REPLACE, Component.SELECTION, 1, null, new Hint("", "", ""));
        Grade grade = new Grade(
                Verdict.WRONG,
                new BigDecimal("9"),
                BigDecimal.TEN,
                null,
                List.of(),
                List.of(edit, edit, edit),
                30,
                "",
                null,
                "");

        assertThat(grade.deductions()).map(BigDecimal::toPlainString).containsExactly("0.33", "0.34", "0.33");
    }

    @Test
    void aCounterexampleCanKeepTheModelAnswersNamesToItself() {
        Counterexample example = new Counterexample(
                Dataset.EMPTY,
                "",
                new Rows(List.of("school", "max"), List.of()),
                new Rows(List.of("school", "min"), List.of()),
                null,
                List.of(),
                List.of());

        assertThat(example.withoutModelNames().expected().columns()).containsExactly("school", "column 2");
    }
}
