package org.querymark.course.lti;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One student's marks for one column of a platform's gradebook.
 *
 * @param marks null erases the grade that is there
 * @param timestamp must be later than that of the last score; for Moodle, by a whole second
 */
public record Score(String subject, @Nullable BigDecimal marks, BigDecimal maxMarks, Instant timestamp) {
    private static final DateTimeFormatter MILLISECONDS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    Map<String, Object> json() {
        Map<String, Object> json = new HashMap<>(Map.of(
                "userId",
                subject,
                "timestamp",
                MILLISECONDS.format(timestamp),
                "scoreMaximum",
                maxMarks,
                "activityProgress",
                marks == null ? "Initialized" : "Completed",
                "gradingProgress",
                marks == null ? "NotReady" : "FullyGraded",
                // Otherwise each score uses up one of the student's attempts in Canvas.
                "https://canvas.instructure.com/lti/submission",
                Map.of("new_submission", false)));
        if (marks != null) {
            json.put("scoreGiven", marks);
        }
        return json;
    }
}
