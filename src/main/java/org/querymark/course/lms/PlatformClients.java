package org.querymark.course.lms;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import org.querymark.course.Internal;
import org.querymark.course.lti.PlatformClient;
import org.querymark.course.lti.Registration;

/** Keeps a client for each platform, and with it the platform's keys and tokens, until its registration changes. */
@Internal
@ApplicationScoped
public class PlatformClients {
    private static final int MAX_KEPT = 200;

    @Inject
    private SigningKeys keys;

    private final Cache<Registration, PlatformClient> clients =
            Caffeine.newBuilder().maximumSize(MAX_KEPT).build();

    public PlatformClient of(Platform platform) {
        platform.requireEnabled();
        return Objects.requireNonNull(clients.get(
                platform.getRegistration(), registration -> new PlatformClient(registration, keys::current)));
    }
}
