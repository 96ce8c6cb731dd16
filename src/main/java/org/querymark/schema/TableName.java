package org.querymark.schema;

/** The name of a table or view, as PostgreSQL's catalog spells it. */
public record TableName(String schema, String name) implements Comparable<TableName> {
    public static final String DEFAULT_SCHEMA = "public";

    public static TableName of(String name) {
        return new TableName(DEFAULT_SCHEMA, name);
    }

    /** The name as a query writes it: quoted where it must be, and qualified outside the default schema. */
    public String sql() {
        return (schema.equals(DEFAULT_SCHEMA) ? "" : Identifiers.quote(schema) + ".") + Identifiers.quote(name);
    }

    @Override
    public int compareTo(TableName other) {
        int bySchema = schema.compareTo(other.schema);
        return bySchema != 0 ? bySchema : name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return sql();
    }
}
