package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.archive.Archives;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** A whole course as one file: downloading a course's, or restoring one as a new course. */
@Named
@ViewScoped
public class ArchivePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Courses courses;

    @Inject
    private Archives archives;

    private final Upload upload = new Upload();
    private @Nullable Course course;

    @PostConstruct
    void load() {
        Optional<Long> id = Address.optionalId("course");
        id.map(courses::membership).ifPresent(Membership::requireInstructor);
        course = id.map(courses::get).orElse(null);
    }

    public void restore() {
        Course restored = archives.restore(upload.take().get(0));
        Notices.done("The course is restored.");
        Address.goTo("/teach/course?course=" + restored.getId());
    }

    public Upload getUpload() {
        return upload;
    }

    public @Nullable Course getCourse() {
        return course;
    }
}
