package org.querymark.web.files;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.submission.AnswerImport;
import org.querymark.course.transfer.AnswerFiles;
import org.querymark.course.transfer.AnswerPreview;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Mapping;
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
    private transient @Nullable List<InputFile> uploaded;
    private transient @Nullable LayoutForm layout;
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
        layout = null;
        enrolStrangers = false;
        keepStaffMarks = true;
        satElsewhere = assignment.getState() == AssignmentState.DRAFT;
        uploaded = upload.take();
        read(Attempts.MERGE, List.of(), "");
    }

    /** Reads the same files as the instructor has explained them. */
    public void readAgain() {
        if (layout != null) {
            read(layout.getAttempts(), layout.mappings(), layout.getFilter());
        }
    }

    public void forgetMappings() {
        if (layout != null) {
            read(layout.getAttempts(), List.of(), "");
        }
    }

    private void read(Attempts attempts, List<Mapping> mappings, String filter) {
        preview = files.preview(assignment.getId(), Objects.requireNonNull(uploaded), attempts, mappings);
        layout = new LayoutForm(preview, mappings, attempts, filter);
    }

    public void store() {
        if (preview == null || layout == null) {
            Address.goTo("/files/assignment?assignment=" + assignment.getId());
            return;
        }
        if (layout.isChanged()) {
            readAgain();
            Notices.warn("Nothing is imported yet. The file was read again with your changes: check the preview.");
            return;
        }
        AnswerFiles.Imported imported = files.store(
                assignment.getId(),
                preview,
                enrolStrangers,
                new ImportOptions(preview.source(), keepStaffMarks, satElsewhere));
        preview = null;
        layout = null;
        uploaded = null;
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

    public @Nullable LayoutForm getLayout() {
        return layout;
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
