package org.querymark.course.gradebook;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Rights;

/** Reads gradebooks. Each takes three queries and loads no entity for a student, however large the course. */
@Stateless
public class Gradebooks {
    /** A draft with imported answers is an exam that was sat elsewhere, and is being marked. */
    private static final String SHOWN = """
        SELECT a.id FROM course_assignment a
        WHERE a.course_id = ?1 AND (a.state <> 'DRAFT' OR EXISTS (
          SELECT FROM course_question q JOIN work w ON w.question_id = q.id JOIN submission s ON s.work_id = w.id
          WHERE q.assignment_id = a.id AND s.imported))""";

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    /** A column for each assignment, but for drafts that have no imported answers. */
    public Gradebook ofCourse(long courseId) {
        Course course = rights.staff(courseId).getCourse();
        return gradebook(
                course.getTitle(),
                courseId,
                records.rows("""
                        SELECT a.id, a.title, coalesce(sum(q.marks), 0)
                        FROM course_assignment a LEFT JOIN course_question q ON q.assignment_id = a.id
                        WHERE a.id IN (%s) GROUP BY a.id ORDER BY a.id""".formatted(SHOWN), courseId),
                records.rows("""
                        SELECT w.student_id, a.id, sum(w.marks), bool_or(w.pending)
                        FROM work w JOIN course_question q ON q.id = w.question_id JOIN course_assignment a ON a.id = q.assignment_id
                        WHERE a.id IN (%s) GROUP BY w.student_id, a.id""".formatted(SHOWN), courseId));
    }

    /** A column for each question. */
    public Gradebook ofAssignment(long assignmentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        return gradebook(
                assignment.getTitle(),
                assignment.getCourse().getId(),
                records.rows(
                        "SELECT id, label, marks FROM course_question WHERE assignment_id = ?1 ORDER BY place, id",
                        assignmentId),
                records.rows("""
                        SELECT w.student_id, q.id, w.marks, w.pending
                        FROM work w JOIN course_question q ON q.id = w.question_id WHERE q.assignment_id = ?1""", assignmentId));
    }

    private Gradebook gradebook(String title, long courseId, List<?> columnRows, List<?> cellRows) {
        List<Gradebook.Heading> columns = tuples(columnRows)
                .map(row -> new Gradebook.Heading((Long) row[0], (String) row[1], (BigDecimal) row[2]))
                .toList();
        Map<Object, Map<Object, Gradebook.Cell>> cells = new HashMap<>();
        tuples(cellRows)
                .forEach(row -> cells.computeIfAbsent(row[0], student -> new HashMap<>())
                        .put(row[1], new Gradebook.Cell((BigDecimal) row[2], (Boolean) row[3])));
        List<Gradebook.Line> lines = tuples(records.rows("""
                        SELECT a.id, a.username, a.name, a.email, e.id_number, e.lms_id, e.lms_login, e.section
                        FROM enrolment e JOIN account a ON a.id = e.account_id
                        WHERE e.course_id = ?1 AND e.role = 'STUDENT' ORDER BY lower(a.name), a.username""", courseId))
                .map(row -> line(row, columns, cells.getOrDefault(row[0], Map.of())))
                .toList();
        return new Gradebook(title, columns, lines);
    }

    private static Gradebook.Line line(
            Object[] student, List<Gradebook.Heading> columns, Map<Object, Gradebook.Cell> cells) {
        return new Gradebook.Line(
                (Long) student[0],
                (String) student[1],
                (String) student[2],
                (String) student[3],
                new LmsIdentity((String) student[4], (String) student[5], (String) student[6], (String) student[7]),
                columns.stream()
                        .map(column -> cells.getOrDefault(column.id(), Gradebook.Cell.EMPTY))
                        .toList());
    }

    static Stream<Object[]> tuples(List<?> rows) {
        return rows.stream().map(Object[].class::cast);
    }
}
