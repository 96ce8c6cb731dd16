package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.TableFunction;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.parse.lex.Cursor;
import org.querymark.parse.reader.Namespace.Field;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.FunctionScan;
import org.querymark.query.Functions;
import org.querymark.query.Query;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.TableScan;
import org.querymark.query.Typing;
import org.querymark.query.ViewScan;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.View;

/** Reads one table, view, WITH table, subquery or function of a FROM clause, with its alias. */
final class SourceReader {
    private record Alias(
            String name, List<String> columns, @Nullable Span span) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;
    private final Namespace before;
    private final int start;

    /** {@code before} holds the names that a lateral item may read. */
    SourceReader(Reading reading, Scope scope, Namespace before) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.before = before;
        this.start = cursor.index();
    }

    /** JSqlParser takes some parentheses around a subquery for those around a join. */
    static boolean isSubquery(FromItem item) {
        if (item instanceof ParenthesedFromItem group) {
            return (group.getJoins() == null || group.getJoins().isEmpty()) && isSubquery(group.getFromItem());
        }
        return item instanceof net.sf.jsqlparser.statement.select.Select;
    }

    FromReader.Item read(FromItem item) {
        boolean lateral = cursor.accept("lateral");
        if (item instanceof TableFunction function) {
            return function(function);
        }
        if (!isSubquery(item)) {
            return named();
        }
        Query query = subquery(item, new QueryReader(reading, lateral ? scope.inner(before) : scope));
        Alias alias = alias("");
        return item(
                new DerivedTable(reading.ids.next(), query, alias.name(), alias.columns(), lateral),
                query.columnNames(),
                alias,
                null);
    }

    private Query subquery(FromItem item, QueryReader queries) {
        if (item instanceof ParenthesedSelect select) {
            return queries.parenthesised(select);
        }
        if (!(item instanceof ParenthesedFromItem group)) {
            return queries.read((net.sf.jsqlparser.statement.select.Select) item);
        }
        int open = cursor.index();
        cursor.expect("(");
        Query query = subquery(group.getFromItem(), queries);
        cursor.expect(")");
        reading.places.put(query, SourceMap.Part.PARENTHESES, cursor.since(open));
        return query;
    }

    private FromReader.Item function(TableFunction function) {
        Expression read = new ExpressionReader(reading, scope.inner(before)).read(function.getFunction());
        if (!(read instanceof FunctionCall call)
                || !Functions.isSetReturning(call.name())
                || (call.name().equals("unnest") && call.arguments().size() > 1)) {
            throw cursor.refusal("The columns of this function are not known.");
        }
        Alias alias = alias(call.name());
        List<String> columns = List.of(
                alias.columns().isEmpty() ? alias.name() : alias.columns().get(0));
        return item(new FunctionScan(reading.ids.next(), call, alias.name(), columns), columns, alias, null);
    }

    private FromReader.Item named() {
        if (!cursor.peek().isName()) {
            throw cursor.unexpected();
        }
        String first = cursor.label();
        boolean qualified = cursor.accept(".");
        String name = qualified ? cursor.label() : first;
        Span written = cursor.since(start);
        Alias alias = alias(name);
        Optional<Scope.WithTable> common = qualified ? Optional.empty() : scope.withTable(name);
        if (common.isPresent()) {
            return common(common.get(), alias);
        }
        Optional<TableName> resolved =
                qualified ? Optional.of(new TableName(first, name)) : reading.schema.resolve(name);
        Optional<View> view = resolved.flatMap(reading.schema::view);
        Table table = resolved.flatMap(reading.schema::table)
                .or(() -> view.map(View::asTable))
                .orElseThrow(
                        () -> new UnreadableQueryException(new Problem("There is no table `" + name + "`.", written)));
        int id = reading.ids.next();
        Source source = view.<Source>flatMap(
                        found -> TreeReader.tryRead(AnswerText.of(found.definition()), reading.schema)
                                .map(definition -> new ViewScan(id, found, definition.query(), alias.name())))
                .orElseGet(() -> new TableScan(id, table, alias.name()));
        return item(
                source,
                table.columns().stream().map(Column::name).toList(),
                alias,
                alias.span() == null ? table.name().schema() : null);
    }

    private FromReader.Item common(Scope.WithTable table, Alias alias) {
        table.readEarly.run();
        Query shape = table.shape;
        if (shape == null) {
            throw cursor.refusal("`" + table.name + "` reads itself before any branch has given it columns.");
        }
        table.used = true;
        List<String> columns = new ArrayList<>(shape.columnNames());
        for (int i = 0; i < Math.min(columns.size(), table.columnAliases.size()); i++) {
            columns.set(i, table.columnAliases.get(i));
        }
        List<SqlType> types = shape.columnTypes().stream().map(Typing::settled).toList();
        return item(new CommonTableScan(reading.ids.next(), table.id, types, alias.name()), columns, alias, null);
    }

    private Alias alias(String otherwise) {
        int aliasStart = cursor.index();
        if (!cursor.accept("as") && !cursor.peek().isName()) {
            return new Alias(otherwise, List.of(), null);
        }
        return new Alias(cursor.label(), cursor.labels(), cursor.since(aliasStart));
    }

    private FromReader.Item item(Source source, List<String> columnNames, Alias alias, @Nullable String schema) {
        reading.placed(source, start);
        if (alias.span() != null) {
            reading.places.put(source, SourceMap.Part.ALIAS, alias.span());
        }
        List<Field> fields = source.columns().stream()
                .map(column -> new Field(columnNames.get(column.index()), column))
                .toList();
        return new FromReader.Item(
                source,
                Namespace.of(new Namespace.Range(schema, alias.name(), renamed(fields, alias.columns(), cursor))));
    }

    static List<Field> renamed(List<Field> fields, List<String> aliases, Cursor cursor) {
        if (aliases.size() > fields.size()) {
            throw cursor.refusal("The alias names more columns than there are.");
        }
        return IntStream.range(0, fields.size())
                .mapToObj(i -> i < aliases.size()
                        ? new Field(aliases.get(i), fields.get(i).value())
                        : fields.get(i))
                .toList();
    }
}
