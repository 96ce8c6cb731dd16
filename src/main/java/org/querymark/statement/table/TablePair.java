package org.querymark.statement.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.parse.Syntax;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.text.Phrase;
import org.querymark.support.Lists;

/** One table as a model answer and as an answer define it. */
record TablePair(TableDefinition wanted, TableDefinition given) {
    /** The tables that both have. */
    static List<TablePair> of(List<TableDefinition> wanted, List<TableDefinition> given) {
        return wanted.stream()
                .flatMap(table -> given.stream()
                        .filter(other -> other.name().equals(table.name()))
                        .map(other -> new TablePair(table, other)))
                .toList();
    }

    /** A database of one table. */
    static Schema schemaOf(Table table, Dialect dialect) {
        return new Schema(List.of(table), List.of(), List.of(TableName.DEFAULT_SCHEMA), List.of(), Set.of(), dialect);
    }

    TableName name() {
        return wanted.name();
    }

    /** Those that both have, in the model answer's order. */
    List<String> columns() {
        return Lists.filter(
                Lists.map(wanted.table().columns(), Column::name),
                column -> given.table().indexOf(column) >= 0);
    }

    /** Those that an INSERT may fill. */
    List<String> plainColumns() {
        return Lists.filter(columns(), column -> both(column).noneMatch(Column::generated));
    }

    Stream<Column> both(String column) {
        return Stream.of(wanted.table().column(column), given.table().column(column));
    }

    boolean takesNull(String column) {
        return both(column).allMatch(Column::nullable);
    }

    /** The model answer's, then the answer's. */
    List<ForeignKey> foreignKeys() {
        return Lists.concat(wanted.table().foreignKeys(), given.table().foreignKeys());
    }

    List<Check> checks() {
        return Lists.concat(wanted.table().checks(), given.table().checks());
    }

    /** The columns that an expression names, in the model answer's order. */
    List<String> columnsOf(String expression, Dialect dialect) {
        return columnsOf(new Phrase(expression, Syntax.of(dialect).tokens(expression)));
    }

    /** A type or a function may have a column's name. */
    List<String> columnsOf(Phrase expression) {
        Set<String> names = IntStream.range(0, expression.size())
                .filter(i -> expression.hasName(i)
                        && !expression.has(i - 1, "::")
                        && !expression.token(i + 1).isAny("(", "."))
                .mapToObj(i -> expression.token(i).value())
                .collect(Collectors.toSet());
        return Lists.filter(columns(), names::contains);
    }
}
