package org.querymark.statement;

import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.schema.TableName;

/**
 * How an answer was seen to differ from a model answer.
 *
 * @param rows the database before either ran
 * @param table the one that the difference is in, or that the failing statement is about
 * @param tried the statements that were run after both, to see what their tables do; empty if none were
 */
public record StatementEvidence(Dataset rows, TableName table, String tried, Difference difference) {}
