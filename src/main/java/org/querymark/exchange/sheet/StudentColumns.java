package org.querymark.exchange.sheet;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.exchange.Student;

/** The columns that say who a row is about, under the titles that an LMS or people give them. */
public final class StudentColumns {
    /** What a column can say of a student. */
    public enum Field {
        STUDENT,
        NAME,
        FIRST_NAME,
        LAST_NAME,
        EMAIL,
        ID_NUMBER,
        USERNAME,
        CANVAS_ID,
        GROUP
    }

    private static final List<String> STUDENT = List.of("student", "learner", "candidate");
    private static final List<String> FULL_NAME = List.of("fullname", "name", "studentname", "displayname");
    private static final List<String> FIRST_NAME = List.of(
            "firstname", "givenname", "forename", "first", "vorname", "prenom", "nombre", "fornamn", "voornaam");
    private static final List<String> LAST_NAME = List.of(
            "lastname",
            "surname",
            "familyname",
            "last",
            "nachname",
            "nomdefamille",
            "nom",
            "apellidos",
            "efternamn",
            "achternaam");
    private static final List<String> EMAIL = List.of(
            "emailaddress",
            "email",
            "mail",
            "studentemail",
            "emailadresse",
            "emailadres",
            "adressedecourriel",
            "direcciondecorreo",
            "epostadress");
    private static final List<String> ID_NUMBER = List.of(
            "idnumber",
            "sisuserid",
            "sisid",
            "orgdefinedid",
            "studentid",
            "studentnumber",
            "studentno",
            "rollnumber",
            "rollno",
            "idnummer",
            "matrikelnummer",
            "numerodidentification",
            "numerodeid");
    private static final List<String> LOGIN = List.of("username", "sisloginid", "loginid", "login", "user", "userid");
    private static final List<String> GROUP =
            List.of("groups", "group", "section", "sections", "sectionnames", "gruppen", "groupes", "grupos");

    private static final Set<String> SUMMARIES = Set.of("overallaverage", "groupaverage", "average", "total");

    private final Map<Field, Integer> columns;
    /** Brightspace puts # before its ids, to keep a spreadsheet from taking them for numbers. */
    private final boolean hashed;
    /** Canvas's quiz reports have no login, and a name says more than a number. */
    private final boolean calledByName;

    /** The columns that their titles suggest. */
    public StudentColumns(Header header) {
        this(header, byTitle(header));
    }

    public StudentColumns(Header header, Map<Field, Integer> columns) {
        this.columns = Collections.unmodifiableMap(columns);
        hashed = header.has("orgdefinedid", "endoflineindicator");
        calledByName = isCanvasQuiz(header);
    }

    private static Map<Field, Integer> byTitle(Header header) {
        // In Microsoft Forms, "ID" numbers the responses.
        int id = header.has("completiontime") ? -1 : header.find(List.of("id"));
        int student = header.find(STUDENT);
        // In Canvas "Student" is the name and "ID" is Canvas's own number.
        boolean canvas = id >= 0
                && (header.has("sisuserid", "sisloginid")
                        || isCanvasQuiz(header)
                        || (student >= 0 && header.has("section")));
        int number = header.find(ID_NUMBER);
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        columns.put(Field.STUDENT, canvas ? -1 : student);
        columns.put(Field.NAME, canvas && student >= 0 ? student : header.find(FULL_NAME));
        columns.put(Field.FIRST_NAME, header.find(FIRST_NAME));
        columns.put(Field.LAST_NAME, header.find(LAST_NAME));
        columns.put(Field.EMAIL, header.find(EMAIL));
        columns.put(Field.ID_NUMBER, number >= 0 || canvas || student >= 0 ? number : id);
        columns.put(Field.USERNAME, header.find(LOGIN));
        columns.put(Field.CANVAS_ID, canvas ? id : -1);
        columns.put(Field.GROUP, header.find(GROUP));
        columns.values().removeIf(column -> column < 0);
        return columns;
    }

    public static boolean isCanvasQuiz(Header header) {
        return header.has("id") && header.has("sectionid", "sectionids") && header.has("submitted");
    }

    public Map<Field, Integer> columns() {
        return columns;
    }

    /** Whether any column tells students apart. */
    public boolean identify() {
        return columns.keySet().stream().anyMatch(field -> field != Field.FIRST_NAME && field != Field.GROUP);
    }

    /** Whether this is one of the rows that Canvas, Moodle and people put among the students. */
    public boolean isSummary(Sheet.Line line) {
        if (columns.containsKey(Field.CANVAS_ID)) {
            return Stream.of(Field.CANVAS_ID, Field.USERNAME, Field.ID_NUMBER)
                    .allMatch(field -> code(line, field).isEmpty());
        }
        return code(line, Field.EMAIL).isEmpty() && SUMMARIES.contains(Header.simplify(nameIn(line)));
    }

    /** The row's student; nothing if its cells for that are empty. */
    public Optional<Student> read(Sheet.Line line) {
        String name = nameIn(line);
        String student = code(line, Field.STUDENT);
        String email = code(line, Field.EMAIL);
        String login = code(line, Field.USERNAME);
        String idNumber = code(line, Field.ID_NUMBER);
        String canvasId = code(line, Field.CANVAS_ID);
        String address = Stream.of(email, login, student)
                .filter(Student::isEmail)
                .findFirst()
                .orElse(email);
        return Stream.of(student, address, login, calledByName ? name : "", idNumber, canvasId, name)
                .filter(key -> !key.isEmpty())
                .findFirst()
                .map(key -> new Student(key, name, address, idNumber, login, canvasId, word(line, Field.GROUP)));
    }

    private String code(Sheet.Line line, Field field) {
        String code = line.code(columns.getOrDefault(field, -1));
        return hashed && code.startsWith("#") ? code.substring(1) : code;
    }

    private String word(Sheet.Line line, Field field) {
        return line.word(columns.getOrDefault(field, -1));
    }

    private String nameIn(Sheet.Line line) {
        String name = word(line, Field.NAME);
        if (columns.containsKey(Field.NAME) && !columns.containsKey(Field.FIRST_NAME)) {
            int comma = columns.containsKey(Field.CANVAS_ID) ? name.indexOf(", ") : -1;
            return comma > 0 ? name.substring(comma + 2) + " " + name.substring(0, comma) : name;
        }
        String first = word(line, Field.FIRST_NAME);
        if (columns.containsKey(Field.LAST_NAME)) {
            return (first + " " + word(line, Field.LAST_NAME)).strip();
        }
        // Beside a first name, "Name" is the surname, unless it is the whole name.
        return name.startsWith(first + " ") ? name : (first + " " + name).strip();
    }
}
