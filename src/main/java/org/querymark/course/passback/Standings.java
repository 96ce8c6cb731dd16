package org.querymark.course.passback;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Phase;
import org.querymark.course.assignment.StudentTerms;
import org.querymark.course.assignment.Terms;
import org.querymark.course.lms.Placement;

/** Reads where students stand in a placed assignment, with a few queries however many they are. */
@ApplicationScoped
class Standings {
    private record Total(@Nullable BigDecimal marks, boolean pending) {}

    @Inject
    private Records records;

    @Inject
    private StudentTerms terms;

    @Inject
    private Clock clock;

    /** By name. Without a student, all of the course's. */
    List<Standing> of(Placement placement, @Nullable Long studentId) {
        CourseAssignment assignment = placement.getAssignment();
        long first = Objects.requireNonNullElse(studentId, 0L);
        long last = Objects.requireNonNullElse(studentId, Long.MAX_VALUE);
        BigDecimal maxMarks = (BigDecimal) records.rows(
                        "SELECT coalesce(sum(marks), 0) FROM course_question WHERE assignment_id = ?1",
                        assignment.getId())
                .get(0);
        Map<Long, Total> totals = tuples("""
                SELECT w.student_id, sum(w.marks), bool_or(w.pending)
                FROM work w JOIN course_question q ON q.id = w.question_id
                WHERE q.assignment_id = ?1 AND w.student_id BETWEEN ?2 AND ?3 AND NOT w.preview
                GROUP BY w.student_id""", assignment.getId(), first, last)
                .collect(Collectors.toMap(
                        row -> (Long) row[0], row -> new Total((BigDecimal) row[1], (Boolean) row[2])));
        Map<Long, SentScore> sent = records
                .list(
                        SentScore.class,
                        "from SentScore where placement = ?1 and studentId between ?2 and ?3",
                        placement,
                        first,
                        last)
                .stream()
                .collect(Collectors.toMap(SentScore::studentId, score -> score));
        Map<Long, Terms> extended = terms.extended(assignment);
        Instant now = clock.instant();
        return students(placement, first, last)
                .map(row -> {
                    Long id = (Long) row[0];
                    Total total = totals.getOrDefault(id, new Total(null, false));
                    // In learning mode a total is a running one, which an answer that waits takes nothing from.
                    boolean complete = !total.pending() || (assignment.isLearning() && total.marks() != null);
                    boolean visible = isVisible(assignment, extended.getOrDefault(id, assignment.getTerms()), now);
                    return new Standing(
                            id,
                            (String) row[1],
                            (String) row[2],
                            visible,
                            complete,
                            total.marks(),
                            maxMarks,
                            sent.get(id));
                })
                .toList();
    }

    private static boolean isVisible(CourseAssignment assignment, Terms terms, Instant now) {
        return terms.phaseAt(now, assignment.getState()) != Phase.UPCOMING
                && (assignment.isLearning() || terms.isReleasedAt(now, assignment.getState()));
    }

    private Stream<Object[]> students(Placement placement, long first, long last) {
        return tuples(
                """
                SELECT a.id, a.name, (
                    SELECT l.subject FROM external_login l JOIN linked_member m USING (account_id)
                    WHERE account_id = a.id AND l.platform_id = ?2 AND m.linked_course_id = ?3)
                FROM enrolment e JOIN account a ON a.id = e.account_id
                WHERE e.course_id = ?1 AND e.role = 'STUDENT' AND e.account_id BETWEEN ?4 AND ?5
                ORDER BY lower(a.name), a.username""",
                placement.getCourse().getId(),
                placement.getPlatform().getId(),
                placement.getLinkedCourse().getId(),
                first,
                last);
    }

    private Stream<Object[]> tuples(String sql, Object... parameters) {
        return records.rows(sql, parameters).stream().map(Object[].class::cast);
    }
}
