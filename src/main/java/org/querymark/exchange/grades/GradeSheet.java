package org.querymark.exchange.grades;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.exchange.Student;

/**
 * The marks of a class, ready for any {@link GradeFormat}.
 *
 * @param title what the total is of: an assignment, or a course
 * @param items the questions, or a course's assignments
 */
public record GradeSheet(String title, List<Item> items, List<StudentMarks> students) {
    /** Something that is marked. */
    public record Item(String title, BigDecimal maxMarks) {}

    /** One student's marks, one for each item. */
    public record StudentMarks(Student student, List<Mark> marks) {
        public Mark total() {
            return Mark.sum(marks);
        }
    }

    public BigDecimal maxMarks() {
        return items.stream().map(Item::maxMarks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
