package org.querymark.exchange.grades;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.exchange.Student;
import org.querymark.exchange.grades.GradeSheet.Item;
import org.querymark.exchange.grades.GradeSheet.StudentMarks;

/**
 * The part of a sheet that is safe to give to an LMS. An import has no way to leave one cell as it is: one without a mark
 * erases the grade that is there. So a row with a mark that is not final is left out, and so is a column without marks.
 *
 * @param pending students who are left out, since a mark of theirs is not final
 * @param unmarked items that are left out, since nobody has a mark in them
 */
public record FinalMarks(GradeSheet sheet, List<Student> pending, List<Item> unmarked) {
    private static final int MAX_NAMES = 10;

    public static FinalMarks of(GradeSheet all) {
        List<Integer> marked = IntStream.range(0, all.items().size())
                .filter(item -> all.items().size() == 1
                        || all.students().stream()
                                .anyMatch(row -> row.marks().get(item).value() != null))
                .boxed()
                .toList();
        List<StudentMarks> rows = new ArrayList<>();
        List<Student> pending = new ArrayList<>();
        for (StudentMarks whole : all.students()) {
            StudentMarks row = new StudentMarks(
                    whole.student(), marked.stream().map(whole.marks()::get).toList());
            if (row.marks().contains(Mark.NOT_GRADED)) {
                pending.add(row.student());
            } else {
                rows.add(row);
            }
        }
        return new FinalMarks(
                new GradeSheet(
                        all.title(), marked.stream().map(all.items()::get).toList(), rows),
                pending,
                IntStream.range(0, all.items().size())
                        .filter(item -> !marked.contains(item))
                        .mapToObj(all.items()::get)
                        .toList());
    }

    /** What is left out, and what will erase a grade all the same. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!pending.isEmpty()) {
            notes.add("Left out, since a mark is not final yet: " + names(pending)
                    + ". Export again when all is graded.");
        }
        if (!unmarked.isEmpty()) {
            notes.add("Left out, since nobody has a mark in them: "
                    + unmarked.stream().map(Item::title).collect(Collectors.joining(", ")) + ".");
        }
        List<Student> withGaps = sheet.students().stream()
                .filter(row -> row.marks().contains(Mark.NOT_SUBMITTED))
                .map(StudentMarks::student)
                .toList();
        if (!withGaps.isEmpty()) {
            notes.add("What was not submitted has no grade in the file, which erases one that was entered in the LMS."
                    + " That concerns " + names(withGaps) + ".");
        }
        return notes;
    }

    static String names(List<Student> students) {
        return students.stream().limit(MAX_NAMES).map(Student::label).collect(Collectors.joining(", "))
                + (students.size() > MAX_NAMES ? " and " + (students.size() - MAX_NAMES) + " more" : "");
    }
}
