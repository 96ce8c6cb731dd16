package org.querymark.course.gradebook;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Rights;
import org.querymark.exchange.grades.Distribution;
import org.querymark.grading.Verdict;
import org.querymark.grading.policy.MistakeKeys;

/** The figures behind the charts of an assignment. */
@Stateless
public class Statistics {
    private static final int MOST_MISTAKES = 8;

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Gradebooks gradebooks;

    public AssignmentStatistics of(long assignmentId) {
        Set<Long> students = rights.studentIds(rights.forStaff(CourseAssignment.class, assignmentId)
                .getCourse()
                .getId());
        Gradebook gradebook = gradebooks.ofAssignment(assignmentId);
        return new AssignmentStatistics(
                gradebook.rows().size(),
                gradebook.maxMarks(),
                Distribution.of(gradebook.rows().stream().map(Gradebook.Line::total), gradebook.maxMarks()),
                IntStream.range(0, gradebook.columns().size())
                        .mapToObj(column -> question(gradebook, column, students))
                        .toList());
    }

    private QuestionStatistics question(Gradebook gradebook, int column, Set<Long> students) {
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
                count(
                        question.id(),
                        students,
                        "w.pending AND s.verdict = 'UNDECIDED' AND s.cluster <> '' AND s.override_marks IS NULL"),
                count(
                        question.id(),
                        students,
                        "s.attempt = w.counted_attempt AND (s.override_outdated OR s.override_marks > q.marks)"),
                Distribution.of(cells.stream().map(Gradebook.Cell::marks), question.maxMarks()),
                verdicts(question.id(), students),
                mistakes(question.id(), students));
    }

    /** The students who have an attempt that meets a condition on {@code s}, its work {@code w} and question {@code q}. */
    private int count(long questionId, Set<Long> students, String condition) {
        return (int) records.rows("""
                SELECT DISTINCT w.student_id
                FROM course_question q JOIN work w ON w.question_id = q.id JOIN submission s ON s.work_id = w.id
                WHERE q.id = ?1 AND s.replaced_by_id IS NULL AND %s""".formatted(condition), questionId).stream()
                .map(Long.class::cast)
                .filter(students::contains)
                .count();
    }

    private Map<Verdict, Integer> verdicts(long questionId, Set<Long> students) {
        return Gradebooks.tuples(records.rows(
                        "SELECT student_id, verdict FROM work WHERE question_id = ?1 AND verdict IS NOT NULL",
                        questionId))
                .filter(row -> students.contains((Long) row[0]))
                .collect(Collectors.toMap(row -> Verdict.valueOf((String) row[1]), row -> 1, Integer::sum));
    }

    private List<QuestionStatistics.Mistake> mistakes(long questionId, Set<Long> students) {
        Map<String, Integer> counts = Gradebooks.tuples(records.rows("""
                        SELECT DISTINCT w.student_id, json_array_elements_text(CAST(s.mistakes_json AS json))
                        FROM work w JOIN submission s ON s.work_id = w.id WHERE w.question_id = ?1 AND s.replaced_by_id IS NULL""", questionId))
                .filter(row -> students.contains((Long) row[0]))
                .collect(Collectors.toMap(row -> (String) row[1], row -> 1, Integer::sum, TreeMap::new));
        return counts.entrySet().stream()
                .map(count -> new QuestionStatistics.Mistake(MistakeKeys.title(count.getKey()), count.getValue()))
                .sorted(Comparator.comparingInt(QuestionStatistics.Mistake::students)
                        .reversed())
                .limit(MOST_MISTAKES)
                .toList();
    }
}
