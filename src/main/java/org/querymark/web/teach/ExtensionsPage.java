package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Extension;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Extensions;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rosters;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** An assignment's extensions. */
@Named
@ViewScoped
public class ExtensionsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private Extensions extensions;

    @Inject
    private Rosters rosters;

    @Inject
    private Courses courses;

    private final long id = Address.id("assignment");
    private CourseAssignment assignment;
    private List<Extension> granted = List.of();
    private List<Account> students = List.of();
    private @Nullable Extension edited;
    private long studentId;
    private @Nullable LocalDateTime dueAt;
    private @Nullable LocalDateTime closesAt;
    private @Nullable Integer extraAttempts;
    private String reason = "";

    @PostConstruct
    void load() {
        assignment = assignments.get(id);
        granted = extensions.list(id);
    }

    public void add() {
        Set<Long> extended =
                granted.stream().map(each -> each.getStudent().getId()).collect(Collectors.toSet());
        students = rosters.list(assignment.getCourse().getId()).stream()
                .filter(enrolment -> !enrolment.getRole().isStaff())
                .map(Enrolment::getAccount)
                .filter(account -> !extended.contains(account.getId()))
                .toList();
        edited = null;
        studentId = 0;
        dueAt = null;
        closesAt = null;
        extraAttempts = null;
        reason = "";
    }

    public void edit(Extension extension) {
        ExtensionGrant grant = extension.getGrant();
        edited = extension;
        dueAt = grant.dueAt();
        closesAt = grant.closesAt();
        extraAttempts = grant.extraAttempts();
        reason = grant.reason();
    }

    public void save() {
        Course course = assignment.getCourse();
        FormZone zone = new FormZone(
                course.getTimeZone(), courses.membership(course.getId()).timeZone());
        ExtensionGrant grant = new ExtensionGrant(
                zone.onPresentClocks(dueAt),
                zone.onPresentClocks(closesAt),
                Objects.requireNonNullElse(extraAttempts, 0),
                reason);
        if (edited != null && grant.equals(edited.getGrant())) {
            Notices.done("The extension is as it was.");
            return;
        }
        Extension saved = edited == null
                ? extensions.grant(id, studentId, grant)
                : extensions.update(edited.getId(), edited.getVersion(), grant);
        edited = saved;
        Notices.done("The extension for " + saved.getStudent().getName() + " is saved.");
        load();
    }

    public void revoke(Extension extension) {
        extensions.revoke(extension.getId(), extension.getVersion());
        Notices.done("The extension is revoked.");
        load();
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public List<Extension> getGranted() {
        return granted;
    }

    public List<Account> getStudents() {
        return students;
    }

    public @Nullable Extension getEdited() {
        return edited;
    }

    public long getStudentId() {
        return studentId;
    }

    public void setStudentId(long studentId) {
        this.studentId = studentId;
    }

    public @Nullable LocalDateTime getDueAt() {
        return dueAt;
    }

    public void setDueAt(@Nullable LocalDateTime dueAt) {
        this.dueAt = dueAt;
    }

    public @Nullable LocalDateTime getClosesAt() {
        return closesAt;
    }

    public void setClosesAt(@Nullable LocalDateTime closesAt) {
        this.closesAt = closesAt;
    }

    public @Nullable Integer getExtraAttempts() {
        return extraAttempts;
    }

    public void setExtraAttempts(@Nullable Integer extraAttempts) {
        this.extraAttempts = extraAttempts;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
