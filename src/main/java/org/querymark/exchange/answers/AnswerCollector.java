package org.querymark.exchange.answers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Notes;
import org.querymark.exchange.RichText;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;

/** Gathers the answers that a reader finds, and accounts for those that it cannot take. */
final class AnswerCollector {
    /**
     * Where an answer stands.
     *
     * @param order sorts a student's attempts; the same for all answers of one
     * @param attempt what notes call that attempt; empty if the file has no attempts at the whole assignment
     */
    record Origin(String file, int line, long order, String attempt) {
        String place() {
            return file + ", line " + line;
        }
    }

    private record Found(Student student, String question, String sql, Origin origin) {}

    private record Slot(Student student, String question, int attempt) {}

    private record Unknown(String firstPlace, int count) {}

    private static final int MAX_UNKNOWN_NOTES = 50;

    private final QuestionIds questions;
    private final Mappings mappings;
    private final Attempts attempts;
    private final Notes notes = new Notes();
    private final List<Found> found = new ArrayList<>();
    private final Map<String, Student> students = new HashMap<>();
    private final Map<String, String> keysByLowerCase = new HashMap<>();
    private final Map<String, Unknown> unknown = new LinkedHashMap<>();
    private final List<String> richPlaces = new ArrayList<>();
    private final List<Layout.Part> parts = new ArrayList<>();
    private final List<String> damage = new ArrayList<>();
    private final Map<String, String> orderDoubts = new LinkedHashMap<>();
    private String layout = "";
    private boolean certain = true;
    private boolean dropsReplaced;
    private @Nullable String problem;
    private int leftOut;

    AnswerCollector(AnswerReader reader) {
        questions = new QuestionIds(reader.questions());
        mappings = new Mappings(reader.mappings(), questions);
        attempts = reader.attempts();
    }

    QuestionIds questions() {
        return questions;
    }

    Mappings mappings() {
        return mappings;
    }

    Notes notes() {
        return notes;
    }

    void describe(String name) {
        layout = name;
    }

    void describe(Layout.Part part) {
        parts.add(part);
    }

    /** Notes a guess that the instructor should check. */
    void doubt(String file, String guess) {
        certain = false;
        notes.add(file, guess);
    }

    /** The same for a guess at the order of attempts, which matters only if someone has several. */
    void doubtOrder(String file, String guess) {
        orderDoubts.put(file, guess);
    }

    void refuse(String file, String cause) {
        problem = file + ": " + cause;
    }

    /** Says that an answer which a later attempt gives again is not even to be shown, as with a file handed in twice. */
    void dropReplaced() {
        dropsReplaced = true;
    }

    void noteDamage(Origin origin, Student student, String question, String sign) {
        damage.add(origin.place() + ": the answer of " + student.key() + " to question " + question + " looks damaged: "
                + sign + ".");
    }

    /** The text without the HTML of a rich-text editor, if it has any. */
    String withoutHtml(String place, String text) {
        Optional<String> plain = RichText.plain(text);
        plain.ifPresent(any -> richPlaces.add(place));
        return plain.orElse(text);
    }

    void add(Origin origin, Student student, String question, String sql) {
        if (found.size() == FileLimits.TABLE_ROWS) {
            throw FileLimits.tooMany(origin.file, FileLimits.TABLE_ROWS, "answers");
        }
        found.add(new Found(known(origin, student), question, sql, origin));
    }

    /** Accounts for an answer under a label that means no question. */
    void addUnknown(Origin origin, String label, String sql) {
        if (!sql.isBlank()) {
            leftOut++;
            unknown.merge(
                    label,
                    new Unknown(origin.place(), 1),
                    (first, next) -> new Unknown(first.firstPlace, first.count + 1));
        }
    }

    /** One object for each student. Addresses that differ only in case are one student's; other keys may not be. */
    private Student known(Origin origin, Student written) {
        Student namesake = students.get(written.key());
        boolean another = namesake != null
                && written.key().equals(written.name())
                && !namesake.canvasId().equals(written.canvasId());
        Student named = another ? written.withKey(written.key() + " " + written.canvasId()) : written;
        Student student =
                mappings.studentCalled(named.key()).map(Student::known).orElse(named);
        String first = keysByLowerCase.computeIfAbsent(student.key().toLowerCase(Locale.ROOT), key -> student.key());
        String key = Student.isEmail(first) ? first : student.key();
        if (!key.equals(first) && !students.containsKey(key)) {
            notes.add(
                    origin.place(),
                    "`" + key + "` and `" + first + "` differ only in case, and are taken for two students.");
        }
        // Kept under its own key too, so that a namesake is told from a student who was mapped to someone else.
        if (!student.equals(named)) {
            students.putIfAbsent(named.key(), named);
        }
        return students.computeIfAbsent(key, absent -> student);
    }

