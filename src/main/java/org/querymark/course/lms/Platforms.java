package org.querymark.course.lms;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.logging.Logger;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.lti.DynamicRegistration;
import org.querymark.course.lti.Registration;
import org.querymark.course.lti.Tool;
import org.querymark.course.remote.ServiceException;

/** Registering platforms, and the key by which they know this server. */
@Stateless
public class Platforms {
    private static final Logger LOG = Logger.getLogger(Platforms.class.getName());
    private static final Duration INVITATION_LIFE = Duration.ofDays(7);

    /** The key in use, as its administrator may know it. */
    public record KeyInUse(String id, Instant madeAt) {}

    record RegistrationLink(String madeBy) {}

    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Tickets tickets;

    @Inject
    private SigningKeys keys;

    public List<Platform> list() {
        caller.administrator();
        return records.list(Platform.class, "from Platform order by id");
    }

    public Platform add(Registration registration) {
        caller.administrator();
        return store(registration);
    }

    public Platform update(long platformId, long version, Registration registration, boolean disabled) {
        caller.administrator();
        requireNew(registration, platformId);
        Platform platform = records.edit(Platform.class, platformId, version, "platform");
        platform.change(registration, disabled);
        records.execute(
                "UPDATE external_login SET source = ?2 WHERE platform_id = ?1", platformId, registration.name());
        return platform;
    }

    /** Its people keep their accounts, but can no longer reach them from there. */
    public void remove(long platformId, long version) {
        caller.administrator();
        Platform platform = records.edit(Platform.class, platformId, version, "platform");
        if (records.count("select count(c) from LinkedCourse c where platform = ?1", platform) > 0) {
            throw RefusedException.invalid("Courses are linked to " + platform.getName() + ". Switch it off instead.");
        }
        records.remove(platform);
    }

    /** A secret with which one platform can {@link #register} itself. */
    public String invite() {
        return tickets.issue(new RegistrationLink(caller.administrator().getUsername()), INVITATION_LIFE);
    }

    /** Nothing is fetched without an invitation, and a failure does not use it up. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Platform register(Tool tool, String invitation, String configuration, String token) {
        RegistrationLink link = tickets.read(invitation, RegistrationLink.class).orElseThrow(Platforms::spent);
        if (configuration.isEmpty()) {
            throw RefusedException.invalid(
                    "This link is not for a browser. Paste it into the platform, where it asks for a tool's address.");
        }
        Registration registration;
        try {
            registration = DynamicRegistration.register(tool, configuration, token);
        } catch (ServiceException e) {
            throw new RefusedException(RefusedException.Reason.UNAVAILABLE, e.getMessage(), e);
        }
        return records.inTransaction(() -> {
            if (!tickets.shorten(invitation, RegistrationLink.class, Duration.ZERO)) {
                throw spent();
            }
            Platform platform = store(registration);
            LOG.info(registration.issuer() + " registers itself, with a link that " + link.madeBy() + " made");
            return platform;
        });
    }

    /** The public keys, as a JSON Web Key Set. */
    public String keySet() {
        return keys.publicSet();
    }

    public KeyInUse key() {
        caller.administrator();
        return new KeyInUse(keys.current().id(), keys.madeAt());
    }

    public void rotateKey() {
        LOG.info(caller.administrator().getUsername() + " replaces the signing key");
        keys.rotate();
    }

    private Platform store(Registration registration) {
        requireNew(registration, 0);
        return records.add(new Platform(registration));
    }

    private void requireNew(Registration registration, long apartFrom) {
        records.rows("SELECT 1 FROM pg_advisory_xact_lock(hashtext('platforms'))");
        String same = "select count(p) from Platform p where issuer = ?1 and clientId = ?2 and id <> ?3";
        if (records.count(same, registration.issuer(), registration.clientId(), apartFrom) > 0) {
            throw RefusedException.invalid("A platform with this issuer and client ID is registered already.");
        }
    }

    private static RefusedException spent() {
        return RefusedException.forbidden(
                "This registration link has been used or has expired. Querymark's administrator can make a new one.");
    }
}
