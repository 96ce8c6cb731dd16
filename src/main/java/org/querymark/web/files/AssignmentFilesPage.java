package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.submission.AnswerImport;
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

    @Inject
    private AnswerImports imports;

    private final Upload upload = new Upload();
    private CourseAssignment assignment;
    private transient @Nullable AnswerPreview preview;
    private boolean enrolStrangers;
    private boolean keepStaffMarks;
    private boolean satElsewhere;
    private List<AnswerImport> history = List.of();

    @PostConstruct
    void load() {
        assignment = assignments.get(Address.id("assignment"));
        history = imports.list(assignment.getId());
    }

    public void read() {
        preview = null;
        enrolStrangers = false;
        keepStaffMarks = true;
        satElsewhere = assignment.getState() == AssignmentState.DRAFT;
        preview = files.preview(assignment.getId(), upload.take());
    }

    public void store() {
        if (preview == null) {
            Address.goTo("/files/assignment?assignment=" + assignment.getId());
            return;
        }
        AnswerFiles.Imported imported = files.store(
                assignment.getId(),
                preview,
                enrolStrangers,
                new ImportOptions(preview.source(), keepStaffMarks, satElsewhere));
        preview = null;
        Notices.done(
                "Answers stored for grading: " + imported.stored() + ". There already: " + imported.unchanged() + ".");
        if (imported.ofStrangers() > 0) {
            Notices.warn("Answers left out, since their authors are not students of this course: "
                    + imported.ofStrangers() + ".");
        }
        Address.goTo("/review/assignment?assignment=" + assignment.getId());
    }

    public void undo(AnswerImport made) {
        imports.undo(made.getId());
        history = imports.list(assignment.getId());
        Notices.done("The import is undone.");
    }

    /** The only one that can be undone; null if there is none. */
    public @Nullable AnswerImport getLatest() {
        return history.stream()
                .filter(made -> made.getUndoneAt() == null)
                .findFirst()
                .orElse(null);
    }

    public List<AnswerImport> getHistory() {
        return history;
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

    public boolean isKeepStaffMarks() {
        return keepStaffMarks;
    }

    public void setKeepStaffMarks(boolean keepStaffMarks) {
        this.keepStaffMarks = keepStaffMarks;
    }

    public boolean isSatElsewhere() {
        return satElsewhere;
    }

    public void setSatElsewhere(boolean satElsewhere) {
        this.satElsewhere = satElsewhere;
    }
}
