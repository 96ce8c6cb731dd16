package org.querymark.statement.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Span;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/**
 * The query that stands for a statement, made of the statement's own words: the rows that an INSERT adds, the rows that
 * a DELETE takes, or the rows that an UPDATE touches with their new values. Two statements of one kind on one table
 * leave the same table wherever these agree.
 */
public final class ChangeQuery {
    private final Change change;
    private final List<String> columns;
    private final List<@Nullable Phrase> values;
    private final Patchwork text;

    /** Where the query gives a column as it is, since the statement does not set it. */
    private final Map<Span, String> unset = new LinkedHashMap<>();

    /** For an UPDATE, {@code values} has what each of the columns is set to, or null. */
    private ChangeQuery(Change change, List<String> columns, List<@Nullable Phrase> values) {
        this.change = change;
        this.columns = columns;
        this.values = values;
        Span whole = change.statement().span();
        text = new Patchwork(change.statement().text())
                .copy(change.with())
                .add(change.with().isEmpty() ? "" : " ", whole);
        if (change.verb() == Change.Verb.INSERT) {
            text.copy(change.source());
            return;
        }
        text.add("SELECT DISTINCT " + identity(), whole);
        for (int i = 0; i < columns.size(); i++) {
            Phrase value = values.get(i);
            text.add(", ", whole);
            if (value != null) {
                text.copy(value);
            } else {
                int start = text.text().length();
                text.add(qualified(columns.get(i)), assignments());
                unset.put(new Span(start, text.text().length()), columns.get(i));
            }
        }
        text.add(" FROM ", whole)
                .copy(change.target())
                .add(change.source().isEmpty() ? "" : ", ", whole)
                .copy(change.source());
        text.add(change.where().isEmpty() ? "" : " WHERE ", whole).copy(change.where());
    }

    /**
     * The query with the new values of these columns.
     *
     * @param renamed for some of them, the column that the statement sets in their place
     */
    public static ChangeQuery of(Change change, List<String> columns, Map<String, String> renamed) {
        List<String> set = change.verb() == Change.Verb.UPDATE ? columns : List.of();
        List<@Nullable Phrase> values = new ArrayList<>();
        for (String column : set) {
            int index = change.columnNames().indexOf(renamed.getOrDefault(column, column));
            values.add(index < 0 ? null : change.values().get(index));
        }
        return new ChangeQuery(change, set, values);
    }

    /** Rows without a key that are alike fare alike, so it does not matter how often each comes. */
    private List<String> identifying() {
        Table table = change.table();
        return table.primaryKey().map(Key::columns).orElseGet(() -> Lists.map(table.columns(), Column::name));
    }

    private String identity() {
        return String.join(", ", Lists.map(identifying(), this::qualified));
    }

    private String qualified(String column) {
        return change.alias() + "." + Identifiers.quote(column);
    }

    private Span assignments() {
        return change.columns()
                .get(0)
                .span()
                .cover(change.values().get(change.values().size() - 1).span());
    }

    public Patchwork text() {
        return text;
    }

    /**
     * The same statement as other queries, for proofs. An UPDATE is also the table that it leaves, where it does not
     * matter whether a row is passed over or is set to what it was. An INSERT has its columns in the given order.
     */
    public List<String> forms(List<String> order) {
        if (change.verb() == Change.Verb.INSERT && !order.equals(change.columnNames())) {
            Function<List<String>, String> list = names -> String.join(", ", Lists.map(names, Identifiers::quote));
            return List.of("WITH querymark_rows (" + list.apply(change.columnNames()) + ") AS (" + text.text()
                    + ") SELECT " + list.apply(order) + " FROM querymark_rows");
        } else if (change.verb() != Change.Verb.UPDATE
                || change.where().isEmpty()
                || !change.source().isEmpty()) {
            return List.of(text.text());
        }
        StringBuilder left = new StringBuilder(change.with().sql() + " SELECT DISTINCT " + identity());
        for (int i = 0; i < columns.size(); i++) {
            Phrase value = values.get(i);
            String old = qualified(columns.get(i));
            left.append(", ")
                    .append(
                            value == null
                                    ? old
                                    : "CASE WHEN " + change.where().sql() + " THEN " + value.sql() + " ELSE " + old
                                            + " END");
        }
        return List.of(text.text(), left + " FROM " + change.target().sql());
    }

