package org.querymark.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.GradeJson;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.grades.Mark;
import org.querymark.exchange.sheet.Formulas;
import org.querymark.grading.Verdict;

/** Prints grades as they come, one answer at a time. */
final class ResultPrinter {
    enum Format {
        TABLE,
        CSV,
        JSONL
    }

    private static final ObjectWriter JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .writer();

    private static final int WIDEST_NAME = 40;

    private final Format format;
    private final PrintWriter out;
    private final String nameColumn;
    private final String layout;
    private final Map<Verdict, Integer> verdicts = new TreeMap<>();

    ResultPrinter(Format format, List<Answer> answers, PrintWriter out) {
        this.format = format;
        this.out = out;
        nameColumn = column(
                "student", answers.stream().map(answer -> answer.student().key()));
        layout = nameColumn + column("question", answers.stream().map(Answer::question)) + "%-9s  %11s  %s";
    }

    void print(GradedAnswer graded) {
        GradeJson grade = GradeJson.of(graded);
        boolean first = verdicts.isEmpty();
        verdicts.merge(graded.grade().verdict(), 1, Integer::sum);
        switch (format) {
            case TABLE -> printRow(grade, first);
            case CSV -> printRecord(grade, first);
            case JSONL -> printJson(grade);
        }
    }

    /** Under a table, each student's total and the count of each verdict. */
    void finish(ClassResults results) {
        if (format != Format.TABLE) {
            return;
        }
        GradeSheet sheet = results.sheet();
        out.println();
        out.println(String.format(
                nameColumn + "total (out of %s)",
                "student",
                Mark.of(sheet.maxMarks()).text()));
        sheet.students()
                .forEach(row -> out.println(String.format(
                        nameColumn + "%s",
                        Terminal.oneLine(row.student().key()),
                        row.total().text())));
        out.println();
        out.println(verdicts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().key())
                .collect(Collectors.joining(", ")));
    }

    private void printRow(GradeJson grade, boolean first) {
        if (first) {
            row("student", "question", "verdict", "marks", "feedback");
        }
        List<String> feedback =
                Stream.concat(Stream.ofNullable(grade.message()), edits(grade)).toList();
        row(
                grade.student(),
                grade.question(),
                grade.verdict(),
                Objects.toString(grade.marks(), "?") + " / " + grade.maxMarks(),
                feedback.isEmpty() ? "" : feedback.get(0));
        feedback.stream().skip(1).forEach(more -> row("", "", "", "", more));
    }

    private void row(String... cells) {
        out.println(String.format(
                        layout, Arrays.stream(cells).map(Terminal::oneLine).toArray())
                .stripTrailing());
    }

    private void printRecord(GradeJson grade, boolean first) {
        if (first) {
            out.println("student,question,verdict,marks,maxMarks,passesSample,edits,fixedSql,message");
        }
        out.println(CSVFormat.RFC4180.format(Stream.of(
                        grade.student(),
                        grade.question(),
                        grade.verdict(),
                        grade.marks(),
                        grade.maxMarks(),
                        grade.passesSample(),
                        edits(grade).collect(Collectors.joining("\n")),
                        grade.fixedSql(),
                        grade.message())
                .map(value -> Formulas.guard(Objects.toString(value, "")))
                .toArray()));
    }

    private void printJson(GradeJson grade) {
        try {
            out.println(JSON.writeValueAsString(grade));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> edits(GradeJson grade) {
        return grade.edits().stream().map(GradeJson.EditJson::text);
    }

    private static String column(String title, Stream<String> cells) {
        int widest =
                Math.max(title.length(), cells.mapToInt(String::length).max().orElse(0));
        return "%-" + Math.min(widest, WIDEST_NAME) + "s  ";
    }
}
