package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import org.querymark.course.Internal;

/** Lets whoever runs a new server create its administrator. */
@Internal
@Stateless
public class FirstStart {
    @Inject
    private Directory directory;

    @Inject
    private LinkIssuer links;

    /** A new token for {@link AccountLinks#createAdministrator}, unless there is an administrator already. */
    public Optional<String> setupToken() {
        return directory.hasAdministrator() ? Optional.empty() : Optional.of(links.setupToken());
    }
}
