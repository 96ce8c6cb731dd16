package org.querymark.course;

import jakarta.enterprise.context.RequestScoped;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says what an operation is about to do, and to how many, before it is done.
 *
 * <p>An operation notes its large effects as it makes them, and asks before it commits. Asking refuses it, which rolls
 * it back; the page shows the warnings, and on a yes sends the same request again with their keys. So a warning is
 * about the records as they are, however old the page is. A program is never asked.
 */
@RequestScoped
public class Consent {
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Set<String> given = new HashSet<>();
    private boolean asking;

    /** Called for a request that a person makes, who has agreed to the warnings with these keys. */
    public void askUnlessGiven(Collection<String> keys) {
        asking = true;
        given.addAll(keys);
    }

    /** For an effect that the request itself names, so that nobody need be asked. */
    public void give(String key) {
        given.add(key);
    }

    /** The key is one word. It names the kind of effect, so that a count which grows meanwhile asks no second time. */
    public void warn(String key, String warning) {
        if (asking && !given.contains(key)) {
            warnings.merge(key, warning, (earlier, later) -> earlier + "\n\n" + later);
        }
    }

    /** Refuses the operation if it has warnings that nobody has agreed to. */
    public void ask() {
        if (!warnings.isEmpty()) {
            throw new RefusedException(RefusedException.Reason.UNCONFIRMED, String.join("\n\n", warnings.values()));
        }
    }

    public void require(String key, String warning) {
        warn(key, warning);
        ask();
    }

    /** The keys that a yes agrees to. */
    public List<String> keys() {
        return Stream.concat(given.stream(), warnings.keySet().stream()).toList();
    }
}
