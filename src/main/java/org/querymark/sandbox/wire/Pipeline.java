package org.querymark.sandbox.wire;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.ParameterList;
import org.postgresql.core.Query;
import org.postgresql.core.SqlCommand;
import org.postgresql.core.v3.SqlSerializationContext;

/** Statements that the driver sends together. Unlike the driver's own composite, it lets each part keep its plan. */
final class Pipeline implements Query {
    private final Query[] parts;

    Pipeline(Query[] parts) {
        this.parts = parts;
    }

    @Override
    public Query[] getSubqueries() {
        return parts;
    }

    @Override
    public ParameterList createParameterList() {
        throw new UnsupportedOperationException("A pipeline has no parameters");
    }

    @Override
    public String toString(@Nullable ParameterList parameters) {
        return getNativeSql();
    }

    @Override
    public String toString(@Nullable ParameterList parameters, SqlSerializationContext context) {
        return getNativeSql();
    }

    @Override
    public String getNativeSql() {
        return Stream.of(parts).map(Query::getNativeSql).collect(Collectors.joining(";"));
    }

    @Override
    public SqlCommand getSqlCommand() {
        return SqlCommand.BLANK;
    }

    @Override
    public boolean isStatementDescribed() {
        return false;
    }

    @Override
    public boolean isEmpty() {
        return parts.length == 0;
    }

    @Override
    public int getBatchSize() {
        return 0;
    }

    @Override
    public @Nullable Map<String, Integer> getResultSetColumnNameIndexMap() {
        return null;
    }

    @Override
    public void close() {
        // The parts outlive the pipeline.
    }
}
