package org.querymark.dataset;

import java.util.List;
import org.querymark.sandbox.Dataset;

/**
 * A question's datasets, and how they fare against mutants of its model answers.
 *
 * @param datasets the most lethal first
 * @param killed how many mutants differ from their model answer on one of them, as run on PostgreSQL
 * @param survivors the other mutants. Most mean the same as the model answer; the rest are gaps in the datasets
 */
public record TestSet(List<Dataset> datasets, int killed, List<Mutant> survivors) {
    public TestSet {
        datasets = List.copyOf(datasets);
        survivors = List.copyOf(survivors);
    }
}
