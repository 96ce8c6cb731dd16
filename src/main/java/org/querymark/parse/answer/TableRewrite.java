package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.support.Lists;

/** Makes of an INSERT, UPDATE or DELETE of one of the answer's own tables the query for what it leaves there. */
final class TableRewrite {
    private final List<Token> statement;
    private final Definition old;
    private final @Nullable DeclaredTable declared;
    private final Syntax syntax;
    private final List<Token> query = new ArrayList<>();

    private TableRewrite(List<Token> statement, Definition old, @Nullable DeclaredTable declared, Syntax syntax) {
        this.statement = statement;
        this.old = old;
        this.declared = declared;
        this.syntax = syntax;
    }

    /** The name of the table that the statement changes; nothing for any other statement. */
    static Optional<Token> target(List<Token> statement) {
        Cursor cursor = new Cursor(statement);
        boolean changes = cursor.accept("insert", "into") || cursor.accept("update") || cursor.accept("delete", "from");
        return changes ? Optional.of(cursor.peek()) : Optional.empty();
    }

    /** Nothing for a statement of a rarer form, such as one with FROM or ON CONFLICT. */
    static Optional<Definition> of(
            List<Token> statement, Definition old, @Nullable DeclaredTable declared, Syntax syntax) {
        TableRewrite rewrite = new TableRewrite(statement, old, declared, syntax);
        // Within the new definition, the name still stands for the old rows.
        rewrite.words(
                "with " + String.join(" ", Lists.map(old.heading(), Token::sql)) + " (",
                old.query().get(0).span().start());
        rewrite.query.addAll(old.query());
        rewrite.words(") select");
        boolean read = Definition.isBalanced(statement)
                && (statement.get(0).is("insert")
                        ? rewrite.insert()
                        : statement.get(0).is("update") ? rewrite.update() : rewrite.delete());
        return read
                ? Optional.of(new Definition(old.start(), false, false, old.heading(), rewrite.query))
                : Optional.empty();
    }

    private void words(String sql, int place) {
        query.addAll(Token.unwritten(sql, place));
    }

    private void words(String sql) {
        words(sql, query.get(query.size() - 1).span().end());
    }

    private void bracketed(List<Token> tokens) {
        words("(");
        query.addAll(tokens);
        words(")");
    }

    private String name() {
        return old.heading().get(0).sql();
    }

    private boolean insert() {
        Optional<DeclaredTable> table = Optional.ofNullable(declared).or(() -> DeclaredTable.untyped(old));
        List<Token> rows = table.flatMap(each -> each.filledBy(statement, syntax))
                .map(Definition::query)
                .orElse(
                        table.isEmpty()
                                        && statement.size() > 3
                                        && statement.get(3).isAny("select", "values", "with")
                                ? statement.subList(3, statement.size())
                                : List.of());
        words("* from " + name() + " union all select * from");
        bracketed(rows);
        words("as added_rows");
        return !rows.isEmpty();
    }

    private boolean delete() {
        int where = Definition.find(statement, 3, "where", "using", "returning");
        words("* from " + name());
        query.addAll(statement.subList(3, where));
        words("where");
        condition(where);
        words("is not true");
        return isCondition(where);
    }

    private boolean isCondition(int where) {
        return where == statement.size() || (statement.get(where).is("where") && where + 1 < statement.size());
    }

    private void condition(int where) {
        bracketed(
                where >= statement.size() - 1
                        ? Token.unwritten(
                                "true",
                                statement.get(statement.size() - 1).span().end())
                        : statement.subList(where + 1, statement.size()));
    }

    private boolean update() {
        DeclaredTable table =
                declared != null ? declared : DeclaredTable.untyped(old).orElse(null);
        int set = Definition.find(statement, 2, "set");
        int where = Definition.find(statement, set, "where", "from", "returning");
        Map<String, List<Token>> values = new HashMap<>();
        for (int at = set + 1, end = 0; at < where; at = end + 1) {
            end = Math.min(where, Definition.find(statement, at, ","));
            if (end - at < 3
                    || !statement.get(at + 1).is("=")
                    || values.put(statement.get(at).sql(), statement.subList(at + 2, end)) != null) {
                return false;
            }
        }
        if (table == null || values.isEmpty() || !table.types().keySet().containsAll(values.keySet())) {
            return false;
        }
        String separator = "";
        for (String column : table.types().keySet()) {
            words(separator);
            separator = ",";
            if (values.containsKey(column)) {
                words("case when");
                condition(where);
                words("then");
                bracketed(values.get(column));
                words("else " + column + " end as");
            }
            words(column);
        }
        words("from " + name());
        query.addAll(statement.subList(2, set));
        if (declared != null) {
            List<Token> unconverted = List.copyOf(query);
            query.clear();
            query.addAll(declared.cast(unconverted, List.copyOf(declared.types().keySet()), syntax));
        }
        return isCondition(where);
    }
}
