package org.querymark.course.lms;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.lti.Launch;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;

/** A course, and the one course of a platform that it belongs to. */
@Entity
public class LinkedCourse extends Stored implements InCourse {
    @ManyToOne(optional = false)
    private Course course;

    @ManyToOne(optional = false)
    private Platform platform;

    @SuppressWarnings("unused") // Queries read it.
    private String deployment;

    @SuppressWarnings("unused") // Queries read it.
    private String context;

    private String title;
    private @Nullable String roster;

    protected LinkedCourse() {}

    LinkedCourse(Course course, Platform platform, Launch launch) {
        this.course = course;
        this.platform = platform;
        deployment = launch.deployment();
        context = launch.context();
        follow(launch);
    }

    /** Not every kind of launch names the roster. */
    final void follow(Launch launch) {
        title = launch.courseTitle();
        if (launch.roster() != null) {
            roster = launch.roster().toString();
        }
    }

    Optional<URI> roster() {
        return Optional.ofNullable(roster).map(URI::create);
    }

    @Override
    public Course getCourse() {
        return course;
    }

    public Platform getPlatform() {
        return platform;
    }

    /** As the platform has it. */
    public String getTitle() {
        return title;
    }
}
