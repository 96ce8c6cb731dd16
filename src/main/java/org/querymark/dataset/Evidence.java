package org.querymark.dataset;

import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;

/** A database, and how PostgreSQL found an answer to differ from a model answer on it. */
public record Evidence(Dataset rows, Difference difference) {}
