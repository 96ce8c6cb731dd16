package org.querymark.course.lti;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An assignment as it is offered to a platform. */
public record DeepLink(
        long assignmentId,
        String title,
        BigDecimal maxMarks,
        @Nullable Instant opensAt,
        @Nullable Instant dueAt) {

    /** It has no closing time, which would also keep students from their feedback and their extensions. */
    Map<String, Object> item(Tool tool) {
        Map<String, Object> item = new HashMap<>(Map.of(
                "type", "ltiResourceLink",
                "title", title,
                "url", tool.launch().toString(),
                "custom", Map.of(Claims.ASSIGNMENT, Long.toString(assignmentId)),
                "window", Map.of("targetName", "_blank")));
        if (maxMarks.signum() > 0) {
            item.put(
                    "lineItem",
                    Map.of(
                            "label",
                            title,
                            "scoreMaximum",
                            maxMarks.doubleValue(),
                            "resourceId",
                            "querymark-" + assignmentId));
        }
        if (opensAt != null) {
            item.put("available", Map.of("startDateTime", opensAt.toString()));
        }
        if (dueAt != null) {
            item.put("submission", Map.of("endDateTime", dueAt.toString()));
        }
        return item;
    }
}
