package org.querymark.grading;

/** How much of an edit is told. Each level includes those before it. */
public enum HintLevel {
    NONE,
    /** The place to look at. */
    WHERE,
    /** The kind of mistake. */
    WHAT,
    /** The edit itself, which may quote a model answer. */
    HOW;

    public boolean includes(HintLevel other) {
        return compareTo(other) >= 0;
    }

    public HintLevel atMost(HintLevel limit) {
        return includes(limit) ? limit : this;
    }

    public HintLevel next() {
        return switch (this) {
            case NONE -> WHERE;
            case WHERE -> WHAT;
            case WHAT, HOW -> HOW;
        };
    }
}
