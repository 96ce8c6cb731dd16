package org.querymark.course.lms;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.net.URI;
import java.time.Instant;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.lti.Launch;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;

/** A link in a platform's course that leads to an assignment. It is known here from its first launch. */
@Entity
public class Placement extends Stored implements InCourse {
    @ManyToOne(optional = false)
    private LinkedCourse linkedCourse;

    @SuppressWarnings("unused") // Queries read it.
    private String link;

    @ManyToOne(optional = false)
    private CourseAssignment assignment;

    private String title;
    private @Nullable String lineItem;
    private Instant statedAt;

    protected Placement() {}

    Placement(LinkedCourse linkedCourse, Launch.Link link, CourseAssignment assignment, Instant statedAt) {
        this.linkedCourse = linkedCourse;
        this.link = link.id();
        this.assignment = assignment;
        this.statedAt = statedAt;
        title = StringUtils.defaultIfEmpty(link.title(), assignment.getTitle());
        lineItem = link.lineItem() == null ? null : link.lineItem().toString();
    }

    /** Whether a later launch shows that the link now has another assignment or another column. */
    boolean isOutdatedBy(Placement later) {
        return later.statedAt.isAfter(statedAt)
                && (later.assignment.getId() != assignment.getId()
                        || (later.lineItem != null && !later.lineItem.equals(lineItem)));
    }

    void takeTitleOf(Placement later) {
        title = later.title;
    }

    @Override
    public Course getCourse() {
        return linkedCourse.getCourse();
    }

    public Platform getPlatform() {
        return linkedCourse.getPlatform();
    }

    public LinkedCourse getLinkedCourse() {
        return linkedCourse;
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public String getTitle() {
        return title;
    }

    /** Its column in the platform's gradebook; null if it has none. */
    public @Nullable URI getLineItem() {
        return lineItem == null ? null : URI.create(lineItem);
    }
}
