package org.querymark.dataset.counterexample;

/** What the simulations expect PostgreSQL to say of an answer and a model answer on one database. */
enum Prediction {
    SAME,
    /** It depends on how PostgreSQL breaks the answer's ties. */
    BY_LUCK,
    DIFFERENT,
    UNKNOWN,
    /** One of the queries may never end. */
    TOO_LONG,
    /** The model answer never ends, or its result depends on how ties are broken: no answer may be judged by it. */
    NO_EVIDENCE
}
