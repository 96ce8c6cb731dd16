package org.querymark.course.schemas;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.querymark.course.Internal;
import org.querymark.course.RefusedException;
import org.querymark.parse.Problem;

/** Runs SQL against schemas on the sandbox. */
@Internal
@ApplicationScoped
public class SchemaGraders {
    public SchemaOutline outline(SchemaDefinition definition) {
        throw unavailable();
    }

    public Optional<Problem> validate(SchemaDefinition definition, String sql) {
        throw unavailable();
    }

    public Optional<Problem> validate(CourseSchema schema, String sql) {
        throw unavailable();
    }

    public RunResult run(CourseSchema schema, String sql) {
        throw unavailable();
    }

    public static RefusedException unavailable() {
        return new RefusedException(RefusedException.Reason.UNAVAILABLE, "The sandbox is not connected.");
    }
}
