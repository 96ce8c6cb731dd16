package org.querymark.edit;

import java.util.Arrays;
import java.util.Optional;

/** The parts of a query that an instructor can weigh. */
public enum Component {
    RELATION("relation", "Tables"),
    SELECTION("selection", "Conditions"),
    PROJECTION("projection", "Result columns"),
    JOIN("join", "Joins"),
    WHERE_SUBQUERY("whereSubquery", "Subqueries in conditions"),
    FROM_SUBQUERY("fromSubquery", "Subqueries in FROM and WITH"),
    OUTER_QUERY("outerQuery", "The outer query"),
    GROUP_BY("groupBy", "GROUP BY"),
    HAVING("having", "HAVING"),
    SUBQUERY_CONNECTIVE("subqueryConnective", "IN, EXISTS, ALL and SOME"),
    AGGREGATE("aggregate", "Aggregates"),
    SET_OPERATOR("setOperator", "UNION, INTERSECT and EXCEPT"),
    DISTINCT("distinct", "DISTINCT"),
    ORDER_BY("orderBy", "ORDER BY"),
    LIMIT("limit", "LIMIT"),
    SYNTAX("syntax", "Syntax and spelling");

    private final String key;
    private final String label;

    Component(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name in assignment files and results. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The component with this key. XData's name for a selection, {@code predicate}, is understood too. */
    public static Optional<Component> ofKey(String key) {
        String wanted = key.equals("predicate") ? SELECTION.key : key;
        return Arrays.stream(values()).filter(each -> each.key.equals(wanted)).findFirst();
    }
}
