package org.querymark.query;

import java.util.List;
import org.querymark.schema.SqlType;

/** Something that gives rows. */
public sealed interface Query extends Node permits Select, SetOperation, With, Values {
    /** The types of the result's columns. */
    List<SqlType> columnTypes();

    /** The names that PostgreSQL gives the result's columns. They never count when results are compared. */
    List<String> columnNames();

    default int width() {
        return columnTypes().size();
    }
}
