package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.query.Span;
import org.querymark.schema.TableName;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/** Where a valid script's text says what of its tables. Parts of a rarer form are passed over. */
final class WrittenTables {
    private static final String[] CLAUSES = {
        "constraint", "not", "null", "primary", "unique", "check", "references", "default", "generated", "collate", "as"
    };

    /**
     * One part of a definition.
     *
     * @param columns those that it is about; for a check, none
     * @param text without the name of its constraint
     * @param whole what has to go if it goes: with its name, its comma, or all its statement
     * @param inline whether it stands in the definition of its column
     */
    record Clause(Aspect aspect, String table, List<String> columns, Phrase text, Span whole, boolean inline) {}

    private final Script script;
    private final List<Clause> clauses = new ArrayList<>();

    WrittenTables(Script script) {
        this.script = script;
        for (Phrase statement : script.statements()) {
            String object = Script.object(statement);
            int rest = statement.afterName(Script.nameAt(statement));
            if (object.equals("table") && statement.has(0, "create")) {
                clauses.add(new Clause(
                        Aspect.TABLE, Script.subject(statement), List.of(), statement, whole(statement), false));
                elements(
                        statement,
                        statement.has(rest, "(") ? statement.inside(rest).items() : List.of());
            } else if (object.equals("table") && statement.has(0, "alter")) {
                elements(statement, statement.from(rest).items());
            } else if (object.equals("index") && statement.has(0, "create")) {
                int table = statement.afterName(statement.find(0, "on") + 1) - 1;
                clauses.add(new Clause(
                        statement.has(1, "unique") ? Aspect.KEY : Aspect.INDEX,
                        statement.token(table).value(),
                        listed(statement),
                        statement,
                        whole(statement),
                        false));
            }
        }
    }

    List<Clause> of(Aspect aspect, TableName table) {
        return Lists.filter(
                clauses, clause -> clause.aspect() == aspect && clause.table().equals(table.name()));
    }

    /** The last that is about this column alone. */
    Optional<Clause> of(Aspect aspect, TableName table, String column) {
        return of(aspect, table).stream()
                .filter(clause -> clause.columns().equals(List.of(column)))
                .reduce((earlier, later) -> later);
    }

    /** What stands in the brackets of the table's CREATE. */
    Optional<Phrase> elementsOf(TableName table) {
        return of(Aspect.TABLE, table).stream()
                .map(Clause::text)
                .filter(statement -> statement.has(statement.afterName(Script.nameAt(statement)), "("))
                .map(statement -> statement.inside(statement.afterName(Script.nameAt(statement))))
                .filter(inside -> !inside.isEmpty())
                .findFirst();
    }

    /** The table's name, in the first statement that is about it. */
    Optional<Span> nameOf(TableName table) {
        return script.statements().stream()
                .filter(each -> Script.object(each).equals("table")
                        && !each.has(0, "drop")
                        && Script.subject(each).equals(table.name()))
                .findFirst()
                .map(each -> each.token(each.afterName(Script.nameAt(each)) - 1).span());
    }

    private Span whole(Phrase statement) {
        Span span = statement.span();
        return new Span(span.start(), span.end() + (script.text().startsWith(";", span.end()) ? 1 : 0));
    }

    private void elements(Phrase statement, List<Phrase> items) {
        String table = Script.subject(statement);
        for (int i = 0; i < items.size(); i++) {
            Phrase item = items.get(i);
            if (!item.isEmpty()) {
                boolean alters = statement.has(0, "alter");
                Span whole = alters && items.size() == 1
                        ? whole(statement)
                        : Splice.removing(items, i, i > 0).span();
                if (alters) {
                    action(table, item, whole);
                } else {
                    element(table, item, whole);
                }
            }
        }
    }

    private void action(String table, Phrase action, Span whole) {
        int start = action.has(1, "column") ? 2 : 1;
        Phrase rest = action.from(
                start + (action.has(start, "if", "not", "exists") ? 3 : action.has(start, "if", "exists") ? 2 : 0));
        List<String> column = List.of(rest.token(0).value());
        if (action.has(0, "add")) {
            element(table, rest, whole);
        } else if (action.has(0, "drop") && !rest.has(0, "constraint")) {
            clauses.add(new Clause(Aspect.DROPPED_COLUMN, table, column, action, whole, false));
        } else if (rest.has(1, "set", "not", "null") || rest.has(1, "set", "default")) {
            clauses.add(new Clause(
                    rest.has(2, "not") ? Aspect.NOT_NULL : Aspect.DEFAULT, table, column, rest.from(2), whole, false));
        } else if (rest.has(1, "type") || rest.has(1, "set", "data", "type")) {
            clauses.add(new Clause(
                    Aspect.TYPE,
                    table,
                    column,
                    rest.part(rest.find(1, "type") + 1, rest.find(1, "using")),
                    whole,
                    false));
        }
    }

    private void element(String table, Phrase element, Span whole) {
        Phrase rule = element.from(element.has(0, "constraint") ? 2 : 0);
        if (rule.token(0).isAny("primary", "unique", "foreign", "check")) {
            clauses.add(new Clause(
                    aspectOf(rule), table, rule.has(0, "check") ? List.of() : listed(rule), rule, whole, false));
            return;
        }
        List<String> column = List.of(element.token(0).value());
        clauses.add(new Clause(Aspect.COLUMN, table, column, element, whole, false));
        int start = nextClause(element, 1);
        if (start > 1) {
            clauses.add(new Clause(
                    Aspect.TYPE,
                    table,
                    column,
                    element.part(1, start),
                    element.part(1, start).span(),
                    true));
        }
        while (start < element.size()) {
            int named = element.has(start, "constraint") ? start + 2 : start;
            int end = nextClause(element, named + 1);
            Phrase text = element.part(named, end);
            clauses.add(new Clause(
                    aspectOf(text),
                    table,
                    text.has(0, "check") ? List.of() : column,
                    text,
                    new Span(
                            element.token(start - 1).span().end(),
                            element.token(end - 1).span().end()),
                    true));
            start = end;
        }
    }

    /** Some of the words that start a clause also stand within one, as in SET NULL and BY DEFAULT AS IDENTITY. */
    private static int nextClause(Phrase element, int from) {
        int at = element.find(from, CLAUSES);
        while (at < element.size()
                && (element.token(at - 1).isAny("not", "set", "by", "default", "always")
                        || element.has(at, "not", "deferrable"))) {
            at = element.find(at + 1, CLAUSES);
        }
        return at;
    }

    private static Aspect aspectOf(Phrase clause) {
        return switch (clause.token(0).value()) {
            case "primary", "unique" -> Aspect.KEY;
            case "foreign", "references" -> Aspect.FOREIGN_KEY;
            case "check" -> Aspect.CHECK;
            case "not" -> Aspect.NOT_NULL;
            case "default" -> Aspect.DEFAULT;
            case "generated" -> clause.names().contains("identity") ? Aspect.DEFAULT : Aspect.OTHER;
            default -> Aspect.OTHER;
        };
    }

    /** The names in its first brackets. */
    private static List<String> listed(Phrase clause) {
        return Lists.map(
                clause.inside(clause.find(0, "(")).items(),
                item -> item.token(0).value());
    }
}