    /** The column that the statement does not set, if the span of the query is in its place. */
    public Optional<String> unsetAt(@Nullable Span span) {
        return unset.entrySet().stream()
                .filter(each -> span != null
                        && each.getKey().start() <= span.start()
                        && span.end() <= each.getKey().end())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** What an edited text of this query sets the column to. */
    public String valueIn(Phrase edited, String column) {
        int select = edited.verbAt();
        Phrase item = edited.part(select + (edited.has(select + 1, "distinct") ? 2 : 1), edited.find(select, "from"))
                .items()
                .get(identifying().size() + columns.indexOf(column));
        return item.part(0, item.find(0, "as")).sql();
    }

    /** The splices that make the statement say what an edited text of this query says; nothing if none can. */
    public Optional<List<Splice>> splicesFor(Phrase edited) {
        if (change.verb() == Change.Verb.INSERT) {
            int rows = change.with().isEmpty() ? 0 : edited.verbAt();
            return Optional.of(List.of(
                    with(edited.part(0, rows)),
                    new Splice(change.source().span(), edited.from(rows).sql())));
        }
        int select = edited.verbAt();
        int from = edited.find(select, "from");
        int where = edited.find(from, "where");
        Phrase tables = edited.part(from + 1, where);
        Phrase target = tables.part(0, tables.find(0, ","));
        if (!edited.has(select, "select")
                || target.isEmpty()
                || target.size() > target.afterName(0) + 2
                || !target.token(target.afterName(0) - 1)
                        .value()
                        .equals(change.table().name().name())
                || edited.find(select, "group", "having", "order", "limit", "union", "intersect", "except")
                        < edited.size()
                || edited.part(select, from).items().size() != identifying().size() + columns.size()) {
            return Optional.empty();
        }
        List<Splice> splices = new ArrayList<>(List.of(with(edited.part(0, select))));
        // SQLite takes the alias of a changed table only after AS.
        boolean bare = target.size() == target.afterName(0) + 1
                && !target.spelling().equals(change.target().spelling());
        splices.add(new Splice(
                change.target().span(),
                bare
                        ? target.part(0, target.size() - 1).sql() + " AS "
                                + target.from(target.size() - 1).sql()
                        : target.sql()));
        int end = change.values().isEmpty()
                ? change.target().span().end()
                : assignments().end();
        for (int i = 0; i < columns.size(); i++) {
            Phrase old = values.get(i);
            String column = columns.get(i);
            String value = valueIn(edited, column);
            if (old != null) {
                splices.add(new Splice(old.span(), value));
            } else if (!value.equals(qualified(column))) {
                splices.add(Splice.at(end, ", " + Identifiers.quote(column) + " = " + value));
            }
        }
        splices.add(clause(
                change.source(),
                end,
                change.verb() == Change.Verb.UPDATE ? "FROM" : "USING",
                tables.from(target.size() + 1)));
        splices.add(clause(
                change.where(),
                change.source().isEmpty() ? end : change.source().span().end(),
                "WHERE",
                edited.from(where + 1)));
        return Optional.of(splices);
    }

    private Splice with(Phrase edited) {
        int start = change.statement().span().start();
        return change.with().isEmpty()
                ? Splice.at(start, edited.isEmpty() ? "" : edited.sql() + " ")
                : new Splice(change.with().span(), edited.sql());
    }

    /** {@code end} is where the clause before it ends. */
    private static Splice clause(Phrase old, int end, String keyword, Phrase edited) {
        if (old.isEmpty()) {
            return Splice.at(end, edited.isEmpty() ? "" : " " + keyword + " " + edited.sql());
        }
        return edited.isEmpty()
                ? new Splice(new Span(end, old.span().end()), "")
                : new Splice(old.span(), edited.sql());
    }
}
