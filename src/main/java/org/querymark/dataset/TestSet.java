package org.querymark.dataset;

import java.util.List;
import org.querymark.sandbox.Dataset;

/**
 * A question's datasets, and how they fare against mutants of its model answers.
 *
 * @param datasets those that kill the most mutants first
 * @param killed how many mutants differ from their model answer on PostgreSQL: on one of them, or on a database that the
 *     search for a counterexample makes
 * @param equivalent how many others were proved to mean the same as their model answer, so that nothing can kill them
 * @param survivors the rest. Each either means the same without a proof, or is a wrong answer that would pass
 */
public record TestSet(List<Dataset> datasets, int killed, int equivalent, List<Mutant> survivors) {
    public TestSet {
        datasets = List.copyOf(datasets);
        survivors = List.copyOf(survivors);
    }
}
