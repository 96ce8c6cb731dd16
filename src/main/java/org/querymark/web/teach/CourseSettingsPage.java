package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.web.Address;
import org.querymark.web.Notices;
import org.querymark.web.TimeZones;

/** A new course, or the settings of one. */
@Named
@ViewScoped
public class CourseSettingsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Courses courses;

    @Inject
    private Caller caller;

    private @Nullable Course course;
    private String title = "";
    private String zone = "UTC";
    private String confirmation = "";

    @PostConstruct
    void load() {
        Optional<Long> id = Address.optionalId("course");
        id.map(courses::membership).ifPresentOrElse(Membership::requireInstructor, caller::teacher);
        id.map(courses::get).ifPresent(this::show);
    }

    public void create() {
        // If the answer is lost on its way, the next press must not make a second course.
        course = course == null
                ? courses.create(title, Input.zone(zone))
                : courses.update(course.getId(), course.getVersion(), title, Input.zone(zone));
        Address.goTo("/teach/course?course=" + course.getId());
    }

    public void save() {
        show(courses.update(getCourse().getId(), getCourse().getVersion(), title, Input.zone(zone)));
        Notices.done("The course is saved.");
    }

    public void delete() {
        courses.delete(getCourse().getId(), confirmation);
        Notices.done("The course is deleted.");
        Address.goTo("/dashboard");
    }

    private void show(Course shown) {
        course = shown;
        title = shown.getTitle();
        zone = shown.getTimeZone().getId();
    }

    public List<String> getZones() {
        return Stream.concat(TimeZones.OFFERED.stream(), Stream.of(zone))
                .distinct()
                .sorted()
                .toList();
    }

    public Course getCourse() {
        return Optional.ofNullable(course).orElseThrow(RefusedException::notFound);
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getZone() {
        return zone;
    }

    public void setZone(String zone) {
        this.zone = zone;
    }

    public String getConfirmation() {
        return confirmation;
    }

    public void setConfirmation(String confirmation) {
        this.confirmation = confirmation;
    }
}
