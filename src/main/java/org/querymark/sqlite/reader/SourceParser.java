package org.querymark.sqlite.reader;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.parse.Problem;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Literal;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.TableScan;
import org.querymark.query.Typing;
import org.querymark.query.ViewScan;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.View;
import org.querymark.sqlite.text.Affinity;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.support.Lists;

/** Reads one table, view, WITH table or subquery of a FROM clause, with its alias. */
final class SourceParser {
    private final Reading reading;
    private final Cursor cursor;
    private final Names names;

    SourceParser(Reading reading, Names names) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
    }

    /** Adds its columns to {@code fields}. */
    Source read(List<Names.Field> fields) {
        int start = cursor.index();
        Found found = cursor.at("(") ? subquery() : named();
        int aliasStart = cursor.index();
        Optional<String> alias = reading.alias();
        Source source =
                reading.placed(found.source.renamed(found.source.id(), alias.orElse(found.source.alias())), start);
        if (alias.isPresent()) {
            reading.places.put(source, SourceMap.Part.ALIAS, cursor.since(aliasStart));
        }
        Set<String> taken = new HashSet<>();
        for (ColumnRef column : source.columns()) {
            // Of two columns with one name, the first keeps it.
            String name = found.names.get(column.index());
            fields.add(new Names.Field(
                    source.alias(),
                    taken.add(name) ? name : name + ":" + column.index(),
                    found.columns.get(column.index()).with(column),
                    false));
        }
        return source;
    }

    private record Found(Source source, List<String> names, List<Value> columns) {}

    private Found subquery() {
        Result result = new CompoundParser(reading, names).parenthesised();
        return new Found(new DerivedTable(reading.ids.next(), result.query(), ""), result.names(), result.columns());
    }

    private Found named() {
        int start = cursor.index();
        String first = reading.name();
        boolean qualified = cursor.accept(".");
        String name = qualified ? reading.name() : first;
        Optional<Names.WithTable> common = qualified ? Optional.empty() : names.table(name);
        if (common.isPresent()) {
            return common(common.get(), name);
        }
        TableName tableName = TableName.of(name);
        return reading.schema
                .table(tableName)
                .map(this::table)
                .or(() -> reading.schema.view(tableName).map(this::view))
                .orElseThrow(() -> new UnreadableQueryException(
                        new Problem("There is no table `" + name + "`.", cursor.since(start))));
    }

    private Found table(Table table) {
        List<Value> columns = Lists.map(
                table.columns(),
                column -> new Value(Literal.NULL, Storage.of(column.type()), Affinity.of(column.writtenType())));
        return new Found(
                new TableScan(reading.ids.next(), table, table.name().name()),
                Lists.map(table.columns(), Column::name),
                columns);
    }

    private Found view(View view) {
        if (reading.views.contains(view.name())) {
            throw cursor.refusal("The view `" + view.name() + "` reads itself.");
        }
        try {
            Result definition = SqliteReader.result(new Reading(
                    view.definition(),
                    SqliteLexer.tokens(view.definition()),
                    reading.schema,
                    Lists.plus(reading.views, view.name())));
            return new Found(
                    new ViewScan(
                            reading.ids.next(),
                            view,
                            definition.query(),
                            view.name().name()),
                    Lists.map(view.columns(), Column::name),
                    definition.columns());
        } catch (UnreadableQueryException opaque) {
            return table(view.asTable());
        }
    }

    private Found common(Names.WithTable table, String name) {
        table.read.run();
        Result shape = table.shape;
        if (shape == null) {
            throw cursor.refusal("`" + name + "` reads itself before any branch has given it columns.");
        }
        if (!table.columnAliases.isEmpty()
                && table.columnAliases.size() != shape.names().size()) {
            throw cursor.refusal("`" + name + "` has another number of columns than it names.");
        }
        table.used = true;
        List<SqlType> types = Lists.map(shape.query().columnTypes(), Typing::settled);
        return new Found(
                new CommonTableScan(reading.ids.next(), table.id, types, name),
                table.columnAliases.isEmpty() ? shape.names() : table.columnAliases,
                shape.columns());
    }
}
