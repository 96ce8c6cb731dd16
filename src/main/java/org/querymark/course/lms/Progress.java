package org.querymark.course.lms;

import java.util.List;
import java.util.Optional;
import org.querymark.course.account.ExternalPerson;

/**
 * How far someone has come who arrived from another server.
 *
 * @param frames the sites that may show the step in a frame
 */
public record Progress(ExternalPerson person, Step step, List<String> frames) {
    /** The way in, if there is one yet. Someone who is to choose assignments can look at the course meanwhile. */
    public Optional<Step.Enter> entry() {
        if (step instanceof Step.Choose choose) {
            return Optional.of(choose.course());
        }
        return step instanceof Step.Enter enter ? Optional.of(enter) : Optional.empty();
    }
}
