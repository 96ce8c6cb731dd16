package org.querymark.exchange.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.sheet.Header;
import org.querymark.exchange.sheet.Sheet;
import org.querymark.exchange.sheet.StudentColumns;

/**
 * The people of a class, from Moodle's list of participants, the gradebook of another LMS, or any table with names and
 * addresses or usernames.
 *
 * @param people each once, with a key that can serve as a username
 * @param notes the rows that were left out, and why
 * @param mayHoldStaff whether it gives no roles and is no gradebook, so that teachers would pass for students
 */
public record Roster(List<Student> people, List<String> notes, boolean mayHoldStaff) {
    private static final List<String> ROLE =
            List.of("role", "roles", "rolename", "courserole", "rolle", "rollen", "rol");
    private static final Pattern STAFF = Pattern.compile(
            "teacher|instructor|assistant|^ta$|manager|observer|designer|builder|grader|facilitator|auditor|trainer");

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[., ]\\d{3})+");

    public Roster {
        people = List.copyOf(people);
        notes = List.copyOf(notes);
    }

    /**
     * Reads the students of a file.
     *
     * @throws UnusableFileException if it names none
     */
    public static Roster read(InputFile file) {
        Notes notes = new Notes();
        Sheet sheet = Sheet.read(
                file,
                header -> new StudentColumns(header).identify() && !isTitle(header),
                "an email address, a username or an ID number, and should name the students",
                notes);
        StudentColumns who = new StudentColumns(sheet.header());
        sheet.header().ambiguity(who.columns().values()).ifPresent(cause -> {
            throw new UnusableFileException(file.name(), cause);
        });
        int role = sheet.header().find(ROLE);
        Map<String, Integer> firstLines = new HashMap<>();
        List<Student> people = new ArrayList<>();
        for (Sheet.Line line : sheet.lines()) {
            if (who.isSummary(line)) {
                continue;
            }
            Optional<Student> student = who.read(line).map(Roster::withUsername);
            Optional<String> objection = student.isEmpty()
                    ? Optional.of("no student is named")
                    : objection(student.get(), line.word(role)).or(() -> repetition(student.get(), line, firstLines));
            objection.ifPresentOrElse(
                    cause -> notes.add(file.name(), line.number(), cause + ", so the row is left out."),
                    () -> people.add(student.orElseThrow()));
        }
        people.stream()
                .map(Student::idNumber)
                .filter(GROUPED.asMatchPredicate())
                .findFirst()
                .ifPresent(
                        number -> notes.add(
                                file.name(),
                                "ID numbers such as `" + number
                                        + "` are kept as they stand. If a spreadsheet put the separators in, format the column as text."));
        if (people.isEmpty()) {
            String first = notes.list().stream().findFirst().orElse("");
            throw new UnusableFileException(file.name(), ("it has no student who can be enrolled. " + first).strip());
        }
        boolean gradebook = who.columns().containsKey(StudentColumns.Field.CANVAS_ID)
                || sheet.header().has("endoflineindicator", "availability", "lastdownloadedfromthiscourse");
        return new Roster(people, notes.list(), role < 0 && !gradebook);
    }

    /** The answers, with each student replaced by the person here whom they mean. Strangers stay, and are noted. */
    public Answers identify(Answers answers) {
        Notes found = new Notes();
        Map<Student, Student> members = new StudentMatcher(people).findAll(answers.students(), found);
        answers.students().stream()
                .filter(student -> !members.containsKey(student))
                .forEach(student ->
                        found.add(student.key(), "no one on the roster fits this student, or more than one does."));
        return answers.with(
                answers.list().stream()
                        .map(answer -> answer.by(members.getOrDefault(answer.student(), answer.student())))
                        .toList(),
                Stream.of(answers.notes(), notes, found.list())
                        .flatMap(List::stream)
                        .toList());
    }

    /** A line such as "Name" or "Student" above the table would pass for a header, but could not identify anyone. */
    private static boolean isTitle(Header header) {
        List<String> titles = header.titles().stream()
                .filter(title -> !title.isEmpty())
                .map(Header::simplify)
                .toList();
        return titles.equals(List.of("name"));
    }

    /** A column called Student may hold names, which cannot be usernames. */
    private static Student withUsername(Student student) {
        if (!student.key().contains(" ")) {
            return student;
        }
        String key = Stream.of(student.email(), student.login(), student.idNumber())
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse(student.key());
        return new Student(
                key,
                student.label(),
                student.email(),
                student.idNumber(),
                student.login(),
                student.canvasId(),
                student.group());
    }

    private static Optional<String> objection(Student student, String role) {
        String simplified = Header.simplify(role);
        if (STAFF.matcher(simplified).find() && !simplified.contains("student")) {
            return Optional.of(student.label() + " has the role `" + role + "`");
        }
        if (student.name().equals("Test Student") && !student.canvasId().isEmpty()) {
            return Optional.of("this is Canvas's test student");
        }
        if (student.login().endsWith("_previewuser")) {
            return Optional.of("this is Blackboard's preview user");
        }
        if (!student.email().isEmpty() && !Student.isEmail(student.email())) {
            return Optional.of("`" + student.email() + "` is not an email address");
        }
        if (student.idNumber().matches("(?i)\\d[.,]\\d+E\\+\\d+")) {
            return Optional.of("a spreadsheet has turned the ID number into " + student.idNumber()
                    + " (format its column as text)");
        }
        if (student.key().equals(student.name()) || student.key().contains(" ")) {
            return Optional.of(student.label() + " has no email address, username or ID number");
        }
        return Optional.empty();
    }

    private static Optional<String> repetition(Student student, Sheet.Line line, Map<String, Integer> firstLines) {
        return Optional.ofNullable(firstLines.putIfAbsent(student.key().toLowerCase(Locale.ROOT), line.number()))
                .map(first -> student.key() + " is on line " + first + " too");
    }
}
