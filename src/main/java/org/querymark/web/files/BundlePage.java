package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Courses;
import org.querymark.course.transfer.AssignmentFiles;
import org.querymark.exchange.script.SqlScript;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** Making an assignment from a bundle, after a preview. */
@Named
@ViewScoped
public class BundlePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Courses courses;

    @Inject
    private AssignmentFiles files;

    private final long courseId = Address.id("course");
    private final Upload upload = new Upload();
    private transient AssignmentFiles.@Nullable Preview preview;

    @PostConstruct
    void load() {
        courses.membership(courseId).requireInstructor();
    }

    public void read() {
        preview = null;
        preview = files.preview(courseId, upload.take());
    }

    public void create() {
        if (preview != null) {
            SqlScript.Loaded<CourseAssignment> made = files.create(courseId, preview);
            preview = null;
            Notices.done("The assignment is imported as a draft.");
            Upload.warn(made.skipped());
            Address.goTo("/teach/assignment?assignment=" + made.result().getId());
        }
    }

    public long getCourseId() {
        return courseId;
    }

    public Upload getUpload() {
        return upload;
    }

    public AssignmentFiles.@Nullable Preview getPreview() {
        return preview;
    }
}
