package org.querymark.statement;

import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;
import org.querymark.schema.TableName;

/**
 * What the two results of a counterexample are, where the answer is no query.
 *
 * @param table the one whose rows they are
 * @param before its rows before the answer ran, if they are {@link Kind#ROWS_LEFT} and it was there
 * @param tried statements that tell the two definitions apart; empty if there are none
 */
public record Observation(
        Kind kind, TableName table, @Nullable Rows before, String tried) {
    public enum Kind {
        /** The rows that the model answer and the answer leave. */
        ROWS_LEFT,
        /** The rows after statements were tried on the tables that each has defined. */
        TRIAL,
        /** Likewise, but the model answer's table refuses the last statement. */
        REFUSAL,
        /** The part of each definition that differs. */
        DEFINITION
    }

    public static Observation ofRowsLeft(TableName table, @Nullable Rows before) {
        return new Observation(Kind.ROWS_LEFT, table, before, "");
    }

    /** What the reader is looking at. */
    public String sentence() {
        return switch (kind) {
            case ROWS_LEFT -> "These are the rows before the answer runs. Afterwards:";
            case TRIAL -> "The answer is run, and then these statements.";
            case REFUSAL ->
                "The answer is run, and then these statements. The last one must be refused, but it is not.";
            case DEFINITION -> "This part of the definition differs.";
        };
    }

    /** What stands before the words of an error. */
    public String failure() {
        return kind == Kind.ROWS_LEFT
                ? "The answer fails on these rows:"
                : "The last statement must be taken, but it is refused:";
    }

    public String expectedTitle() {
        return table + (kind == Kind.DEFINITION ? ", as it should be defined" : ", as it should be left");
    }

    public String actualTitle() {
        return table + (kind == Kind.DEFINITION ? ", as the answer defines it" : ", as the answer leaves it");
    }
}
