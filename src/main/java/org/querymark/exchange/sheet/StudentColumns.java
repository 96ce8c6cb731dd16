package org.querymark.exchange.sheet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.exchange.Student;

/** The columns that say who a row is about, under the titles that Moodle, Canvas and people give them. */
public final class StudentColumns {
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
    private static final List<String> GROUP = List.of("groups", "group", "section", "gruppen", "groupes", "grupos");

    private static final Set<String> SUMMARIES = Set.of("overallaverage", "groupaverage", "average", "total");

    private final int student;
    private final int fullName;
    private final int firstName;
    private final int lastName;
    private final int email;
    private final int idNumber;
    private final int login;
    private final int canvasId;
    private final int group;

    public StudentColumns(Header header) {
        int id = header.find(List.of("id"));
        int studentColumn = header.find(STUDENT);
        // In Canvas's gradebook "Student" is the name and "ID" is Canvas's own number.
        boolean canvas =
                studentColumn >= 0 && id >= 0 && header.find(List.of("sisuserid", "sisloginid", "section")) >= 0;
        student = canvas ? -1 : studentColumn;
        fullName = canvas ? studentColumn : header.find(FULL_NAME);
        canvasId = canvas ? id : -1;
        firstName = header.find(FIRST_NAME);
        lastName = header.find(LAST_NAME);
        email = header.find(EMAIL);
        int number = header.find(ID_NUMBER);
        idNumber = number >= 0 || canvas || student >= 0 ? number : id;
        login = header.find(LOGIN);
        group = header.find(GROUP);
    }

    /** Whether any column tells students apart. */
    public boolean identify() {
        return IntStream.of(student, fullName, lastName, email, idNumber, login).anyMatch(column -> column >= 0);
    }

    public boolean includes(int column) {
        return IntStream.of(student, fullName, firstName, lastName, email, idNumber, login, canvasId, group)
                .anyMatch(each -> each == column);
    }

    /** Whether this is one of the rows that Canvas, Moodle and people put among the students. */
    public boolean isSummary(Sheet.Line line) {
        if (canvasId >= 0) {
            return line.code(canvasId).isEmpty()
                    && line.code(login).isEmpty()
                    && line.code(idNumber).isEmpty();
        }
        return line.code(email).isEmpty() && SUMMARIES.contains(Header.simplify(nameIn(line)));
    }

    /** The row's student; nothing if its cells for that are empty. */
    public Optional<Student> read(Sheet.Line line) {
        String name = nameIn(line);
        String address = Stream.of(line.code(email), line.code(login), line.code(student))
                .filter(Student::isEmail)
                .findFirst()
                .orElse(line.code(email));
        return Stream.of(line.code(student), address, line.code(login), line.code(idNumber), line.code(canvasId), name)
                .filter(key -> !key.isEmpty())
                .findFirst()
                .map(key -> new Student(
                        key,
                        name,
                        address,
                        line.code(idNumber),
                        line.code(login),
                        line.code(canvasId),
                        line.word(group)));
    }

    private String nameIn(Sheet.Line line) {
        if (fullName >= 0 && firstName < 0) {
            String name = line.word(fullName);
            int comma = name.indexOf(", ");
            return canvasId >= 0 && comma > 0 ? name.substring(comma + 2) + " " + name.substring(0, comma) : name;
        }
        // Beside a first name, "Name" is the surname, unless it is the whole name.
        String last = line.word(lastName >= 0 ? lastName : fullName);
        String first = line.word(firstName);
        return lastName < 0 && last.startsWith(first + " ") ? last : (first + " " + last).strip();
    }
}
