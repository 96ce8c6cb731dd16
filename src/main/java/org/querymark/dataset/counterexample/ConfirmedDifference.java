package org.querymark.dataset.counterexample;

import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Difference;

/** A difference on a database that PostgreSQL has confirmed. */
public record ConfirmedDifference(MemoryDatabase database, Difference difference) {}
