package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.querymark.exchange.Student;
import org.querymark.exchange.grades.GradeTables.Identity;

/** What could go wrong when an LMS imports a file of grades: marks on another scale, and students whom it cannot find. */
final class ImportWarnings {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final String ROSTER = " Import its class list first, so that Querymark has them.";

    private final GradeSheet sheet;
    private final List<String> notes;

    private ImportWarnings(FinalMarks marks) {
        sheet = marks.sheet();
        notes = new ArrayList<>(marks.notes());
    }

    static List<String> of(GradeFormat format, FinalMarks marks) {
        ImportWarnings warnings = new ImportWarnings(marks);
        if (marks.sheet().students().stream().allMatch(row -> row.total().value() == null)) {
            warnings.notes.add("Nobody has a final mark yet, so there is nothing to import.");
            return List.copyOf(warnings.notes);
        }
        switch (format) {
            case MOODLE, MOODLE_PERCENT -> warnings.ofMoodle(format == GradeFormat.MOODLE_PERCENT);
            case CANVAS ->
                warnings.lacking(
                        "an ID, a SIS User ID and a SIS Login ID",
                        student -> student.canvasId() + student.idNumber() + student.login(),
                        "Canvas can find them only by a guessed login or by their name." + ROSTER);
            case BLACKBOARD -> warnings.ofBlackboard();
            case BRIGHTSPACE -> warnings.ofBrightspace();
            default -> throw new IllegalArgumentException(format.key());
        }
        return List.copyOf(warnings.notes);
    }

    private void ofMoodle(boolean percent) {
        if (percent) {
            notes.add("These are percentages, for a grade item that is out of 100, as a new one is.");
        } else if (sheet.items().stream().anyMatch(item -> item.maxMarks().compareTo(HUNDRED) != 0)) {
            notes.add("The grade item must be out of " + maxima()
                    + ". One that the import makes is out of 100: for that, use the file in percent.");
        }
        Identity best =
                List.of(GradeTables.EMAIL, GradeTables.ID_NUMBER, new Identity("Username", Student::login)).stream()
                        .min(Comparator.comparingInt(
                                identity -> without(identity.value()).size()))
                        .orElseThrow();
        if (without(best.value()).isEmpty()) {
            notes.add("Match students by their " + best.title() + ". One who is not in Moodle stops the whole import.");
        }
        lacking(best.title(), best.value(), "Moodle matches everyone by one column, and no other is fuller." + ROSTER);
    }

    private void ofBlackboard() {
        notes.add("Blackboard makes a new column of text, worth no points: edit it afterwards to be a score out of "
                + maxima() + ". To fill a column that is there, give it the title that Blackboard's download has.");
        lacking("a username from Blackboard", Student::login, "It finds students by nothing else." + ROSTER);
    }

    private void ofBrightspace() {
        notes.add("The grade item must have the assignment's title, and be out of " + maxima()
                + ". Brightspace cuts a grade down to the item's maximum.");
        lacking(
                "an OrgDefinedId and a username from Brightspace",
                student -> student.idNumber() + student.login(),
                "It finds students by nothing else." + ROSTER);
    }

    private void lacking(String what, Function<Student, String> value, String consequence) {
        List<Student> students = without(value);
        if (!students.isEmpty()) {
            notes.add("Without " + what + ": " + FinalMarks.names(students) + ". " + consequence);
        }
    }

    private List<Student> without(Function<Student, String> value) {
        return sheet.students().stream()
                .map(GradeSheet.StudentMarks::student)
                .filter(student -> value.apply(student).isEmpty())
                .toList();
    }

    private String maxima() {
        return sheet.items().stream()
                .map(item ->
                        Mark.of(item.maxMarks()).text() + (sheet.items().size() == 1 ? "" : " for " + item.title()))
                .collect(Collectors.joining(", "));
    }
}
