package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.gradebook.Gradebooks;
import org.querymark.web.Address;

/** A course's marks by assignment, or an assignment's by question. Search, order and page are in the address. */
@Named
@RequestScoped
public class GradebookPage {
    private static final int STUDENTS_A_PAGE = 100;

    @Inject
    private Gradebooks gradebooks;

    @Inject
    private Assignments assignments;

    private long courseId;
    private @Nullable CourseAssignment assignment;
    private Gradebook book;
    private Slice<Gradebook.Line> lines;

    @PostConstruct
    void load() {
        assignment = Address.optionalId("assignment").map(assignments::get).orElse(null);
        courseId = assignment == null
                ? Address.id("course")
                : assignment.getCourse().getId();
        book = assignment == null ? gradebooks.ofCourse(courseId) : gradebooks.ofAssignment(assignment.getId());
        String search = Address.text("search").strip().toLowerCase(Locale.ROOT);
        lines = Slice.asked(
                book.rows().stream()
                        .filter(line -> identity(line).contains(search))
                        .sorted(order(Address.text("order")))
                        .toList(),
                STUDENTS_A_PAGE);
    }

    private static String identity(Gradebook.Line line) {
        return String.join(
                        "\n",
                        line.name(),
                        line.username(),
                        line.email(),
                        line.identity().idNumber(),
                        line.identity().section())
                .toLowerCase(Locale.ROOT);
    }

    private static Comparator<Gradebook.Line> order(String name) {
        Comparator<Gradebook.Line> lowestFirst = Comparator.comparing(
                Gradebook.Line::total, Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()));
        return switch (name) {
            case "lowest" -> lowestFirst;
            case "highest" -> lowestFirst.reversed();
            default -> Comparator.comparing(Gradebook.Line::name, String.CASE_INSENSITIVE_ORDER);
        };
    }

    /** Where a student's marks in one column are explained. */
    public String link(Gradebook.Line line, int column) {
        long id = book.columns().get(column).id();
        return "/review/student?student=" + line.studentId() + "&assignment="
                + (assignment == null ? String.valueOf(id) : assignment.getId() + "#question-" + id);
    }

    public long getCourseId() {
        return courseId;
    }

    public @Nullable CourseAssignment getAssignment() {
        return assignment;
    }

    public Gradebook getBook() {
        return book;
    }

    public Slice<Gradebook.Line> getLines() {
        return lines;
    }
}
