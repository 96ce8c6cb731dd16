package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;

/** Gathers the answers that a reader finds, and accounts for those that it cannot take. */
final class AnswerCollector {
    private record Place(String student, String question) {}

    private record Unknown(String firstPlace, int count) {}

    private final QuestionIds questions;
    private final Notes notes = new Notes();
    private final List<Answer> answers = new ArrayList<>();
    private final Map<String, Student> students = new HashMap<>();
    private final Map<String, String> keysByLowerCase = new HashMap<>();
    private final Map<Place, String> answered = new HashMap<>();
    private final Map<String, Unknown> unknown = new LinkedHashMap<>();
    private int leftOut;

    AnswerCollector(List<String> questions) {
        this.questions = new QuestionIds(questions);
    }

    QuestionIds questions() {
        return questions;
    }

    Notes notes() {
        return notes;
    }

    void add(String file, int line, Student student, String label, String sql) {
        String place = file + ", line " + line;
        Optional<String> question = questions.find(label);
        if (question.isEmpty()) {
            if (!sql.isBlank()) {
                leftOut++;
                unknown.merge(
                        label, new Unknown(place, 1), (first, next) -> new Unknown(first.firstPlace, first.count + 1));
            }
            return;
        }
        if (answers.size() == FileLimits.TABLE_ROWS) {
            throw FileLimits.tooMany(file, FileLimits.TABLE_ROWS, "answers");
        }
        Student known = known(place, student);
        String earlier = answered.put(new Place(known.key(), question.get()), place);
        if (earlier != null) {
            notes.add(
                    place,
                    known.key() + " answers question " + question.get() + " again, after " + earlier
                            + ". This one counts.");
        }
        answers.add(new Answer(known, question.get(), sql));
    }

    /** One object for each student. Addresses that differ only in case are one student's; other keys may not be. */
    private Student known(String place, Student student) {
        String first = keysByLowerCase.computeIfAbsent(student.key().toLowerCase(Locale.ROOT), key -> student.key());
        String key = Student.isEmail(first) ? first : student.key();
        if (!key.equals(first) && !students.containsKey(key)) {
            notes.add(place, "`" + key + "` and `" + first + "` differ only in case, and are taken for two students.");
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
        List<String> all = new ArrayList<>();
        unknown.entrySet().stream().limit(50).forEach(entry -> all.add(describe(entry.getKey(), entry.getValue())));
        if (unknown.size() > all.size()) {
            all.add("There are " + (unknown.size() - all.size()) + " more unknown questions.");
        }
        all.addAll(notes.list());
        if (answers.isEmpty()) {
            throw new UnusableFileException(
                    source, ("it holds no answer to this assignment. " + (all.isEmpty() ? "" : all.get(0))).strip());
        }
        return new Answers(answers, leftOut, all);
    }

    private String describe(String label, Unknown found) {
        return found.firstPlace + ": "
                + (label.isEmpty() ? "no question is named" : "there is no question `" + label + "`")
                + ", so " + (found.count == 1 ? "this answer is" : found.count + " answers are")
                + " left out. The questions are " + questions.describe() + ".";
    }
}
