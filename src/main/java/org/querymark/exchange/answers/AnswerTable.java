package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.answers.AnswerCollector.Origin;
import org.querymark.exchange.answers.Meaning.Kind;
import org.querymark.exchange.sheet.Header;
import org.querymark.exchange.sheet.Sheet;
import org.querymark.exchange.sheet.StudentColumns;

/** Reads a table with a row for each answer, or for each attempt of a student, as {@link AnswerColumns} explains it. */
final class AnswerTable {
    private static final String WANTED = "the columns student, question and sql, or the student and a column for each"
            + " question, as the report of a quiz does";
    private static final List<String> STATE = List.of("state", "status");
    private static final Set<String> UNFINISHED = Set.of("inprogress", "neversubmitted", "overdue");
    /** What Moodle and Blackboard write where a question was not answered. */
    private static final Set<String> NO_ANSWER = Set.of("", "-", "<Unanswered>");

    private static final Pattern QUERY =
            Pattern.compile("(?i)select .* from \\w+ ?(?:;|$|where |group by |order by ).*");
    private static final int MAX_LABELS = 200;

    private final Sheet sheet;
    private final AnswerColumns columns;
    private final AnswerCollector collector;
    private final Map<Integer, Integer> labelColumns = new HashMap<>();
    private final Map<String, Meaning> labels = new HashMap<>();

    private AnswerTable(Sheet sheet, AnswerCollector collector) {
        this.sheet = sheet;
        this.columns = new AnswerColumns(sheet, collector);
        this.collector = collector;
        columns.all(Kind.SQL).forEach(column -> labelColumns.put(column, columns.labelOf(column)));
    }

    static void read(InputFile file, AnswerCollector collector) {
        Sheet sheet = Sheet.readAny(
                file, header -> AnswerColumns.isHeader(header, collector.questions()), WANTED, collector.notes());
        List<String> titles = sheet.header().titles();
        if (titles.stream().anyMatch(title -> title.matches("Q\\. ?\\d+ ?/[\\d.,]+"))) {
            throw new UnusableFileException(
                    file.name(),
                    "this is Moodle's Grades report, which has no answers. Download the Responses report.");
        }
        if (!new StudentColumns(sheet.header()).identify() && titles.stream().anyMatch(QUERY.asMatchPredicate())) {
            throw new UnusableFileException(
                    file.name(),
                    "its first row holds an answer. Put a row of titles above it: student, question, sql.");
        }
        new AnswerTable(sheet, collector).read();
    }

    private void read() {
        collector.describe(columns.layout());
        Header header = sheet.header();
        for (int column = 0; column < header.titles().size(); column++) {
            String sample = sheet.cells(column)
                    .filter(cell -> !NO_ANSWER.contains(cell))
                    .findFirst()
                    .orElse("");
            if (!sample.isEmpty() || !header.titles().get(column).isEmpty()) {
                collector.describe(new Layout.Part(
                        Layout.Kind.COLUMN,
                        Mappings.columnKey(column),
                        header.titles().get(column),
                        "",
                        columns.of(column),
                        Layout.sample(sample)));
            }
        }
        boolean understood =
                columns.students().identify() && !columns.ofAnswers().isEmpty();
        Optional<String> problem = understood ? columns.ambiguity() : Optional.of(header.lacks(WANTED));
        if (problem.isPresent()) {
            collector.refuse(sheet.file(), problem.get());
            return;
        }
        findLabels();
        readRows();
    }