    void leaveOut(String place, String reason) {
        leftOut++;
        notes.add(place, reason);
    }

    void leaveOut(UnusableFileException refusal) {
        leftOut++;
        notes.addRefusal(refusal);
    }

    Answers finish(String source) {
        if (problem == null) {
            mappings.requireAllUsed(source);
        }
        List<Answer> all = inOrderOfAttempts();
        boolean severalAttempts = Attempts.areSeveral(all);
        if (severalAttempts) {
            orderDoubts.forEach(this::doubt);
        }
        if (!richPlaces.isEmpty()) {
            notes.add(
                    richPlaces.get(0),
                    "HTML from a rich-text editor was taken off"
                            + (richPlaces.size() == 1 ? "." : ", here and in " + (richPlaces.size() - 1) + " more."));
        }
        List<String> report = new ArrayList<>();
        unknown.entrySet().stream()
                .limit(MAX_UNKNOWN_NOTES)
                .forEach(entry -> report.add(noteOn(entry.getKey(), entry.getValue())));
        if (unknown.size() > report.size()) {
            report.add("There are " + (unknown.size() - report.size()) + " more unknown questions.");
        }
        report.addAll(notes.list());
        report.addAll(damage);
        if (all.isEmpty() && problem == null) {
            refuse(
                    source,
                    ("it holds no answer to this assignment. " + (report.isEmpty() ? "" : report.get(0))).strip());
        }
        return new Answers(
                dropsReplaced && attempts == Attempts.MERGE ? latest(all) : attempts.keep(all),
                leftOut,
                damage.size(),
                severalAttempts,
                report,
                new Layout(layout, parts, certain && leftOut == 0 && problem == null, problem));
    }

    /** Each student keeps their places in the file, and their answers fill those from the earliest attempt on. */
    private List<Answer> inOrderOfAttempts() {
        Map<Student, List<Found>> byStudent = new LinkedHashMap<>();
        found.forEach(each -> byStudent
                .computeIfAbsent(each.student, student -> new ArrayList<>())
                .add(each));
        Map<Student, Deque<Answer>> sorted = new HashMap<>();
        byStudent.forEach((student, own) -> sorted.put(student, numbered(student, own)));
        return found.stream()
                .map(each -> Objects.requireNonNull(sorted.get(each.student)).remove())
                .toList();
    }

    private Deque<Answer> numbered(Student student, List<Found> own) {
        own.sort(Comparator.comparingLong(each -> each.origin.order));
        NavigableMap<Long, String> made = new TreeMap<>();
        Map<Slot, Origin> answered = new HashMap<>();
        Deque<Answer> answers = new ArrayDeque<>();
        for (Found each : own) {
            if (!each.origin.attempt.isEmpty()) {
                made.putIfAbsent(each.origin.order, each.origin.attempt);
            }
            int attempt = made.size();
            Origin earlier = answered.put(new Slot(student, each.question, attempt), each.origin);
            if (earlier != null) {
                boolean chosen = attempt == 0 && (attempts == Attempts.FIRST || attempts == Attempts.BEST);
                notes.add(
                        each.origin.place(),
                        student.key() + " answers question " + each.question + " again, after " + earlier.place() + ". "
                                + (chosen ? attempts.rule() : "This one counts") + ".");
            }
            answers.add(new Answer(student, each.question, each.sql, attempt));
        }
        if (made.size() > 1) {
            notes.add(
                    student.key(),
                    made.size() + " attempts (" + String.join("; ", made.values()) + "). " + attempts.rule() + ".");
        }
        return answers;
    }

    /** An empty answer, as under a heading that the student left standing, replaces none. */
    private static List<Answer> latest(List<Answer> all) {
        Map<Slot, Answer> latest = new LinkedHashMap<>();
        for (Answer answer : all) {
            latest.merge(
                    new Slot(answer.student(), answer.question(), 0),
                    answer,
                    (earlier, later) -> later.sql().isBlank() ? earlier : later);
        }
        return List.copyOf(latest.values());
    }

    private String noteOn(String label, Unknown answers) {
        return answers.firstPlace + ": "
                + (label.isEmpty()
                        ? "no question is named"
                        : "there is no question `" + StringUtils.abbreviate(label, 60) + "`")
                + ", so " + (answers.count == 1 ? "this answer is" : answers.count + " answers are")
                + " left out. The questions are " + questions.describe() + ".";
    }
}
