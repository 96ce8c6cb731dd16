package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.sheet.Header;
import org.querymark.exchange.sheet.Sheet;
import org.querymark.exchange.sheet.StudentColumns;

/** Reads a table with a row for each answer, or with a row for each student as Moodle's Responses export has. */
final class AnswerTable {
    private static final List<String> QUESTION =
            List.of("question", "questionid", "questionnumber", "questionno", "q", "problem", "exercise", "task");
    private static final List<String> SQL = List.of("sql", "answer", "query", "response", "sqlquery", "submission");
    private static final List<String> STATE = List.of("state", "status");
    private static final Pattern RESPONSE =
            Pattern.compile("(?:response|antwort|reponse|respuesta|resposta|risposta|antwoord|svar)(\\d{1,4})");

    private final Sheet sheet;
    private final StudentColumns who;
    private final AnswerCollector collector;

    private AnswerTable(Sheet sheet, AnswerCollector collector) {
        this.sheet = sheet;
        this.who = new StudentColumns(sheet.header());
        this.collector = collector;
    }

    static void read(InputFile file, AnswerCollector collector) {
        Sheet sheet = Sheet.read(
                file,
                header -> new StudentColumns(header).identify()
                        && (isLong(header)
                                || isMoodleGrades(header)
                                || !answerColumns(header, collector.questions()).isEmpty()),
                "the columns student, question and sql, or be that of Moodle's Responses export",
                collector.notes());
        if (isMoodleGrades(sheet.header())) {
            throw new UnusableFileException(
                    file.name(),
                    "this is Moodle's Grades report, which has no answers. Download the Responses report.");
        }
        AnswerTable table = new AnswerTable(sheet, collector);
        if (isLong(sheet.header())) {
            table.readRowPerAnswer();
        } else {
            table.readRowPerStudent();
        }
    }

    private static boolean isLong(Header header) {
        return header.find(QUESTION) >= 0 && header.find(SQL) >= 0;
    }

    private static boolean isMoodleGrades(Header header) {
        return header.titles().stream().anyMatch(title -> title.matches("Q\\. ?\\d+ ?/[\\d.,]+"));
    }

    private void readRowPerAnswer() {
        int question = sheet.header().find(QUESTION);
        int sql = sheet.header().find(SQL);
        for (Sheet.Line line : sheet.lines()) {
            studentIn(line)
                    .ifPresent(student ->
                            collector.add(sheet.file(), line.number(), student, line.word(question), line.raw(sql)));
        }
    }

    private void readRowPerStudent() {
        Map<Integer, String> columns = answerColumns(sheet.header(), collector.questions());
        noteRenumbering(columns);
        int state = sheet.header().find(STATE);
        for (Sheet.Line line : sheet.lines()) {
            Optional<Student> student = who.isSummary(line) ? Optional.empty() : studentIn(line);
            if (student.isEmpty()) {
                continue;
            }
            if (Set.of("inprogress", "neversubmitted", "overdue").contains(Header.simplify(line.word(state)))) {
                collector
                        .notes()
                        .add(
                                sheet.file(),
                                line.number(),
                                "the attempt of " + student.get().key() + " is `" + line.word(state)
                                        + "`. It is read as it stands.");
            }
            columns.forEach((column, question) -> {
                // Moodle writes a dash where a question was not answered.
                if (!line.word(column).equals("-") && !line.word(column).isEmpty()) {
                    collector.add(sheet.file(), line.number(), student.get(), question, line.raw(column));
                }
            });
        }
    }

    private Optional<Student> studentIn(Sheet.Line line) {
        Optional<Student> student = who.read(line);
        if (student.isEmpty()) {
            collector.leaveOut(
                    sheet.file() + ", line " + line.number(), "no student is named, so the row is left out.");
        }
        return student;
    }

    private void noteRenumbering(Map<Integer, String> columns) {
        List<String> moved = new ArrayList<>();
        responseNumbers(sheet.header()).forEach((column, number) -> {
            String question = columns.getOrDefault(column, "");
            if (collector.questions().all().contains(question)
                    && !collector.questions().find(number.toString()).equals(Optional.of(question))) {
                moved.add(sheet.header().titles().get(column) + " is question " + question);
            }
        });
        if (!moved.isEmpty()) {
            collector.notes().add(sheet.file(), "responses are matched by position: " + String.join(", ", moved) + ".");
        }
    }

    /** For each column of answers, the label of its question. */
    private static Map<Integer, String> answerColumns(Header header, QuestionIds questions) {
        Map<Integer, Integer> responses = responseNumbers(header);
        Map<Integer, String> columns = new TreeMap<>();
        if (responses.isEmpty()) {
            StudentColumns who = new StudentColumns(header);
            List<String> titles = header.titles();
            IntStream.range(0, titles.size())
                    .filter(column ->
                            !who.includes(column) && !titles.get(column).isEmpty())
                    .forEach(column -> columns.put(column, titles.get(column)));
            return columns.values().stream()
                            .anyMatch(title -> questions.find(title).isPresent())
                    ? columns
                    : Map.of();
        }
        boolean allAreIds = responses.values().stream()
                .allMatch(number -> questions.find(number.toString()).isPresent());
        boolean byPosition = !allAreIds
                && (questions.areNames() || responses.size() == questions.all().size());
        responses.forEach((column, number) -> columns.put(
                column,
                (byPosition ? questions.at(number) : questions.find(number.toString()))
                        .orElse(header.titles().get(column))));
        return columns;
    }

    private static Map<Integer, Integer> responseNumbers(Header header) {
        Map<Integer, Integer> numbers = new TreeMap<>();
        for (int column = 0; column < header.titles().size(); column++) {
            Matcher response = RESPONSE.matcher(Header.simplify(header.titles().get(column)));
            if (response.matches()) {
                numbers.put(column, Integer.valueOf(response.group(1)));
            }
        }
        return numbers;
    }
}
