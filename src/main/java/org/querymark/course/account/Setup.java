package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/** Lets whoever starts a new server create its administrator, with the token that the start printed. */
@Stateless
public class Setup {
    @Inject
    private Directory directory;

    /** Whether there is no administrator yet. */
    public boolean isNeeded() {
        return !directory.hasAdministrator();
    }

    public boolean accepts(String token) {
        String expected = System.getenv("QUERYMARK_SETUP_TOKEN");
        // Digests are compared, so that the time taken tells nothing of the token.
        return expected != null
                && !expected.isBlank()
                && Secrets.digest(expected).equals(Secrets.digest(token))
                && isNeeded();
    }

    public Account createAdministrator(String token, Profile profile, String password) {
        directory.takeTurns();
        if (!accepts(token)) {
            throw RefusedException.forbidden(
                    "This set-up link has been used, or is from an earlier start of the server.");
        }
        return directory.open(profile, Privilege.ADMINISTRATOR, password);
    }
}
