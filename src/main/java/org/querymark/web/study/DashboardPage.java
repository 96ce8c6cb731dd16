package org.querymark.web.study;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;

/** The visitor's courses. */
@Named
@RequestScoped
public class DashboardPage {
    @Inject
    private Courses courses;

    public List<Membership> getMemberships() {
        return courses.mine();
    }
}
