package org.querymark.canonical.rewrite;

/** How hazardous the part of a query may be that a rule rewrites. */
public enum Tolerance {
    /** Nothing in it can fail, except in a block's select list, which is worked out for the same rows afterwards. */
    NO_FAILURES,
    /** It may fail, as a division may: the rule works out nothing on rows other than before, and drops no such part. */
    FAILURES,
    /** It may be volatile, unknown or ill-formed: the rule needs no facts, and neither drops nor repeats a part. */
    ANYTHING
}
