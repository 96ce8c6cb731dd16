package org.querymark.edit.draft;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.query.SourceMap;

/** The places of a query that a hint can name. */
public enum Clause {
    SELECT("select list", "what is selected", SourceMap.Part.SELECT, Component.PROJECTION),
    FROM("FROM clause", "where the rows come from", SourceMap.Part.FROM, Component.RELATION),
    ON("ON clause", "how the tables are joined", SourceMap.Part.FROM, Component.JOIN),
    WHERE("WHERE clause", "which rows are kept", SourceMap.Part.WHERE, Component.SELECTION),
    GROUP_BY("GROUP BY clause", "what one row of the result stands for", SourceMap.Part.GROUP_BY, Component.GROUP_BY),
    HAVING("HAVING clause", "which results are kept", SourceMap.Part.HAVING, Component.HAVING),
    ORDER_BY("ORDER BY clause", "the order of the rows", SourceMap.Part.ORDER_BY, Component.ORDER_BY),
    LIMIT("row limit", "the number of rows", SourceMap.Part.ORDER_BY, Component.LIMIT),
    SET_OPERATOR("set operation", "where the rows come from", SourceMap.Part.OPERATOR, Component.SET_OPERATOR);

    private final String words;
    private final String purpose;
    private final SourceMap.Part part;
    private final Component component;

    Clause(String words, String purpose, SourceMap.Part part, Component component) {
        this.words = words;
        this.purpose = purpose;
        this.part = part;
        this.component = component;
    }

    public String words() {
        return words;
    }

    /** What the clause decides, for pointing at one that is not there. */
    public String purpose() {
        return purpose;
    }

    /** What to highlight when something is missing from the clause. */
    public SourceMap.Part part() {
        return part;
    }

    /** When the clause is evaluated. */
    public int turn() {
        return List.of(FROM, ON, WHERE, GROUP_BY, HAVING, SELECT, SET_OPERATOR, ORDER_BY, LIMIT)
                .indexOf(this);
    }

    public Component component() {
        return component;
    }
}
