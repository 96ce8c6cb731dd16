package org.querymark.exchange.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Student;
import org.querymark.exchange.bundle.BundleWriter;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.Distribution;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.grades.Mark;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.Marking;
import org.querymark.grading.Question;

/** The instructor's page: the whole class, with the model answers. */
record ClassPage(
        String title,
        String maxMarks,
        int submitted,
        String mean,
        String median,
        int toReview,
        List<Band> bands,
        List<AdviceView> advice,
        List<QuestionSummary> questions,
        List<StudentRow> students,
        List<Download> downloads,
        List<String> notes) {

    /** The students whose total lies in one tenth of the marks. The height is a percentage of the tallest band's. */
    record Band(int from, int to, int count, int height) {}

    /** A suggested assumption, with its lines for a bundle. */
    record AdviceView(String text, String lines) {}

    record StudentRow(String name, String page, List<MarkCell> cells, String total) {}

    record MarkCell(String text, String verdict) {}

    record Download(String file, String label, List<String> warnings) {}

    static ClassPage of(ClassResults results, Map<Student, String> pages, List<String> notes) {
        GradeSheet sheet = results.sheet();
        List<Question> questions = results.assignment().questions();
        Distribution totals =
                Distribution.of(sheet.students().stream().map(row -> row.total().value()), sheet.maxMarks());
        List<QuestionSummary> summaries = IntStream.range(0, questions.size())
                .mapToObj(i -> QuestionSummary.of(
                        i + 1,
                        questions.get(i),
                        Marking.of(results.assignment(), questions.get(i)).rubric(),
                        results.answers(questions.get(i))))
                .toList();
        return new ClassPage(
                sheet.title(),
                Mark.of(sheet.maxMarks()).text(),
                (int) sheet.students().stream()
                        .filter(row -> row.total().submitted())
                        .count(),
                figure(totals.mean()),
                figure(totals.median()),
                summaries.stream().mapToInt(QuestionSummary::reviewCount).sum(),
                bands(totals.tenths()),
                advice(results),
                summaries,
                sheet.students().stream()
                        .map(row -> new StudentRow(
                                row.student().label(),
                                Objects.requireNonNull(pages.get(row.student())),
                                questions.stream()
                                        .map(question -> cell(results.answer(row.student(), question)))
                                        .toList(),
                                row.total().text()))
                        .toList(),
                Arrays.stream(GradeFormat.values())
                        .map(format ->
                                new Download(format.fileName(Report.GRADES), format.label(), format.notes(sheet)))
                        .toList(),
                notes);
    }

    private static List<AdviceView> advice(ClassResults results) {
        List<GradedAnswer> all = results.assignment().questions().stream()
                .flatMap(question -> results.answers(question).stream())
                .toList();
        return ClassMistakes.of(all, GradedAnswer::grade).advice().stream()
                .map(each -> new AdviceView(
                        each.text(),
                        each.assumptions().stream().map(BundleWriter::line).collect(Collectors.joining("\n"))))
                .toList();
    }

    boolean hasAdvice() {
        return !advice.isEmpty();
    }

    boolean hasNotes() {
        return !notes.isEmpty();
    }

    static String figure(@Nullable BigDecimal marks) {
        return marks == null ? "–" : Mark.of(marks).text();
    }

    private static MarkCell cell(Optional<GradedAnswer> answer) {
        return answer.map(GradedAnswer::grade)
                .map(grade -> new MarkCell(
                        grade.marks() == null ? "?" : Mark.of(grade.marks()).text(),
                        grade.verdict().key()))
                .orElse(new MarkCell("–", "not submitted"));
    }

    private static List<Band> bands(List<Integer> tenths) {
        int tallest = Math.max(1, Collections.max(tenths));
        return IntStream.range(0, tenths.size())
                .mapToObj(band ->
                        new Band(band * 10, (band + 1) * 10, tenths.get(band), tenths.get(band) * 100 / tallest))
                .toList();
    }
}
