package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Rosters;
import org.querymark.course.transfer.RosterFiles;
import org.querymark.course.transfer.RosterPreview;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** Enrolling a class from a file, after a preview. */
@Named
@ViewScoped
public class RosterFilePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Courses courses;

    @Inject
    private RosterFiles files;

    @Inject
    private Rosters rosters;

    private final long courseId = Address.id("course");
    private final Upload upload = new Upload();
    private transient @Nullable RosterPreview preview;

    @PostConstruct
    void load() {
        courses.membership(courseId).requireInstructor();
    }

    public void read() {
        preview = null;
        preview = files.preview(courseId, upload.take().get(0));
    }

    public void enrol() {
        if (preview != null) {
            RosterPreview done = new RosterPreview(rosters.enrol(courseId, preview.entries()), List.of(), List.of());
            Notices.done("Enrolled: " + done.added() + ". Updated: " + done.updated() + ".");
            Address.goTo("/teach/roster?course=" + courseId);
        }
    }

    public long getCourseId() {
        return courseId;
    }

    public Upload getUpload() {
        return upload;
    }

    public @Nullable RosterPreview getPreview() {
        return preview;
    }
}
