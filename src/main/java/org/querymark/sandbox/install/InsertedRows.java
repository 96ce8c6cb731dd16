package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.install.Script.Step;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Identifiers;

/** The single rows of a script's INSERTs, for telling which of them an error is about. */
final class InsertedRows {
    /** The word of a step that is one row of an INSERT. Its offset is the row's. */
    static final String ROW = "(";

    private static final Pattern MISSING_PARENT = Pattern.compile(
            "insert or update on table \"(.+?)\" violates .*? Key \\((.+?)\\)=\\((.*)\\) is not present.*",
            Pattern.DOTALL);

    private InsertedRows() {}

    /** An INSERT for each row of an INSERT of constants. */
    static List<Step> of(Step insert) {
        String head = insert.sql().substring(0, insert.rows());
        List<Step> rows = new ArrayList<>();
        Lexer lexer = new Lexer(insert.sql(), insert.rows());
        int start = 0;
        int depth = 0;
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.is("(") && depth++ == 0) {
                start = token.span().start();
            } else if (token.is(")") && --depth == 0) {
                String row = insert.sql().substring(start, token.span().end());
                rows.add(new Step(head + row, insert.offset() + start, ROW, -1));
            }
        }
        return rows;
    }

    /**
     * The offset of the row that a foreign key's error is about; -1 if it is not found. The error comes at the commit
     * and gives only the key, so the table's rows are inserted once more until one returns that key.
     */
    static int orphan(List<Step> steps, String error, Wire wire) throws SQLException {
        Matcher missing = MISSING_PARENT.matcher(error);
        if (!missing.matches()) {
            return -1;
        }
        String returning = Arrays.stream(missing.group(2).split(", ", -1))
                .map(Identifiers::quote)
                .collect(Collectors.joining(", ", " RETURNING concat_ws(', ', ", ")"));
        wire.query("BEGIN");
        for (Step step : steps) {
            if (step.word().equals("set") || fills(step, missing.group(1))) {
                Wire.Command command =
                        new Wire.Command(step.sql() + (step.word().equals("set") ? "" : returning), false);
                Wire.Replies replies = wire.send(List.of(command), null);
                if (replies.error() != null) {
                    return -1;
                }
                int row = replies.outcomes().get(0) instanceof Outcome.Result result
                        ? result.rows().values().indexOf(List.of(missing.group(3)))
                        : -1;
                if (row >= 0) {
                    return step.rows() < 0 ? step.offset() : of(step).get(row).offset();
                }
            }
        }
        return -1;
    }

    private static boolean fills(Step step, String table) {
        Lexer lexer = new Lexer(step.sql(), 0);
        String name = "";
        for (Token token = lexer.next();
                token != null && !token.isAny("(", "values", "select", "overriding");
                token = lexer.next()) {
            name = token.value();
        }
        return step.word().equals("insert") && name.equals(table);
    }
}
