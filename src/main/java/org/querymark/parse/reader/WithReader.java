package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.WithItem;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.CommonTable;
import org.querymark.query.Query;

/** Reads the tables of a WITH clause. Under RECURSIVE one may read a later one, which then comes before it in the tree. */
final class WithReader {
    /** A table whose query starts at the token {@code open}, with the tables that it sees without RECURSIVE. */
    private record Definition(Scope.WithTable table, int start, int open, ParenthesedSelect query, Scope earlier) {}

    private final Reading reading;
    private final Cursor cursor;
    private final boolean recursive;
    private final Set<Integer> begun = new HashSet<>();
    private final List<CommonTable> tables = new ArrayList<>();
    private Scope scope;

    WithReader(Reading reading, Scope scope, boolean recursive) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.recursive = recursive;
    }

    /** The scope that has all tables of the clause. */
    Scope scope() {
        return scope;
    }

    List<CommonTable> read(List<WithItem<?>> items) {
        cursor.separated(items, this::heading).forEach(this::define);
        return tables;
    }

    private Definition heading(WithItem<?> item) {
        int start = cursor.index();
        Scope.WithTable table = new Scope.WithTable(reading.ids.next(), cursor.label(), cursor.labels());
        cursor.expect("as");
        cursor.accept("not");
        cursor.accept("materialized");
        if (!(item.getParenthesedStatement() instanceof ParenthesedSelect query) || !cursor.at("(")) {
            throw cursor.unexpected();
        }
        Definition definition = new Definition(table, start, cursor.index(), query, scope);
        table.readEarly = () -> define(definition);
        scope = scope.with(table);
        cursor.moveTo(cursor.partner(cursor.index()) + 1);
        return definition;
    }

    private void define(Definition definition) {
        Scope.WithTable table = definition.table();
        if (!begun.add(table.id)) {
            return;
        }
        int resume = cursor.index();
        cursor.moveTo(definition.open());
        QueryReader reader =
                recursive ? new QueryReader(reading, scope, table) : new QueryReader(reading, definition.earlier());
        Query query = reader.parenthesised(definition.query());
        table.shape = query;
        // Until here, only the table's own query can have used it.
        tables.add(reading.placed(
                new CommonTable(table.id, table.name, table.columnAliases, table.used, query), definition.start()));
        cursor.moveTo(resume);
    }
}
