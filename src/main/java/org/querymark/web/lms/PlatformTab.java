package org.querymark.web.lms;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.querymark.course.lms.LinkedCourses;
import org.querymark.course.passback.Passback;

/** What a course's row of tabs shows of its platform. */
@Named
@RequestScoped
public class PlatformTab {
    @Inject
    private LinkedCourses courses;

    @Inject
    private Passback passback;

    private final Map<Long, Boolean> linked = new HashMap<>();

    public boolean isShown(long courseId) {
        return linked.computeIfAbsent(courseId, id -> courses.of(id).isPresent());
    }

    public long failures(long courseId) {
        return passback.countFailed(courseId);
    }
}
