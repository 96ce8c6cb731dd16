package org.querymark.mistake;

/** The families of mistakes, from the least grave. */
public enum Severity {
    /** The answer is right on the data that people take for granted. */
    EDGE_CASE("Edge cases"),
    /** The answer does not run as it is written. */
    SYNTAX("Syntax and names"),
    SLIP("Slips"),
    OMISSION("Omissions"),
    CONCEPT("Concepts"),
    /** What the question is about is not there. */
    CORE("The core is missing"),
    /** The instructor asked for something besides the rows. */
    REQUIREMENT("Requirements");

    private final String label;

    Severity(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
