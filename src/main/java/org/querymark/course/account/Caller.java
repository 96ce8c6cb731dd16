package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/** Who is asking. The container's principal is named by the account's id. */
@Internal
@ApplicationScoped
public class Caller {
    private static final ThreadLocal<Long> ACTING = new ThreadLocal<>();

    @Inject
    private SecurityContext security;

    @Inject
    private Records records;

    /** Does work in an account's name where there is no request, as when the demo course is made. */
    public static <T> T actAs(long accountId, Supplier<T> work) {
        Long former = ACTING.get();
        ACTING.set(accountId);
        try {
            return work.get();
        } finally {
            if (former == null) {
                ACTING.remove();
            } else {
                ACTING.set(former);
            }
        }
    }

    /** Read anew for each operation, so that disabling an account takes effect at once. */
    public Account account() {
        return id().flatMap(id -> records.first(Account.class, "from Account where id = ?1 and not disabled", id))
                .orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_LOGGED_IN, "Please log in."));
    }

    Account administrator() {
        Account account = account();
        if (!account.isAdministrator()) {
            throw RefusedException.forbidden("Only an administrator can do this.");
        }
        return account;
    }

    private Optional<Long> id() {
        return Optional.ofNullable(ACTING.get())
                .or(() -> Optional.ofNullable(security.getCallerPrincipal())
                        .map(Principal::getName)
                        .filter(name -> name.matches("\\d{1,18}"))
                        .map(Long::valueOf));
    }
}
