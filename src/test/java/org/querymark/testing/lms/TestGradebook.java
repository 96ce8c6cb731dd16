package org.querymark.testing.lms;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.testing.lms.TestPlatform.Kind;
import org.querymark.testing.lms.TestPlatform.User;
import org.querymark.testing.lms.TestSite.Reply;

/** One column of a {@link TestPlatform}'s gradebook, with the rules by which Moodle or Canvas takes a score. */
public final class TestGradebook {
    public static final String NO_GRADE = "none";

    private final Kind kind;
    private final Map<String, List<String>> grades = new HashMap<>();
    private final Map<String, Instant> times = new HashMap<>();
    private boolean published = true;
    private int refusedForTheirTime;
    private int attemptsUsed;

    TestGradebook(Kind kind) {
        this.kind = kind;
    }

    synchronized Reply take(User user, JsonNode score) {
        Instant stamp = OffsetDateTime.parse(score.get("timestamp").asText()).toInstant();
        Instant last = times.getOrDefault(user.id(), Instant.EPOCH);
        if (kind == Kind.MOODLE) {
            if (!user.roles().contains("Learner")) {
                return Reply.json(400, Map.of("reason", "Incorrect score received"));
            }
            if (stamp.getEpochSecond() <= last.getEpochSecond()) {
                refusedForTheirTime++;
                return Reply.json(409, Map.of("reason", "Refusing score with an earlier timestamp"));
            }
            times.put(user.id(), Instant.now().truncatedTo(ChronoUnit.SECONDS));
        } else {
            if (!published) {
                return Reply.json(422, Map.of("errors", Map.of("message", "This assignment is still unpublished")));
            }
            if (stamp.isBefore(last)) {
                refusedForTheirTime++;
                return Reply.json(400, Map.of("errors", Map.of("message", "Provided timestamp is before the last")));
            }
            if (score.path("https://canvas.instructure.com/lti/submission")
                    .path("new_submission")
                    .asBoolean(true)) {
                attemptsUsed++;
            }
            times.put(user.id(), stamp);
        }
        boolean graded =
                score.has("scoreGiven") && score.get("gradingProgress").asText().equals("FullyGraded");
        grades.computeIfAbsent(user.id(), any -> new ArrayList<>())
                .add(graded ? plain(score.get("scoreGiven")) + "/" + plain(score.get("scoreMaximum")) : NO_GRADE);
        return Reply.json(200, Map.of());
    }

    private static String plain(JsonNode number) {
        return new BigDecimal(number.asText()).stripTrailingZeros().toPlainString();
    }

    /** Every grade that they have had, as in {@code 8/10}. */
    public synchronized List<String> history(User user) {
        return List.copyOf(grades.getOrDefault(user.id(), List.of()));
    }

    public String grade(User user) {
        return history(user).stream().reduce(NO_GRADE, (earlier, later) -> later);
    }

    public synchronized void publish(boolean published) {
        this.published = published;
    }

    public synchronized int refusedForTheirTime() {
        return refusedForTheirTime;
    }

    public synchronized int attemptsUsed() {
        return attemptsUsed;
    }
}
