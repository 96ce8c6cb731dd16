package org.querymark.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Assumptions.Assumption;

/**
 * Something that an instructor should know of a question.
 *
 * @param message one or two sentences
 * @param database a database that shows it, if one can
 * @param results what the model answers in question give on that database, in the order in which the message names them
 * @param assumptions constraints that together would settle it; mostly none
 */
public record Finding(
        Kind kind, String message, @Nullable Dataset database, List<Rows> results, List<Assumption> assumptions) {
    public enum Kind {
        MODELS_DISAGREE,
        FAILS_ON_SAMPLE,
        EMPTY_ON_SAMPLE,
        ALWAYS_EMPTY,
        DEPENDS_ON_TIES,
        DEPENDS_ON_CLOCK,
        DEPENDS_ON_CHANCE,
        SOLVER_UNAVAILABLE,
        TRIPS_ON_EDGE_CASE,
        BREAKS_REQUIREMENT
    }

    public Finding {
        results = List.copyOf(results);
        // The JSON of an earlier version lacks these.
        assumptions = assumptions == null ? List.of() : List.copyOf(assumptions);
    }

    public Finding(Kind kind, String message, @Nullable Dataset database, List<Rows> results) {
        this(kind, message, database, results, List.of());
    }

    public Finding(Kind kind, String message) {
        this(kind, message, null, List.of());
    }
}
