package org.querymark.course.gradebook;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Rights;
import org.querymark.grading.Verdict;

/** The figures behind the charts of an assignment. */
@Stateless
public class Statistics {
    private static final int MOST_MISTAKES = 8;
    private static final String STUDENTS_WORK =
            " work w JOIN enrolment e ON e.account_id = w.student_id AND e.course_id = ?2 AND e.role = 'STUDENT' ";

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Gradebooks gradebooks;

    public AssignmentStatistics of(long assignmentId) {
        long courseId = rights.forStaff(CourseAssignment.class, assignmentId)
                .getCourse()
                .getId();
        Gradebook gradebook = gradebooks.ofAssignment(assignmentId);
        return new AssignmentStatistics(
                gradebook.rows().size(),
                gradebook.maxMarks(),
                Distribution.of(gradebook.rows().stream().map(Gradebook.Line::total), gradebook.maxMarks()),
                IntStream.range(0, gradebook.columns().size())
                        .mapToObj(column -> question(gradebook, column, courseId))
                        .toList());
    }

    private QuestionStatistics question(Gradebook gradebook, int column, long courseId) {
        Gradebook.Heading question = gradebook.columns().get(column);
        List<Gradebook.Cell> cells = gradebook.rows().stream()
                .map(line -> line.cells().get(column))
                .filter(Gradebook.Cell::isSubmitted)
                .toList();
        return new QuestionStatistics(
                question.id(),
                question.label(),
                question.maxMarks(),
                cells.size(),
                (int) cells.stream().filter(Gradebook.Cell::pending).count(),
                Distribution.of(cells.stream().map(Gradebook.Cell::marks), question.maxMarks()),
                verdicts(question.id(), courseId),
                mistakes(question.id(), courseId));
    }

    private Map<Verdict, Integer> verdicts(long questionId, long courseId) {
        String sql = "SELECT w.verdict, count(*) FROM" + STUDENTS_WORK
                + "WHERE w.question_id = ?1 AND w.verdict IS NOT NULL GROUP BY 1";
        return Gradebooks.tuples(records.rows(sql, questionId, courseId))
                .collect(
                        Collectors.toMap(row -> Verdict.valueOf((String) row[0]), row -> ((Number) row[1]).intValue()));
    }

    private List<QuestionStatistics.Mistake> mistakes(long questionId, long courseId) {
        String sql = "SELECT mistake, count(DISTINCT w.student_id) FROM" + STUDENTS_WORK
                + "JOIN submission s ON s.work_id = w.id, json_array_elements_text(CAST(s.mistakes_json AS json)) mistake"
                + " WHERE w.question_id = ?1 GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ?3";
        return Gradebooks.tuples(records.rows(sql, questionId, courseId, MOST_MISTAKES))
                .map(row -> new QuestionStatistics.Mistake((String) row[0], ((Number) row[1]).intValue()))
                .toList();
    }
}
