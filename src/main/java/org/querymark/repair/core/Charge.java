package org.querymark.repair.core;

import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.mistake.Mistake;

/**
 * What a repair is charged as.
 *
 * @param cost before it is weighted: one wrong operator, or one missing table or column, costs 1
 * @param leaves the kind of part that the repair may leave missing. An edit that adds one serves the same idea
 */
public record Charge(
        Mistake mistake,
        Component component,
        double cost,
        @Nullable Component leaves) {
    /** The meaning is plain and only the writing is off. */
    public static final double SLIGHT = 0.5;

    /** A condition goes to another clause or another block. */
    public static final double MOVE = 2;

    /** A whole condition is added or removed. */
    public static final double CONDITION = 3;
}
