package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.transfer.GradeFiles;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.web.Address;

/** The grades of an assignment or a course for an LMS, after what there is to know before importing them. */
@Named
@RequestScoped
public class GradeFilePage {
    @Inject
    private Assignments assignments;

    @Inject
    private GradeFiles files;

    private GradeFormat format;
    private @Nullable CourseAssignment assignment;
    private long courseId;
    private boolean onlySubmitted;
    private List<String> notes;

    @PostConstruct
    void load() {
        format = GradeFormat.ofKey(Address.text("format"))
                .filter(GradeFormat::isForLms)
                .orElseThrow(RefusedException::notFound);
        onlySubmitted = !Address.text("onlySubmitted").equals("false");
        Optional<Long> course = Address.optionalId("course");
        if (course.isPresent()) {
            courseId = course.get();
            notes = files.ofCourse(courseId, format, onlySubmitted).notes();
        } else {
            assignment = assignments.get(Address.id("assignment"));
            courseId = assignment.getCourse().getId();
            notes = files.ofAssignment(assignment.getId(), format, onlySubmitted)
                    .notes();
        }
    }

    /** The parameter that says whose grades they are. */
    public String getScope() {
        return assignment == null ? "course=" + courseId : "assignment=" + assignment.getId();
    }

    public boolean isOnlySubmitted() {
        return onlySubmitted;
    }

    public GradeFormat getFormat() {
        return format;
    }

    public @Nullable CourseAssignment getAssignment() {
        return assignment;
    }

    public long getCourseId() {
        return courseId;
    }

    public List<String> getNotes() {
        return notes;
    }
}
