package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.account.SignOnSettings;
import org.querymark.course.remote.OpenIdProvider;
import org.querymark.course.remote.ServiceException;

/** Finds the operator's OpenID provider when it is first needed, so that the server starts without it. */
@ApplicationScoped
class ProviderConnection {
    private static final Duration KEPT = Duration.ofHours(1);

    private record Found(OpenIdProvider provider, Instant at) {}

    @Inject
    private SignOnSettings settings;

    private volatile @Nullable Found found;

    OpenIdProvider provider() throws ServiceException {
        if (!settings.isOn()) {
            throw RefusedException.notFound();
        }
        Found kept = found;
        if (kept == null || kept.at().plus(KEPT).isBefore(Instant.now())) {
            String clientId = Input.required("QUERYMARK_OIDC_CLIENT_ID", settings.clientId(), Input.PROSE);
            kept = new Found(new OpenIdProvider(settings.issuer(), clientId, settings.clientSecret()), Instant.now());
            found = kept;
        }
        return kept.provider();
    }
}
