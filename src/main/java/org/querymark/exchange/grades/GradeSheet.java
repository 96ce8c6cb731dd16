package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.exchange.Student;

/**
 * The marks of a class, ready for any {@link GradeFormat}.
 *
 * @param title what the total is of: an assignment, or a course
 * @param items the questions, or a course's assignments
 */
public record GradeSheet(String title, List<Item> items, List<StudentMarks> students) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Something that is marked. */
    public record Item(String title, BigDecimal maxMarks) {}

    /** One student's marks, one for each item. */
    public record StudentMarks(Student student, List<Mark> marks) {
        public Mark total() {
            return Mark.sum(marks);
        }
    }

    /** The sheet with its total as the only item. */
    public GradeSheet totalAlone() {
        return new GradeSheet(
                title,
                List.of(new Item(title, maxMarks())),
                students.stream()
                        .map(row -> new StudentMarks(row.student, List.of(row.total())))
                        .toList());
    }

    /** The sheet without the students who submitted nothing. */
    public GradeSheet onlySubmitted() {
        return new GradeSheet(
                title,
                items,
                students.stream().filter(row -> row.total().submitted()).toList());
    }

    /** The sheet with each item out of 100, to the five decimals that Moodle keeps. */
    GradeSheet inPercent() {
        return new GradeSheet(
                title,
                items.stream().map(item -> new Item(item.title, HUNDRED)).toList(),
                students.stream()
                        .map(row -> new StudentMarks(
                                row.student,
                                IntStream.range(0, items.size())
                                        .mapToObj(i -> percent(row.marks.get(i), items.get(i).maxMarks))
                                        .toList()))
                        .toList());
    }

    private static Mark percent(Mark mark, BigDecimal maxMarks) {
        return mark.value() == null || maxMarks.signum() == 0
                ? mark
                : Mark.of(mark.value().multiply(HUNDRED).divide(maxMarks, 5, RoundingMode.HALF_UP));
    }

    public BigDecimal maxMarks() {
        return items.stream().map(Item::maxMarks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
