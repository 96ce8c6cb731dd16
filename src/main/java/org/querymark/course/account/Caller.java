package org.querymark.course.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/** Who is asking, for the length of one request. Nobody, until whatever checked their credentials says otherwise. */
@RequestScoped
public class Caller {
    @Inject
    private Records records;

    private @Nullable Long accountId;
    private @Nullable Long platformId;

    /** With null, the caller is nobody again. */
    public void become(@Nullable Long accountId) {
        become(accountId, null);
    }

    /** A login that a platform gave reaches that platform's courses, and nothing else that the account may do. */
    public void become(@Nullable Long accountId, @Nullable Long platformId) {
        this.accountId = accountId;
        this.platformId = platformId;
    }

    /** Read anew each time, so that disabling an account or a platform takes effect at once. */
    public Optional<Account> current() {
        if (accountId == null) {
            return Optional.empty();
        }
        return platformId == null
                ? records.first(Account.class, "from Account where id = ?1 and not disabled", accountId)
                : records.first(Account.class, """
                        select a from ExternalLogin l join l.account a join Platform p on p.id = l.platformId
                        where a.id = ?1 and p.id = ?2 and not a.disabled and not p.disabled""", accountId, platformId);
    }

    /** Whether the login is the account's own, and not one that a platform gave. */
    public boolean isDirect() {
        return platformId == null;
    }

    /** Whether this login may be used in the course. It says nothing of a role there. */
    public boolean reaches(long courseId) {
        return platformId == null
                || records.count(
                                "select count(c) from LinkedCourse c where course.id = ?1 and platform.id = ?2",
                                courseId,
                                platformId)
                        > 0;
    }

    /** The caller, who must not have come from a platform. */
    public Account direct() {
        Account account = account();
        if (!isDirect()) {
            throw RefusedException.forbidden(
                    "You came from a learning platform, which opens only its own courses. For this, log out and log in to Querymark directly.");
        }
        return account;
    }

    public Account account() {
        return current()
                .orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_LOGGED_IN, "Please log in."));
    }

    /** The caller, who must be allowed to create courses. */
    public Account teacher() {
        Account account = direct();
        if (!account.isTeacher()) {
            throw RefusedException.forbidden("Your account cannot create courses. An administrator can allow it.");
        }
        return account;
    }

    public Account administrator() {
        Account account = direct();
        if (!account.isAdministrator()) {
            throw RefusedException.forbidden("Only an administrator can do this.");
        }
        return account;
    }
}
