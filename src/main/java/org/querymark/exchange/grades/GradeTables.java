package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.exchange.Student;
import org.querymark.exchange.grades.GradeSheet.Item;
import org.querymark.exchange.grades.GradeSheet.StudentMarks;
import org.querymark.exchange.sheet.OutputTable;
import org.querymark.exchange.sheet.OutputTable.Cell;

/** Lays grades out for people and for each LMS. */
final class GradeTables {
    record Identity(String title, Function<Student, String> value) {}

    static final Identity EMAIL = new Identity("Email address", Student::email);
    static final Identity ID_NUMBER = new Identity("ID number", Student::idNumber);
    /** Canvas drops a column whose title holds the name of one of its own totals. */
    private static final Pattern CANVAS_TOTAL = Pattern.compile("(Current|Final|Override) (Score|Points|Grade)");

    private GradeTables() {}

    static OutputTable plain(GradeSheet sheet) {
        List<Identity> identities = Stream.of(
                        new Identity("Student", Student::key),
                        new Identity("Name", Student::name),
                        EMAIL,
                        ID_NUMBER,
                        new Identity("Group", Student::group))
                .filter(identity -> identity.title.equals("Student")
                        || sheet.students().stream()
                                .anyMatch(row ->
                                        !identity.value.apply(row.student()).isEmpty()))
                .toList();
        List<List<Cell>> rows =
                rows(sheet, identities, item -> item.title() + outOf(item.maxMarks()), mark -> Cell.of(mark.text()));
        rows.get(0).add(Cell.of("Total" + outOf(sheet.maxMarks())));
        for (int i = 0; i < sheet.students().size(); i++) {
            rows.get(i + 1).add(cell(sheet.students().get(i).total(), mark -> Cell.of(mark.text())));
        }
        return new OutputTable("Grades", rows);
    }

    /** Moodle finds a student by any one of these columns, and reads a dash as no grade. */
    static OutputTable moodle(GradeSheet sheet) {
        List<Identity> identities = List.of(
                new Identity("Full name", Student::label),
                ID_NUMBER,
                EMAIL,
                new Identity("Username", GradeTables::login));
        return new OutputTable("Grades", rows(sheet, identities, Item::title, mark -> Cell.of("-")));
    }

    /** Canvas wants these five columns in this order, and takes a new assignment's points from the second row. */
    static OutputTable canvas(GradeSheet sheet) {
        List<Identity> identities = List.of(
                new Identity("Student", Student::label),
                new Identity("ID", Student::canvasId),
                new Identity("SIS User ID", Student::idNumber),
                new Identity("SIS Login ID", GradeTables::login),
                new Identity("Section", Student::group));
        List<List<Cell>> rows = rows(
                sheet, identities, item -> CANVAS_TOTAL.matcher(item.title()).replaceAll("$1-$2"), mark -> Cell.of(""));
        List<Cell> points = new ArrayList<>(Collections.nCopies(identities.size(), Cell.of("")));
        points.set(0, Cell.of("Points Possible"));
        sheet.items().forEach(item -> points.add(Cell.of(item.maxMarks())));
        rows.add(1, points);
        return new OutputTable("Grades", rows);
    }

    /** Blackboard finds a student by their username, and would make a column of grades of any other that it does not know. */
    static OutputTable blackboard(GradeSheet sheet) {
        List<Identity> identities = List.of(new Identity("Username", GradeTables::login));
        return new OutputTable("Grades", rows(sheet, identities, Item::title, mark -> Cell.of("")));
    }

    /** Brightspace takes no names, knows a grade by the end of its title, and wants a mark at the end of each row. */
    static OutputTable brightspace(GradeSheet sheet) {
        List<Identity> identities = List.of(
                new Identity("OrgDefinedId", Student::idNumber),
                // A guess beside the right number would contradict it.
                new Identity("Username", student -> student.idNumber().isEmpty() ? login(student) : student.login()));
        List<List<Cell>> rows = rows(sheet, identities, item -> item.title() + " Points Grade", mark -> Cell.of(""));
        rows.get(0).add(Cell.of("End-of-Line Indicator"));
        rows.stream().skip(1).forEach(row -> row.add(Cell.of("#")));
        return new OutputTable("Grades", rows);
    }

    private static List<List<Cell>> rows(
            GradeSheet sheet, List<Identity> identities, Function<Item, String> title, Function<Mark, Cell> absent) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        identities.stream().map(Identity::title),
                        sheet.items().stream().map(title))
                .map(Cell::of)
                .collect(Collectors.toCollection(ArrayList::new)));
        for (StudentMarks student : sheet.students()) {
            List<Cell> row = new ArrayList<>();
            identities.forEach(identity -> row.add(Cell.of(identity.value.apply(student.student()))));
            student.marks().forEach(mark -> row.add(cell(mark, absent)));
            rows.add(row);
        }
        return rows;
    }

    private static Cell cell(Mark mark, Function<Mark, Cell> absent) {
        return mark.value() == null ? absent.apply(mark) : Cell.of(mark.value());
    }

    /** Where a file gave one word for a student, that word is the best guess at their login. */
    private static String login(Student student) {
        return student.login().isEmpty() && !student.key().contains(" ") ? student.key() : student.login();
    }

    private static String outOf(BigDecimal marks) {
        return " (out of " + Mark.of(marks).text() + ")";
    }
}
