package org.querymark.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.review.Contests;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;

/** Who is looking at the page, for its frame and its links. Rights are checked in the EJBs, not here. */
@Named
@RequestScoped
public class Visitor {
    @Inject
    private Courses courses;

    @Inject
    private Contests contests;

    @Inject
    private Caller caller;

    private final Map<Long, Membership> memberships = new HashMap<>();
    private @Nullable Account account;

    /** Null for someone who has not logged in. */
    public @Nullable Account getAccount() {
        return account;
    }

    public void setAccount(Account account) {
        this.account = account;
    }

    /** False if they came from a learning platform, and so reach only its courses. */
    public boolean isDirect() {
        return caller.isDirect();
    }

    /** How many contests wait for the course's staff. */
    public long openContests(long courseId) {
        return contests.countOpen(courseId);
    }

    public Membership in(long courseId) {
        return memberships.computeIfAbsent(courseId, courses::membership);
    }
}