    /** Decides which question each label in the rows means. Numbers that are no ids are positions, if as many. */
    private void findLabels() {
        Map<String, String> samples = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            labelColumns.forEach((sql, label) ->
                    samples.merge(line.word(label), line.raw(sql), (first, next) -> first.isBlank() ? next : first));
        }
        QuestionIds questions = collector.questions();
        boolean byPosition = questions.areNames()
                && samples.size() == questions.all().size()
                && samples.keySet().stream()
                        .allMatch(label -> QuestionIds.numberIn(label)
                                .flatMap(questions::at)
                                .isPresent());
        if (byPosition) {
            collector.doubt(sheet.file(), "questions are matched by position: " + questions.describe() + ".");
        }
        samples.forEach((label, sample) -> {
            Optional<String> guess = byPosition
                    ? QuestionIds.numberIn(label).flatMap(questions::at)
                    : questions
                            .ofTitle(label)
                            .or(() -> labelColumns.containsValue(-1) ? questions.only() : Optional.empty());
            Meaning meaning = collector
                    .mappings()
                    .ofLabel(label)
                    .or(() -> guess.map(Meaning::question))
                    .orElse(Meaning.UNKNOWN);
            labels.put(label, meaning);
            if (labels.size() <= MAX_LABELS && !label.isEmpty()) {
                collector.describe(
                        new Layout.Part(Layout.Kind.LABEL, label, label, "", meaning, Layout.sample(sample)));
            }
        });
    }

    private void readRows() {
        StudentColumns who = columns.students();
        List<Integer> ofAnswers = columns.ofAnswers();
        boolean rowPerAnswer = columns.hasRowPerAnswer();
        boolean damaging = columns.isMoodleResponses() && !sheet.html();
        if (damaging) {
            collector.notes().add(sheet.file(), MoodleDamage.WARNING);
        }
        int state = rowPerAnswer ? -1 : sheet.header().find(STATE);
        List<Origin> origins = origins(rowPerAnswer);
        for (int row = 0; row < origins.size(); row++) {
            Sheet.Line line = sheet.lines().get(row);
            Origin origin = origins.get(row);
            if (!rowPerAnswer
                    && who.isSummary(line)
                    && ofAnswers.stream().map(line::raw).noneMatch(AnswerColumns::looksLikeSql)) {
                continue;
            }
            Optional<Student> student = who.read(line);
            if (student.isEmpty()) {
                collector.leaveOut(origin.place(), "no student is named, so the row is left out.");
                continue;
            }
            if (state >= 0 && UNFINISHED.contains(Header.simplify(line.word(state)))) {
                collector
                        .notes()
                        .add(
                                origin.place(),
                                "the attempt of " + student.get().key() + " is `" + line.word(state)
                                        + "`. It is read as it stands.");
            }
            for (int column : ofAnswers) {
                if (rowPerAnswer || !NO_ANSWER.contains(line.word(column))) {
                    readCell(origin, student.get(), line, column, damaging);
                }
            }
        }
    }

    private void readCell(Origin origin, Student student, Sheet.Line line, int column, boolean damaging) {
        Integer labelColumn = labelColumns.get(column);
        String label = labelColumn == null ? sheet.header().titles().get(column) : line.word(labelColumn);
        Meaning meaning = labelColumn == null ? columns.of(column) : labels.getOrDefault(label, Meaning.UNKNOWN);
        String cell = line.raw(column).equals("<Unanswered>") ? "" : line.raw(column);
        if (meaning.names(Kind.QUESTION)) {
            String sql = collector.withoutHtml(origin.place(), cell);
            collector.add(origin, student, meaning.argument(), sql);
            if (damaging) {
                MoodleDamage.signIn(sql)
                        .ifPresent(sign -> collector.noteDamage(origin, student, meaning.argument(), sign));
            }
        } else if (meaning.equals(Meaning.UNKNOWN)) {
            collector.addUnknown(origin, label, cell);
        }
    }

    /** Canvas lists the newest attempt first, and Moodle sorts as the teacher last did, so the rows' order comes last. */
    private List<Origin> origins(boolean rowPerAnswer) {
        int column = columns.all(Kind.ATTEMPT).stream().findFirst().orElse(-1);
        Map<String, Long> orders = Times.order(sheet.lines().stream()
                        .map(line -> line.code(column))
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .orElseGet(() -> {
                    collector.doubtOrder(
                            sheet.file(),
                            "`" + sheet.header().titles().get(column)
                                    + "` does not tell the order of the attempts, so a lower row is taken for a later one.");
                    return Map.of();
                });
        // In other tables with a row for each answer, the attempts at each question are counted apart.
        boolean whole = !orders.isEmpty() && sheet.header().has("attemptstart");
        List<Origin> origins = new ArrayList<>();
        for (Sheet.Line line : sheet.lines()) {
            long order = orders.getOrDefault(line.code(column), 0L);
            origins.add(
                    rowPerAnswer
                            ? new Origin(sheet.file(), line.number(), order, whole ? "number " + line.code(column) : "")
                            : new Origin(
                                    sheet.file(),
                                    line.number(),
                                    order * sheet.lines().size() + origins.size(),
                                    "line " + line.number()));
        }
        return origins;
    }
}
