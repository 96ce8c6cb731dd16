package org.querymark.course.assignment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Collectors;
import org.querymark.course.Internal;
import org.querymark.course.Records;

/** Looks up the terms that hold for students. */
@Internal
@ApplicationScoped
public class StudentTerms {
    @Inject
    private Records records;

    public Terms of(CourseAssignment assignment, long studentId) {
        return records.first(
                        Extension.class,
                        "from Extension where assignment = ?1 and student.id = ?2",
                        assignment,
                        studentId)
                .map(Extension::getTerms)
                .orElseGet(assignment::getTerms);
    }

    /** The terms of those who have an extension, by their account's id. */
    public Map<Long, Terms> extended(CourseAssignment assignment) {
        return records.list(Extension.class, "from Extension where assignment = ?1", assignment).stream()
                .collect(Collectors.toMap(extension -> extension.getStudent().getId(), Extension::getTerms));
    }
}
