package org.querymark.course.lms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;
import org.querymark.course.lti.DeepLink;

/** What someone who has arrived from another server must do next. */
public sealed interface Step {
    /** Say whether an account that exists is theirs. */
    record AskForAccount(Clue clue) implements Step {}

    /** Why someone may have an account. */
    enum Clue {
        /** One that is in use has their address. */
        ADDRESS,
        /** One on the course's class list has their address, and nobody can log in to it yet. */
        CLASS_LIST,
        /** The course has students who came another way, whose addresses may be missing or private ones. */
        OTHER_STUDENTS
    }

    /** Make a course for the platform's, or link one. */
    record AskForCourse(String title) implements Step {}

    /** Choose the assignments that the platform makes links to. */
    record Choose(String courseTitle, List<Offer> offers, boolean multiple, Enter course) implements Step {}

    /** Come back later. */
    record Wait(String title, String reason) implements Step {}

    /**
     * Go in.
     *
     * @param platformId the platform to whose courses the login is limited; null for single sign-on
     * @param warning empty if there is nothing to read first
     */
    record Enter(Account account, @Nullable Long platformId, String title, String path, String warning)
            implements Step {}

    /** An assignment that can be chosen. */
    record Offer(DeepLink link, boolean draft) {}
}
