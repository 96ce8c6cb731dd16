package org.querymark.edit;

/**
 * What one search towards one model answer found, without running anything.
 *
 * @param finished false if an exhaustive search spent its budget before it knew that nothing is cheaper
 */
public record SearchOutcome(double cost, double modelSize, boolean finished) {
    /** The share of the marks that is left, from 0 to 1. */
    public double share() {
        return modelSize == 0 ? 1 : Math.max(0, 1 - cost / modelSize);
    }
}
