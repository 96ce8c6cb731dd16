package org.querymark.dataset;

/** A kind of mistake that datasets are meant to bring out. */
public enum Mistake {
    JOIN_KIND("join kind"),
    MISSING_JOIN("missing join"),
    EXTRA_JOIN("extra join"),
    MISSING_CONDITION("missing condition"),
    EXTRA_CONDITION("extra condition"),
    COMPARISON("comparison"),
    CONNECTIVE("AND, OR or NOT"),
    LIKE("LIKE"),
    NULLS("NULLs"),
    DUPLICATES("duplicates"),
    AGGREGATE("aggregate"),
    GROUPING("grouping"),
    SUBQUERY("subquery"),
    SET_OPERATOR("set operator"),
    ORDER("order or limit"),
    EXPRESSION("expression"),
    EMPTY_TABLE("empty table");

    private final String label;

    Mistake(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
