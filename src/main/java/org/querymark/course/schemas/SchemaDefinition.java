package org.querymark.course.schemas;

import java.util.List;
import org.querymark.course.Input;
import org.querymark.course.Json;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;
import org.querymark.edit.Weights;
import org.querymark.grading.Assignment;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/**
 * A schema as its instructor gives it.
 *
 * @param ddl plain SQL statements
 * @param sampleData statements that load the rows which students see
 */
public record SchemaDefinition(String name, String ddl, String sampleData, Assumptions assumptions, Dialect dialect) {
    private static final int LONGEST_SCRIPT = 100_000_000;

    public SchemaDefinition {
        name = Input.required("The schema's name", name, Input.LINE);
        Input.verbatim("The script of tables", ddl, LONGEST_SCRIPT);
        Input.verbatim("The script of rows", sampleData, LONGEST_SCRIPT);
        if (ddl.isBlank() && !sampleData.isBlank()) {
            throw RefusedException.invalid("The script of tables must not be empty if there are sample rows.");
        }
    }

    public SchemaDefinition(String name, String ddl, String sampleData, Assumptions assumptions) {
        this(name, ddl, sampleData, assumptions, Dialect.POSTGRESQL);
    }

    /** The same for definitions that differ only in their names, or in the space around their scripts. */
    String digest() {
        // Stored digests are from a time with one dialect, and must stay what they are.
        String system = dialect == Dialect.POSTGRESQL ? "" : dialect.key();
        return Secrets.digest(
                system + Secrets.digest(ddl.strip()) + Secrets.digest(sampleData.strip()) + Json.write(assumptions));
    }

    Assignment withoutQuestions() {
        return new Assignment(name, ddl, sampleData, assumptions, Weights.EVEN, null, List.of()).withDialect(dialect);
    }
}
