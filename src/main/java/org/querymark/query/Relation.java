package org.querymark.query;

import java.util.List;

/** An item of a FROM clause. */
public sealed interface Relation extends Node permits Source, InnerJoin, OuterJoin {
    /** The tables, views and subqueries that this item joins, from the left. */
    List<Source> sources();
}
