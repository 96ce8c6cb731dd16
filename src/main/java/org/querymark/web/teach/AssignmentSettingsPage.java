package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.Schemas;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** An assignment's settings. With {@code course} in the address instead, a new assignment. */
@Named
@ViewScoped
public class AssignmentSettingsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private Schemas schemaService;

    @Inject
    private Courses courses;

    private long courseId;
    private @Nullable CourseAssignment assignment;
    private List<CourseSchema> schemas = List.of();
    private long schemaId;
    private ZoneId zone;
    private AssignmentForm form = AssignmentForm.blank();

    @PostConstruct
    void load() {
        Address.optionalId("assignment")
                .map(assignments::get)
                .ifPresentOrElse(this::show, () -> courseId = Address.id("course"));
        Membership membership = courses.membership(courseId);
        membership.requireInstructor();
        zone = assignment == null
                ? membership.timeZone()
                : assignment.getCourse().getTimeZone();
        schemas = schemaService.list(courseId);
        if (assignment == null) {
            schemaId = Address.optionalId("schema").orElse(0L);
        }
    }

    private void show(CourseAssignment shown) {
        assignment = shown;
        courseId = shown.getCourse().getId();
        schemaId = shown.getSchema().getId();
        form = new AssignmentForm(shown.getSettings());
    }

    public void save() {
        AssignmentSettings settings =
                form.settings(new FormZone(zone, courses.membership(courseId).timeZone()));
        CourseAssignment saved = assignment == null
                ? assignments.create(schemaId, settings)
                : assignments.update(assignment.getId(), assignment.getVersion(), schemaId, settings);
        // If the answer is lost on its way, the next press saves this one again.
        assignment = saved;
        Notices.done("The assignment is saved.");
        Address.goTo("/teach/assignment?assignment=" + saved.getId());
    }

    /** For the page that has no meaning without one. */
    public CourseAssignment getRequired() {
        return Optional.ofNullable(assignment).orElseThrow(RefusedException::notFound);
    }

    public void delete() {
        CourseAssignment doomed = getRequired();
        assignments.delete(doomed.getId(), doomed.getVersion());
        Notices.done("The assignment is deleted.");
        Address.goTo("/teach/course?course=" + courseId);
    }

    public ZoneId getZone() {
        return zone;
    }

    public long getCourseId() {
        return courseId;
    }

    public @Nullable CourseAssignment getAssignment() {
        return assignment;
    }

    public List<CourseSchema> getSchemas() {
        return schemas;
    }

    public long getSchemaId() {
        return schemaId;
    }

    public void setSchemaId(long schemaId) {
        this.schemaId = schemaId;
    }

    public AssignmentForm getForm() {
        return form;
    }
}
