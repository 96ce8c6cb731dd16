package org.querymark.statement;

import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;

/**
 * How an answer was seen to differ from a model answer.
 *
 * @param rows the database before either ran
 */
public record StatementEvidence(Dataset rows, Observation observation, Difference difference) {}
