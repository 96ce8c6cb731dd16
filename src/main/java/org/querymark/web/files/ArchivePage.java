package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Caller;
import org.querymark.course.archive.ArchivePreview;
import org.querymark.course.archive.ArchivePreview.Decision;
import org.querymark.course.archive.Archives;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.exchange.InputFile;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** A whole course as one file: downloading a course's, or restoring one as a new course after a preview of its people. */
@Named
@ViewScoped
public class ArchivePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Courses courses;

    @Inject
    private Archives archives;

    @Inject
    private Caller caller;

    private final Upload upload = new Upload();

    /** The name of a decision, or nothing, by username. */
    private final Map<String, String> chosen = new HashMap<>();

    private String forTheRest = "";
    private @Nullable Course course;
    private @Nullable Course restored;
    private transient @Nullable InputFile file;
    private transient @Nullable ArchivePreview preview;

    @PostConstruct
    void load() {
        Optional<Long> id = Address.optionalId("course");
        id.map(courses::membership).ifPresentOrElse(Membership::requireInstructor, caller::teacher);
        course = id.map(courses::get).orElse(null);
    }

    public void read() {
        preview = null;
        chosen.clear();
        file = upload.take().get(0);
        preview = archives.preview(file);
    }

    public void restore() {
        if (restored == null) {
            Map<String, Decision> decisions = new HashMap<>();
            for (ArchivePreview.Match match : Objects.requireNonNull(preview).of(ArchivePreview.Kind.DIFFERENT)) {
                String decision =
                        StringUtils.defaultIfEmpty(chosen.get(match.profile().username()), forTheRest);
                if (!decision.isEmpty()) {
                    decisions.put(match.profile().username(), Decision.valueOf(decision));
                }
            }
            restored = archives.restore(Objects.requireNonNull(file), decisions);
            file = null;
        }
        Notices.done("The course is restored.");
        Address.goTo("/teach/course?course=" + restored.getId());
    }

    public Upload getUpload() {
        return upload;
    }

    public @Nullable Course getCourse() {
        return course;
    }

    public @Nullable ArchivePreview getPreview() {
        return preview;
    }

    public Map<String, String> getChosen() {
        return chosen;
    }

    public String getForTheRest() {
        return forTheRest;
    }

    public void setForTheRest(String forTheRest) {
        this.forTheRest = forTheRest;
    }
}
