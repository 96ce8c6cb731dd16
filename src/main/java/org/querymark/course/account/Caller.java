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

    /** With null, the caller is nobody again. */
    public void become(@Nullable Long accountId) {
        this.accountId = accountId;
    }

    /** Read anew each time, so that disabling an account takes effect at once. */
    public Optional<Account> current() {
        return Optional.ofNullable(accountId)
                .flatMap(id -> records.first(Account.class, "from Account where id = ?1 and not disabled", id));
    }

    public Account account() {
        return current()
                .orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_LOGGED_IN, "Please log in."));
    }

    /** The caller, who must be allowed to create courses. */
    public Account teacher() {
        Account account = account();
        if (!account.isTeacher()) {
            throw RefusedException.forbidden("Your account cannot create courses. An administrator can allow it.");
        }
        return account;
    }

    Account administrator() {
        Account account = account();
        if (!account.isAdministrator()) {
            throw RefusedException.forbidden("Only an administrator can do this.");
        }
        return account;
    }
}
