package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.exchange.answers.Meaning.Kind;
import org.querymark.exchange.sheet.Header;
import org.querymark.exchange.sheet.Sheet;
import org.querymark.exchange.sheet.StudentColumns;

/** Decides what each column of a table of answers means: from its title, from what it holds, and from the mappings. */
final class AnswerColumns {
    private static final List<String> QUESTION =
            List.of("question", "questionid", "questionnumber", "questionno", "q", "problem", "exercise", "task");
    private static final List<String> QUESTION_TEXT = List.of("question", "qtext", "questiontext");
    private static final List<String> SQL = List.of("sql", "answer", "query", "response", "sqlquery", "submission");
    private static final List<String> ATTEMPT = List.of("attempt", "attemptnumber", "attemptno");
    private static final List<String> TIME = List.of("submitted", "started", "startedon", "timestamp", "starttime");

    private static final Pattern MOODLE_RESPONSE =
            Pattern.compile("(?:response|antwort|reponse|respuesta|resposta|risposta|antwoord|svar)(\\d{1,4})");
    private static final Pattern BLACKBOARD_ANSWER = Pattern.compile("answer(\\d{1,4})");
    private static final Pattern CANVAS_QUESTION = Pattern.compile("^\\d+:(?: |$)");
    private static final Pattern NUMBER = Pattern.compile("\\s*+[-\\d.,/ ]*+\\s*+");
    private static final Pattern LOOKS_LIKE_SQL = Pattern.compile(
            "(?i)\\b(?:select|insert\\s+into|update\\s+\\S+\\s+set|delete\\s+from|(?:create|alter)\\s+(?:table|view))\\b");

    private final Sheet sheet;
    private final Header header;
    private final QuestionIds questions;
    private final AnswerCollector collector;
    private final List<Meaning> meanings;
    private final Set<Integer> byPosition = new TreeSet<>();
    private final Set<Integer> byHand = new HashSet<>();

