package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.exchange.answers.Answer;
import org.querymark.grading.Counterexample;
import org.querymark.grading.Grade;
import org.querymark.grading.GradedQuery;
import org.querymark.query.Position;

/**
 * A grade as {@code grade --format jsonl} prints it.
 *
 * @param counterexamples scripts that load into the empty schema
 * @param message why the answer is invalid or undecided, with line and column
 * @param note which query was graded, if there are several
 * @param rightExcept "Right, except when ...", if it fails in edge cases alone
 */
public record GradeJson(
        String student,
        String question,
        String verdict,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        @Nullable Boolean passesSample,
        List<String> counterexamples,
        List<ObservationJson> observations,
        List<EditJson> edits,
        @Nullable String fixedSql,
        @Nullable String message,
        String cluster,
        @Nullable String note,
        @Nullable String rightExcept) {

    /**
     * An edit, with its three levels of hint. The line and column are null if it has no place in the answer.
     *
     * @param mistake the key of the mistake that it fixes; null in a grade that was stored without one
     * @param deduction the marks that it took off. A mistake of several edits is charged at the first
     */
    public record EditJson(
            String kind,
            String component,
            BigDecimal cost,
            String text,
            String where,
            String what,
            @Nullable Integer line,
            @Nullable Integer column,
            @Nullable String mistake,
            BigDecimal deduction) {

        static EditJson of(Edit edit, BigDecimal deduction, String sql) {
            Position position =
                    edit.span() == null ? null : Position.of(sql, edit.span().start());
            return new EditJson(
                    edit.kind().name().toLowerCase(Locale.ROOT),
                    edit.component().key(),
                    plain(BigDecimal.valueOf(edit.cost()).setScale(6, RoundingMode.HALF_UP)),
                    edit.hint().how(),
                    edit.hint().where(),
                    edit.hint().what(),
                    position == null ? null : position.line(),
                    position == null ? null : position.column(),
                    edit.mistake() == null ? null : edit.mistake().key(),
                    plain(deduction));
        }
    }

    public static GradeJson of(GradedAnswer graded) {
        Answer answer = graded.answer();
        Grade grade = graded.grade();
        return new GradeJson(
                answer.student().key(),
                answer.question(),
                grade.verdict().key(),
                grade.marks() == null ? null : plain(grade.marks()),
                plain(grade.maxMarks()),
                grade.passesSample(),
                grade.counterexamples().stream().map(Counterexample::script).toList(),
                ObservationJson.of(grade.counterexamples()),
                IntStream.range(0, grade.edits().size())
                        .mapToObj(i -> EditJson.of(
                                grade.edits().get(i), grade.deductions().get(i), answer.sql()))
                        .toList(),
                grade.fixedSql(),
                grade.problem() == null ? null : grade.problem().describe(answer.sql()),
                grade.cluster(),
                GradedQuery.note(answer.sql()),
                grade.rightExcept());
    }

    /** Without trailing zeros, and without an exponent. */
    private static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
