package org.querymark.web.lms;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.lms.LinkedCourse;
import org.querymark.course.lms.LinkedCourses;
import org.querymark.course.lms.PlatformRoster;
import org.querymark.course.lms.PlatformRosters;
import org.querymark.course.passback.Passback;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** A course's link to its platform: the marks that go there, and the roster that comes from there. */
@Named
@ViewScoped
public class LinkedCoursePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private LinkedCourses courses;

    @Inject
    private Passback passback;

    @Inject
    private PlatformRosters rosters;

    private final long courseId = Address.id("course");
    private LinkedCourse linked;
    private List<Passback.Report> reports = List.of();
    private @Nullable PlatformRoster roster;
    private boolean match;

    @PostConstruct
    void load() {
        linked = courses.of(courseId).orElseThrow(RefusedException::notFound);
        reports = passback.ofCourse(courseId);
    }

    public void fetch() {
        roster = null;
        roster = rosters.preview(courseId);
    }

    public void enrol() {
        PlatformRoster done = rosters.enrol(courseId, Objects.requireNonNull(roster), match);
        Notices.done("Enrolled: " + done.added() + ". New roles: " + done.changed() + ". Matched by address: "
                + (match ? done.matching() : 0) + ".");
        roster = null;
        load();
    }

    public void unlink() {
        courses.unlink(courseId);
        Notices.done("The course is no longer linked.");
        Address.goTo("/teach/course?course=" + courseId);
    }

    public long getCourseId() {
        return courseId;
    }

    public LinkedCourse getLinked() {
        return linked;
    }

    public List<Passback.Report> getReports() {
        return reports;
    }

    public @Nullable PlatformRoster getRoster() {
        return roster;
    }

    public boolean isMatch() {
        return match;
    }

    public void setMatch(boolean match) {
        this.match = match;
    }
}
