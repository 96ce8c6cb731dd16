package org.querymark.statement.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/**
 * The clauses of an INSERT, UPDATE or DELETE of a table. A clause that it does not have is empty, and none has its
 * keyword. RETURNING changes nothing, and is left out.
 *
 * @param mode the words after the verb that say what to do about a conflict, as in {@code OR IGNORE}
 * @param target the table with its alias
 * @param columns those that an INSERT lists, or an UPDATE sets
 * @param values what an UPDATE sets them to
 * @param source the rows of an INSERT; the further tables of an UPDATE or DELETE
 * @param tail such as ON CONFLICT, with its keywords
 */
public record Change(
        Phrase statement,
        Verb verb,
        Phrase with,
        Phrase mode,
        Table table,
        Phrase target,
        List<Phrase> columns,
        List<Phrase> values,
        Phrase source,
        Phrase where,
        Phrase tail) {
    public enum Verb {
        INSERT,
        UPDATE,
        DELETE
    }

    /** Nothing for any other statement, and for one of a rarer form, which is then graded by its results alone. */
    public static Optional<Change> of(Phrase whole, Schema schema) {
        Phrase statement = whole.part(0, whole.find(whole.verbAt(), "returning"));
        int verb = statement.verbAt();
        int next = statement.has(verb + 1, "or") ? verb + 3 : verb + 1;
        Phrase with = statement.part(0, verb);
        Phrase mode = statement.has(verb, "replace") ? statement.part(verb, next) : statement.part(verb + 1, next);
        int name = statement.has(verb, "update") ? next : next + 1;
        int end = statement.afterName(name);
        Optional<TableName> resolved = end == name + 1
                ? schema.resolve(statement.token(name).value())
                : Optional.of(new TableName(
                        statement.token(name).value(), statement.token(name + 2).value()));
        Table table = resolved.flatMap(schema::table).orElse(null);
        // A WITH table of that name would be read by the query, though the statement changes the real one.
        if (table == null
                || !statement.hasName(name)
                || IntStream.range(0, verb)
                        .anyMatch(i -> with.token(i).value().equals(table.name().name())
                                && with.token(i + 1).isAny("as", "(")
                                && with.token(i - 1).isAny("with", "recursive", ","))) {
            return Optional.empty();
        }
        boolean inserts = statement.token(verb).isAny("insert", "replace");
        end += statement.has(end, "as")
                ? 2
                : !inserts && statement.token(end).isName() && !statement.has(end, "set") ? 1 : 0;
        Phrase none = statement.part(0, 0);
        Change head = new Change(
                whole,
                inserts ? Verb.INSERT : statement.has(verb, "update") ? Verb.UPDATE : Verb.DELETE,
                with,
                mode,
                table,
                statement.part(name, end),
                List.of(),
                List.of(),
                none,
                none,
                none);
        Phrase rest = statement.from(end);
        if (inserts && statement.has(next, "into")) {
            return head.inserting(rest);
        } else if (statement.has(verb, "update") && rest.has(0, "set")) {
            int clauses = rest.find(1, "from", "where", "order", "limit");
            List<Phrase> items = rest.part(1, clauses).items();
            return items.isEmpty()
                            || !items.stream().allMatch(item -> item.hasName(0) && item.has(1, "=") && item.size() > 2)
                    ? Optional.empty()
                    : head.filtering(
                            Lists.map(items, item -> item.part(0, 1)),
                            Lists.map(items, item -> item.from(2)),
                            rest.from(clauses),
                            "from");
        }
        return statement.has(verb, "delete", "from")
                ? head.filtering(List.of(), List.of(), rest, "using")
                : Optional.empty();
    }

    private Optional<Change> inserting(Phrase rest) {
        boolean listed = rest.has(0, "(") && !rest.token(1).isAny("select", "with", "values", "(");
        List<Phrase> names = listed ? rest.inside(0).items() : List.of();
        int start = listed ? rest.after(0) : 0;
        int end = rest.find(start, "on");
        while (end < rest.size() && !rest.has(end + 1, "conflict")) {
            end = rest.find(end + 1, "on");
        }
        return end == start || !names.stream().allMatch(each -> each.size() == 1 && each.hasName(0))
                ? Optional.empty()
                : Optional.of(new Change(
                        statement,
                        verb,
                        with,
                        mode,
                        table,
                        target,
                        names,
                        values,
                        rest.part(start, end),
                        where,
                        rest.from(end)));
    }

    private Optional<Change> filtering(List<Phrase> names, List<Phrase> given, Phrase rest, String joins) {
        int condition = rest.find(0, "where", "order", "limit");
        int end = rest.find(condition, "order", "limit");
        boolean whole = (condition == 0 || (rest.has(0, joins) && condition > 1))
                && end != condition + 1
                && names.stream().map(each -> each.token(0).value()).distinct().count() == names.size();
        return whole
                ? Optional.of(new Change(
                        statement,
                        verb,
                        with,
                        mode,
                        table,
                        target,
                        names,
                        given,
                        rest.part(1, condition),
                        rest.part(condition + 1, end),
                        rest.from(end)))
                : Optional.empty();
    }

    /** The columns that get a value, in the order of the values. An INSERT without a list fills the first ones. */
    public List<String> columnNames() {
        if (verb != Verb.INSERT || !columns.isEmpty()) {
            return Lists.map(columns, column -> column.token(0).value());
        }
        int count = source.has(0, "default")
                ? 0
                : rows().isEmpty()
                        ? Integer.MAX_VALUE
                        : rows().get(0).inside(0).items().size();
        return table.columns().stream().limit(count).map(Column::name).toList();
    }

    /** The rows of INSERT ... VALUES, each with its brackets; none for any other statement. */
    public List<Phrase> rows() {
        List<Phrase> rows =
                verb == Verb.INSERT && source.has(0, "values") ? source.from(1).items() : List.of();
        return rows.stream().allMatch(row -> row.has(0, "(") && row.size() > 2 && row.after(0) == row.size())
                ? rows
                : List.of();
    }

    /** Whether it inserts the same rows whatever the database holds, or fails. */
    public boolean insertsConstants() {
        return !rows().isEmpty()
                && with.isEmpty()
                && options().isEmpty()
                && source.from(1).tokens().stream()
                        .allMatch(token -> token.kind() == Token.Kind.STRING
                                || token.kind() == Token.Kind.NUMBER
                                || token.kind() == Token.Kind.QUOTED_NAME
                                || token.isAny(
                                        "(", ")", ",", "-", "null", "true", "false", "default", "date", "timestamp"));
    }

    /** What bears on its result, and is no part of its query. */
    public String options() {
        return (mode.spelling() + " " + tail.spelling()).strip();
    }

    /** The name by which the rest of the statement knows the table. */
    public String alias() {
        return target.from(target.size() - 1).sql();
    }
}
