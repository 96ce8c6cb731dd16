package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** Whether each newcomer, by username, is not to be enrolled. */
    private final Map<String, Boolean> skipped = new HashMap<>();

    @PostConstruct
    void load() {
        courses.membership(courseId).requireInstructor();
    }

    public void read() {
        preview = null;
        skipped.clear();
        preview = files.preview(courseId, upload.take().get(0));
    }

    public void enrol() {
        if (preview != null) {
            List<String> leftOut = skipped.keySet().stream()
                    .filter(username -> Boolean.TRUE.equals(skipped.get(username)))
                    .toList();
            RosterPreview done = new RosterPreview(
                    rosters.enrol(courseId, preview.without(leftOut).entries()), List.of(), List.of(), false);
            Notices.done("Enrolled: " + done.added() + ". Updated: " + done.updated() + "."
                    + (leftOut.isEmpty() ? "" : " Left out: " + leftOut.size() + "."));
            Address.goTo("/teach/roster?course=" + courseId);
        }
    }

    public Map<String, Boolean> getSkipped() {
        return skipped;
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
