package org.querymark.exchange.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.grades.Mark;
import org.querymark.grading.Counterexample;
import org.querymark.grading.Grade;
import org.querymark.grading.GradedQuery;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Verdict;
import org.querymark.parse.Problem;
import org.querymark.query.Span;
import org.querymark.sandbox.Rows;
import org.querymark.statement.Observation;

/** One graded answer as the templates show it. Names that end in Html hold markup. */
record AnswerView(
        String verdict,
        String explanation,
        String marks,
        String sqlHtml,
        String problemHtml,
        String note,
        List<MistakeView> mistakes,
        String fixedSql,
        List<Evidence> evidence) {
    private static final int ROWS_SHOWN = 20;

    record MistakeView(String name, String deduction, List<String> editsHtml) {}

    /** {@code lead} and {@code tried} are empty for a query. */
    record Evidence(
            boolean onRows,
            List<TableView> database,
            String lead,
            String tried,
            List<TableView> results,
            String remark) {}

    record TableView(String title, List<String> columns, List<RowView> rows, int moreRows) {
        static TableView of(String title, Rows rows, List<Integer> differing, String flag) {
            Set<Integer> flagged = Set.copyOf(differing);
            // The rows that differ are the point, so they are the last to be cut.
            List<RowView> shown = IntStream.range(0, rows.values().size())
                    .boxed()
                    .sorted(Comparator.comparing(row -> !flagged.contains(row)))
                    .limit(ROWS_SHOWN)
                    .sorted()
                    .map(row -> new RowView(
                            rows.values().get(row).stream()
                                    .map(value -> new Value(Objects.toString(value, "NULL"), value == null))
                                    .toList(),
                            flagged.contains(row) ? flag : ""))
                    .toList();
            return new TableView(title, rows.columns(), shown, rows.values().size() - shown.size());
        }
    }

    record RowView(List<Value> values, String flag) {}

    record Value(String text, boolean absent) {}

    static AnswerView forStaff(GradedAnswer graded) {
        return of(graded, HintLevel.HOW, graded.grade().problem());
    }

    /** The words of a grader's failure are left out, since they may quote a model answer. */
    static AnswerView forStudent(GradedAnswer graded, HintLevel level) {
        Grade grade = graded.grade();
        return of(graded, level, grade.verdict() != Verdict.UNDECIDED ? grade.problem() : null);
    }

    private static AnswerView of(GradedAnswer graded, HintLevel level, @Nullable Problem problem) {
        Grade grade = graded.grade();
        String sql = graded.answer().sql();
        boolean hinted = level != HintLevel.NONE;
        Stream<@Nullable Span> spans = Stream.concat(
                hinted ? grade.edits().stream().map(Edit::span) : Stream.empty(),
                Stream.ofNullable(problem).map(Problem::span));
        return new AnswerView(
                grade.verdict().key(),
                hinted && grade.rightExcept() != null ? grade.rightExcept() : explanation(grade.verdict()),
                Mark.of(grade.marks()).text(),
                sql.isBlank()
                        ? ""
                        : Html.marked(sql, spans.filter(Objects::nonNull).toList()),
                problem == null ? "" : Html.hint(problem.describe(sql)),
                Objects.toString(GradedQuery.note(sql), ""),
                hinted ? mistakes(grade, level) : List.of(),
                level == HintLevel.HOW ? Objects.toString(grade.fixedSql(), "") : "",
                grade.counterexamples().stream()
                        .map(example -> evidence(level == HintLevel.HOW ? example : example.withoutModelNames()))
                        .toList());
    }

    boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    /** A mistake's name says what is wrong, so it comes with that level of hints. */
    private static List<MistakeView> mistakes(Grade grade, HintLevel level) {
        return grade.mistakes().stream()
                .map(charged -> new MistakeView(
                        level.includes(HintLevel.WHAT)
                                ? charged.name()
                                : charged.edits().get(0).component().label(),
                        Mark.of(charged.deduction()).text(),
                        charged.edits().stream()
                                .map(edit -> Html.hint(words(edit.hint(), level)))
                                .distinct()
                                .toList()))
                .toList();
    }

    private static String words(Hint hint, HintLevel level) {
        return level.includes(HintLevel.HOW) ? hint.how() : level.includes(HintLevel.WHAT) ? hint.what() : hint.where();
    }

    private static String explanation(Verdict verdict) {
        return switch (verdict) {
            case PROVED -> "Right: it gives the expected result on every possible database.";
            case PASSED -> "Right on every database that it was tried on.";
            case WRONG -> "It runs, but does not always give the expected result.";
            case INVALID -> "It does not run.";
            case BLANK -> "There is no query in this answer.";
            case UNDECIDED -> "The grader failed on this answer. It has no marks yet.";
        };
    }

    private static Evidence evidence(Counterexample example) {
        List<TableView> results = new ArrayList<>();
        Observation seen = example.observation();
        results.add(TableView.of(
                seen == null ? "Expected" : seen.expectedTitle(),
                example.expected(),
                example.missingRows(),
                "missing"));
        String remark = "";
        if (example.actual() == null) {
            remark = (seen == null ? "The answer fails here:" : seen.failure()) + " " + example.error();
        } else {
            results.add(TableView.of(
                    seen == null ? "The answer gives" : seen.actualTitle(),
                    example.actual(),
                    example.extraRows(),
                    "extra"));
            if (example.actual().columns().size()
                    != example.expected().columns().size()) {
                remark = "The number of columns differs.";
            } else if (seen == null
                    && example.missingRows().isEmpty()
                    && example.extraRows().isEmpty()) {
                remark = "The rows are right, but the answer does not put them in the order that is asked for.";
            }
        }
        return new Evidence(
                seen == null || seen.kind() == Observation.Kind.ROWS_LEFT,
                example.database().tables().stream()
                        .filter(table -> !table.rows().values().isEmpty())
                        .map(table -> TableView.of(table.table().toString(), table.rows(), List.of(), ""))
                        .toList(),
                seen == null ? "" : seen.sentence(),
                seen == null || seen.kind() == Observation.Kind.DEFINITION ? "" : seen.tried(),
                results,
                remark);
    }
}
