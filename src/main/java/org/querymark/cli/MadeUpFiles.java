package org.querymark.cli;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.edit.Weights;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.Zips;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.exchange.grades.Mark;
import org.querymark.exchange.sheet.OutputTable;
import org.querymark.exchange.sheet.OutputTable.Cell;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.schema.Assumptions;

/** Files of any size for {@link BenchFilesCommand}. A size counts rows, answers or marks. */
final class MadeUpFiles {
    static final List<String> QUESTIONS =
            IntStream.rangeClosed(1, 20).mapToObj(Integer::toString).toList();

    private static final String SCHEMA =
            "CREATE TABLE item (id int PRIMARY KEY, name varchar(40), price int, kit int REFERENCES item);\n";

    private MadeUpFiles() {}

    static Assignment assignment() {
        Question question = new Question("1", "", BigDecimal.TEN, List.of(answer(0)));
        return new Assignment("Items", SCHEMA, "", Assumptions.NONE, Weights.EVEN, null, List.of(question));
    }

    static InputFile inserts(int size) {
        return script(SCHEMA, size, "INSERT INTO item VALUES (%1$d, 'item %1$d', 5, 0);", "");
    }

    static InputFile postgresDump(int size) {
        return script(SCHEMA + "COPY item FROM stdin;\n", size, "%1$d\titem %1$d\t5\t0", "\n\\.\n");
    }

    static InputFile mySqlDump(int size) {
        return script(SCHEMA, size, "INSERT INTO `item` VALUES (%1$d, 'item\\'s %1$d', 5, 0);", "");
    }

    static InputFile answersCsv(int size) {
        return InputFile.of("answers.csv", answers(size).csv(false));
    }

    static InputFile answersXlsx(int size) {
        return InputFile.of("answers.xlsx", answers(size).xlsx());
    }

    static InputFile answersZip(int size) {
        String text = QUESTIONS.stream()
                .map(id -> "-- " + id + ". A question\n" + answer(1) + ";\n")
                .collect(Collectors.joining());
        return InputFile.of(
                "answers.zip",
                Zips.pack(students(size)
                        .map(student -> InputFile.ofText(student + ".sql", text))
                        .toList()));
    }

    static GradeSheet grades(int size) {
        List<Mark> marks = Collections.nCopies(QUESTIONS.size(), Mark.of(new BigDecimal("8.33")));
        return new GradeSheet(
                "Items",
                QUESTIONS.stream()
                        .map(id -> new GradeSheet.Item(id, BigDecimal.TEN))
                        .toList(),
                students(size)
                        .map(student -> new GradeSheet.StudentMarks(Student.known(student), marks))
                        .toList());
    }

    private static Stream<String> students(int size) {
        return IntStream.range(0, size / QUESTIONS.size()).mapToObj(number -> "student" + number);
    }

    private static OutputTable answers(int size) {
        Stream<List<String>> rows = IntStream.range(0, size)
                .mapToObj(
                        i -> List.of("student" + i / QUESTIONS.size(), QUESTIONS.get(i % QUESTIONS.size()), answer(i)));
        return new OutputTable(
                "Answers",
                Stream.concat(Stream.of(List.of("student", "question", "sql")), rows)
                        .map(row -> row.stream().map(Cell::of).toList())
                        .toList());
    }

    private static String answer(int number) {
        return "SELECT name\nFROM item\nWHERE price > " + number;
    }

    private static InputFile script(String head, int size, String row, String tail) {
        return InputFile.ofText(
                "script.sql",
                IntStream.range(0, size)
                        .mapToObj(i -> String.format(Locale.ROOT, row, i))
                        .collect(Collectors.joining("\n", head, tail)));
    }
}
