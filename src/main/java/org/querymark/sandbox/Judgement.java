package org.querymark.sandbox;

import java.util.Optional;

/** A model answer's demand on one database, what an answer did there, and how the two differ if they do. */
public record Judgement(Expectation expectation, Outcome outcome, Optional<Difference> difference) {}
