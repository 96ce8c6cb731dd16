package org.querymark.course.question;

import java.util.List;
import org.querymark.dataset.Finding;
import org.querymark.sandbox.Dataset;

/**
 * What the checks of a question found.
 *
 * @param datasets those that were generated from its model answers
 */
public record QuestionReport(List<Finding> findings, List<Dataset> datasets) {
    public QuestionReport {
        findings = List.copyOf(findings);
        datasets = List.copyOf(datasets);
    }
}
