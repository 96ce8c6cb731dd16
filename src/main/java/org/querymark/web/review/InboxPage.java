package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.querymark.course.review.Contests;
import org.querymark.course.submission.Contest;
import org.querymark.web.Address;

/** A course's contests, the open ones first. */
@Named
@RequestScoped
public class InboxPage {
    @Inject
    private Contests contests;

    private long courseId;
    private Slice<Contest> listed;

    @PostConstruct
    void load() {
        courseId = Address.id("course");
        listed = Slice.asked(contests.inbox(courseId), 50);
    }

    public long getCourseId() {
        return courseId;
    }

    public Slice<Contest> getListed() {
        return listed;
    }
}
