package org.querymark.course.question;

import java.util.List;
import org.querymark.dataset.Finding;
import org.querymark.dataset.Mutant;
import org.querymark.sandbox.Dataset;

/**
 * What the checks of a question found.
 *
 * @param datasets those that were generated from its model answers
 * @param survivors the mutants that none of those kills; empty if that is not on record
 */
public record QuestionReport(List<Finding> findings, List<Dataset> datasets, List<Survivor> survivors) {
    /** A model answer with a mistake made in it, which is stored with the datasets that miss it. */
    public record Survivor(String mistake, String sql) {
        static Survivor of(Mutant mutant) {
            return new Survivor("An answer that " + mutant.description(), mutant.sql());
        }
    }

    public QuestionReport {
        findings = List.copyOf(findings);
        datasets = List.copyOf(datasets);
        survivors = List.copyOf(survivors);
    }
}
