package org.querymark.canonical;

import org.querymark.query.Query;

/** One rule that fired, and the whole query after it. */
public record Step(String rule, Query query) {}
