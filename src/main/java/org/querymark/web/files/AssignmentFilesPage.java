package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.transfer.AnswerFiles;
import org.querymark.course.transfer.AnswerPreview;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** An assignment's files: grades and the bundle out, and answers in after a preview. */
@Named
@ViewScoped
public class AssignmentFilesPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private AnswerFiles files;

    private final Upload upload = new Upload();
    private CourseAssignment assignment;
    private transient @Nullable AnswerPreview preview;
    private boolean enrolStrangers;

    @PostConstruct
    void load() {
        assignment = assignments.get(Address.id("assignment"));
    }

    public void read() {
        preview = null;
        enrolStrangers = false;
        preview = files.preview(assignment.getId(), upload.take());
    }

    public void store() {
        if (preview == null) {
            return;
        }
        AnswerFiles.Imported imported = files.store(assignment.getId(), preview, enrolStrangers);
        preview = null;
        Notices.done(
                "Answers stored for grading: " + imported.stored() + ". There already: " + imported.unchanged() + ".");
        if (imported.ofStrangers() > 0) {
            Notices.warn("Answers left out, since their authors are not students of this course: "
                    + imported.ofStrangers() + ".");
        }
        Address.goTo("/review/assignment?assignment=" + assignment.getId());
    }

    public Upload getUpload() {
        return upload;
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public @Nullable AnswerPreview getPreview() {
        return preview;
    }

    public boolean isEnrolStrangers() {
        return enrolStrangers;
    }

    public void setEnrolStrangers(boolean enrolStrangers) {
        this.enrolStrangers = enrolStrangers;
    }
}
