package org.querymark.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.search.Fix;

/**
 * What a valid answer was found to be.
 *
 * @param passesSample null if there is no sample data, or it is no evidence
 * @param fix for a wrong answer
 * @param shape equal for answers that belong to one cluster
 * @param message for an answer that is too slow, the limit that it broke
 */
public record Assessment(
        Status status,
        @Nullable Boolean passesSample,
        List<StatementEvidence> evidence,
        @Nullable Fix fix,
        String shape,
        String message) {
    public enum Status {
        PROVED,
        PASSED,
        WRONG,
        /** No test that it could have failed could be made. */
        UNTESTED,
        TOO_SLOW
    }

    public static Assessment of(Status status, @Nullable Boolean passesSample, String shape) {
        return new Assessment(status, passesSample, List.of(), null, shape, "");
    }

    public static Assessment tooSlow(String message) {
        return new Assessment(Status.TOO_SLOW, null, List.of(), null, "", message);
    }

    public boolean isRight() {
        return status == Status.PROVED || status == Status.PASSED;
    }
}