    AnswerColumns(Sheet sheet, AnswerCollector collector) {
        this.sheet = sheet;
        this.header = sheet.header();
        this.questions = collector.questions();
        this.collector = collector;
        meanings = new ArrayList<>(Collections.nCopies(header.titles().size(), Meaning.IGNORE));
        new StudentColumns(header).columns().forEach((field, column) -> set(column, Kind.of(field)));
        set(header.find(ATTEMPT), Kind.ATTEMPT);
        if (isLong(header)) {
            guessRowPerAnswer();
        } else {
            if (!header.has(ATTEMPT.toArray(String[]::new))) {
                set(header.find(TIME), Kind.ATTEMPT);
            }
            guessRowPerStudent();
        }
        applyMappings();
        if (!byPosition.isEmpty()) {
            collector.doubt(
                    sheet.file(),
                    "responses are matched by position: "
                            + byPosition.stream()
                                    .map(column -> StringUtils.abbreviate(title(column), 40) + " is "
                                            + meanings.get(column).key())
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
    }

    /** Whether a row reads as the titles of a table of answers. */
    static boolean isHeader(Header header, QuestionIds questions) {
        return new StudentColumns(header).identify()
                && (isLong(header)
                        || !responses(header).isEmpty()
                        || header.titles().stream()
                                .anyMatch(title -> questions.ofTitle(title).isPresent()));
    }

    static boolean looksLikeSql(String text) {
        return LOOKS_LIKE_SQL.matcher(text).find();
    }

    private static boolean isLong(Header header) {
        return header.find(QUESTION) >= 0 && header.find(SQL) >= 0;
    }

    boolean isMoodleResponses() {
        return !numbered(header, MOODLE_RESPONSE).isEmpty()
                && students().columns().containsKey(StudentColumns.Field.LAST_NAME);
    }

    /** What the table is, in words. */
    String layout() {
        if (isMoodleResponses()) {
            return "Moodle's Responses report";
        } else if (header.has("questionid1", "possiblepoints") && header.has("username")) {
            return "Blackboard's test results";
        } else if (header.has("qtext") && header.has("attemptstart")) {
            return "Brightspace's quiz attempts";
        } else if (StudentColumns.isCanvasQuiz(header)) {
            return "Canvas's Student Analysis report";
        }
        return "a table with a row for each " + (hasRowPerAnswer() ? "answer" : "student");
    }

    Meaning of(int column) {
        return meanings.get(column);
    }

    /** The columns that have such a meaning, from the left. */
    List<Integer> all(Kind kind) {
        return where(column -> meanings.get(column).equals(Meaning.of(kind)));
    }

    List<Integer> ofAnswers() {
        return where(column -> meanings.get(column).holdsAnswers());
    }

    boolean hasRowPerAnswer() {
        return all(Kind.SQL).size() == 1 && ofAnswers().size() == 1;
    }

    StudentColumns students() {
        Map<StudentColumns.Field, Integer> columns = new EnumMap<>(StudentColumns.Field.class);
        for (int column = 0; column < meanings.size(); column++) {
            int found = column;
            meanings.get(column).kind().field().ifPresent(field -> columns.put(field, found));
        }
        return new StudentColumns(header, columns);
    }

    /** The column that names the question for one of SQL: the nearest to its left, or else the first; -1 if none does. */
    int labelOf(int sqlColumn) {
        List<Integer> labels = all(Kind.QUESTION);
        return labels.stream()
                .filter(column -> column < sqlColumn)
                .reduce((left, right) -> right)
                .orElse(labels.isEmpty() ? -1 : labels.get(0));
    }

    /** Why the table cannot be read as it is, if a column was chosen by a title that another has too. */
    Optional<String> ambiguity() {
        Set<String> settled = byHand.stream().map(this::title).collect(Collectors.toSet());
        return header.ambiguity(where(column -> !meanings.get(column).equals(Meaning.IGNORE)
                && !byPosition.contains(column)
                && settled.stream().noneMatch(title(column)::equalsIgnoreCase)));
    }

    private void guessRowPerAnswer() {
        int sql = header.find(SQL);
        // For some kinds of question, Brightspace puts what the student typed in a column of its own.
        int typed = header.find(List.of("answermatch"));
        set(typed >= 0 && !holdsSql(sql) && holdsSql(typed) ? typed : sql, Kind.SQL);
        int text = header.find(QUESTION_TEXT);
        int number = header.find(QUESTION.subList(1, QUESTION.size()));
        boolean byText = number < 0
                || (text >= 0
                        && (isShuffled(sheet.lines().stream()
                                        .map(line -> Map.entry(line.word(text), line.word(number)))
                                        .toList())
                                || sheet.cells(text)
                                        .distinct()
                                        .allMatch(
                                                cell -> questions.ofTitle(cell).isPresent())));
        set(byText ? text : number, Kind.QUESTION);
    }

    private void guessRowPerStudent() {
        Map<Integer, Integer> responses = responses(header);
        if (responses.isEmpty()) {
            guessByTitles();
            return;
        }
        Map<Integer, Integer> texts = new HashMap<>();
        responses.forEach((column, number) -> texts.put(column, header.find(List.of("question" + number))));
        List<Map.Entry<String, String>> places = new ArrayList<>();
        texts.forEach((column, text) ->
                sheet.cells(text).distinct().forEach(cell -> places.add(Map.entry(cell, title(column)))));
        // Two questions may share a text, so only a column whose text changes from row to row shows a shuffle.
        if (isShuffled(places) && !texts.containsValue(-1)) {
            texts.forEach((column, text) -> {
                set(column, Kind.SQL);
                set(text, Kind.QUESTION);
            });
            return;
        }
        boolean allAreIds = responses.values().stream()
                .allMatch(number -> questions.find(number.toString()).isPresent());
        boolean positional = !allAreIds
                && (questions.areNames() || responses.size() == questions.all().size());
        Map<Integer, String> byText = new HashMap<>();
        texts.forEach((column, text) -> {
            List<String> different = sheet.cells(text).distinct().toList();
            different.stream().findFirst().flatMap(questions::ofText).ifPresent(id -> byText.put(column, id));
            if (different.size() > 1) {
                collector.doubt(
                        sheet.file(),
                        "`" + title(text) + "` is not the same for all students, yet all of `" + title(column)
                                + "` is graded as one question.");
            }
        });
        responses.forEach((column, number) -> {
            Optional<String> byId = questions.find(number.toString());
            Optional<String> question = Optional.ofNullable(byText.get(column))
                    .or(() -> (positional ? questions.at(number) : byId).filter(id -> !byText.containsValue(id)));
            meanings.set(column, question.map(Meaning::question).orElse(Meaning.UNKNOWN));
            if (question.isPresent() && !question.equals(byId) && !byText.containsKey(column)) {
                byPosition.add(column);
            }
        });
    }

    private void guessByTitles() {
        // Canvas puts its own number before each question's text.
        List<Integer> canvas = where(column -> StudentColumns.isCanvasQuiz(header)
                && CANVAS_QUESTION.matcher(title(column)).lookingAt());
        List<Integer> free = where(column -> meanings.get(column).equals(Meaning.IGNORE) && !holdsNumbers(column));
        // Of "Q1", "Q1 again" and "Q1 comment", the first has the best claim, and only the last is known to be no
        // answer.
        claim(free, column -> questions.find(title(column)));
        List<Integer> ofSql = free.stream().filter(this::holdsSql).toList();
        IntFunction<Optional<String>> byTitle = column -> questions.ofTitle(
                canvas.contains(column) ? CANVAS_QUESTION.matcher(title(column)).replaceFirst("") : title(column));
        claim(ofSql, byTitle);
        ofSql.stream()
                .filter(column -> meanings.get(column).equals(Meaning.IGNORE))
                .forEach(column -> meanings.set(column, Meaning.UNKNOWN));
        claim(free, byTitle);
        List<Integer> candidates = canvas.size() == questions.all().size()
                ? canvas
                : where(column -> meanings.get(column).names(Kind.QUESTION)
                        || (meanings.get(column).equals(Meaning.UNKNOWN) && holdsMostlySql(column)));
        if (fitByPosition(candidates)) {
            for (int i = 0; i < candidates.size(); i++) {
                Meaning question = Meaning.question(questions.all().get(i));
                if (!meanings.set(candidates.get(i), question).equals(question)) {
                    byPosition.add(candidates.get(i));
                }
            }
        }
    }

    /** Gives each column that has no meaning yet its question, unless another column has that. */
    private void claim(List<Integer> columns, IntFunction<Optional<String>> question) {
        for (int column : columns) {
            if (meanings.get(column).equals(Meaning.IGNORE)) {
                question.apply(column)
                        .map(Meaning::question)
                        .filter(meaning -> !meanings.contains(meaning))
                        .ifPresent(meaning -> meanings.set(column, meaning));
            }
        }
    }

    /** Whether there is a column for each question, and no title says that it is another's. */
    private boolean fitByPosition(List<Integer> columns) {
        return columns.size() == questions.all().size()
                && IntStream.range(0, columns.size()).allMatch(i -> {
                    Meaning meaning = meanings.get(columns.get(i));
                    return meaning.names(Kind.QUESTION)
                            ? meaning.argument().equals(questions.all().get(i))
                            : QuestionIds.numberIn(title(columns.get(i))).orElse(i + 1) == i + 1;
                });
    }

    /** A meaning that one column is given by hand is taken from the column that was guessed to have it. */
    private void applyMappings() {
        Map<Integer, Meaning> given = new HashMap<>();
        for (int column = 0; column < meanings.size(); column++) {
            int mapped = column;
            collector.mappings().ofColumn(column, title(column)).ifPresent(meaning -> given.put(mapped, meaning));
        }
        for (int column = 0; column < meanings.size(); column++) {
            Meaning guess = meanings.get(column);
            if (given.containsKey(column) || (given.containsValue(guess) && !guess.equals(Meaning.UNKNOWN))) {
                meanings.set(
                        column,
                        given.getOrDefault(column, guess.names(Kind.QUESTION) ? Meaning.UNKNOWN : Meaning.IGNORE));
                byPosition.remove(column);
            }
        }
        byHand.addAll(given.keySet());
    }

    /** Whether students got the questions in different orders: a text has several places, and a place several texts. */
    private static boolean isShuffled(List<Map.Entry<String, String>> textsAndPlaces) {
        Set<Map.Entry<String, String>> pairs =
                textsAndPlaces.stream().filter(pair -> !pair.getKey().isEmpty()).collect(Collectors.toSet());
        return pairs.stream().map(Map.Entry::getKey).distinct().count() < pairs.size()
                && pairs.stream().map(Map.Entry::getValue).distinct().count() < pairs.size();
    }

    /** The numbers of the columns in which Moodle and Blackboard put answers. */
    private static Map<Integer, Integer> responses(Header header) {
        Map<Integer, Integer> moodle = numbered(header, MOODLE_RESPONSE);
        return moodle.isEmpty() && header.has("question1", "questionid1")
                ? numbered(header, BLACKBOARD_ANSWER)
                : moodle;
    }

    private static Map<Integer, Integer> numbered(Header header, Pattern form) {
        Map<Integer, Integer> numbers = new TreeMap<>();
        for (int column = 0; column < header.titles().size(); column++) {
            Matcher title = form.matcher(Header.simplify(header.titles().get(column)));
            if (title.matches()) {
                numbers.put(column, Integer.valueOf(title.group(1)));
            }
        }
        return numbers;
    }

    private boolean holdsSql(int column) {
        return sheet.cells(column).anyMatch(AnswerColumns::looksLikeSql);
    }

    private boolean holdsMostlySql(int column) {
        return sheet.cells(column).filter(AnswerColumns::looksLikeSql).count() * 2
                >= sheet.cells(column).filter(cell -> !cell.equals("-")).count();
    }

    /** Marks are no answers, whatever their title. */
    private boolean holdsNumbers(int column) {
        return sheet.cells(column).anyMatch(cell -> !cell.strip().equals("-"))
                && sheet.cells(column).allMatch(NUMBER.asMatchPredicate());
    }

    private void set(int column, Kind kind) {
        if (column >= 0) {
            meanings.set(column, Meaning.of(kind));
        }
    }

    private String title(int column) {
        return header.titles().get(column);
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, meanings.size()).filter(test).boxed().toList();
    }
}
