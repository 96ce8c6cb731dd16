package org.querymark.dataset;

import org.querymark.sandbox.Difference;

/** A difference on a draft that PostgreSQL has confirmed. */
record Find(Draft draft, Difference difference) {}
