package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Position;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;

/** An instructor's script, divided into its statements. */
public final class Script {
    private static final Set<String> TRANSACTION_CONTROL = Set.of("begin", "start", "commit", "end");
    private static final Set<String> CHANGES_OF_ROWS =
            Set.of("insert", "update", "delete", "merge", "with", "select", "set");
    private static final Set<String> CONSTANT_PARTS = Set.of("(", ")", ",", "-", "null", "true", "false");
    private static final Pattern ENCODING = Pattern.compile("(?i)set\\s+(client_encoding|names)\\b");
    private static final int MERGED_CHARACTERS = 100_000;

    /**
     * One statement.
     *
     * @param word the first, in lower case
     * @param rows where in {@code sql} the rows begin, if it is an INSERT of constants and nothing more; else -1
     */
    public record Step(String sql, int offset, String word, int rows) {
        boolean sharesHeadWith(Step other) {
            return rows >= 0 && rows == other.rows && sql.regionMatches(0, other.sql, 0, rows);
        }
    }

    private final ScriptException.Part part;
    private final String text;

    public Script(ScriptException.Part part, String text) {
        this.part = part;
        this.text = text;
        if (text.indexOf('\0') >= 0) {
            throw failure(text.indexOf('\0'), "there is a NUL character; save the file as UTF-8");
        }
    }

    public static List<Step> steps(String text) {
        List<Step> steps = new ArrayList<>();
        Lexer lexer = new Lexer(text, text.startsWith("\uFEFF") ? 1 : 0);
        for (Token first = lexer.next(); first != null; first = lexer.next()) {
            if (!first.is(";")) {
                steps.add(step(first, lexer, text));
            }
        }
        return steps;
    }

    /** Reads to the statement's semicolon. Those of a rule's actions or of a BEGIN ATOMIC body do not end it. */
    private static Step step(Token first, Lexer lexer, String text) {
        int start = first.span().start();
        boolean nests = first.is("create");
        boolean constant = first.is("insert");
        int rows = -1;
        int depth = 0;
        Token last = first;
        for (Token token = lexer.next(); token != null && (depth > 0 || !token.is(";")); token = lexer.next()) {
            if (nests && (token.is("(") || token.is("case") || (token.is("atomic") && last.is("begin")))) {
                depth++;
            } else if (nests && (token.is(")") || token.is("end"))) {
                depth--;
            } else if (constant && rows < 0) {
                constant = !token.is("select") && !token.is("with") && !token.is("default");
                rows = token.is("values") ? token.span().end() - start : -1;
            } else if (constant) {
                constant = token.kind() == Token.Kind.STRING
                        || token.kind() == Token.Kind.NUMBER
                        || CONSTANT_PARTS.contains(token.value());
            }
            last = token;
        }
        return new Step(text.substring(start, last.span().end()), start, first.value(), constant ? rows : -1);
    }

    /**
     * Runs it. Changes of rows that follow each other share a transaction, so deferred foreign keys are checked at their
     * end. The script's own BEGIN and COMMIT are ignored, and so is its encoding: the text is decoded already.
     */
    void run(Wire wire) throws SQLException {
        List<Step> changes = new ArrayList<>();
        for (Step step : steps(text)) {
            if (TRANSACTION_CONTROL.contains(step.word())
                    || ENCODING.matcher(step.sql()).lookingAt()) {
                continue;
            }
            if (CHANGES_OF_ROWS.contains(step.word())) {
                changes.add(step);
            } else {
                runTogether(changes, wire);
                changes.clear();
                send(List.of(step), wire);
            }
        }
        runTogether(changes, wire);
    }

    private void runTogether(List<Step> steps, Wire wire) throws SQLException {
        if (steps.isEmpty()) {
            return;
        }
        wire.query("BEGIN");
        try {
            send(merged(steps), wire);
        } catch (ScriptException e) {
            if (!wire.isOpen()) {
                throw e;
            }
            // Only the statements as they were written can tell the line.
            wire.query(List.of("ROLLBACK", "BEGIN"));
            sendAsWritten(steps, wire);
        }
        try {
            send(List.of(new Step("COMMIT", -1, "commit", -1)), wire);
        } catch (ScriptException e) {
            throw wire.isOpen() ? failure(InsertedRows.orphan(steps, e.reason(), wire), e.reason()) : e;
        }
    }

    /** PostgreSQL does not say which row of an INSERT breaks a constraint, so that INSERT is sent again row by row. */
    private void sendAsWritten(List<Step> steps, Wire wire) throws SQLException {
        try {
            send(steps, wire);
        } catch (ScriptException e) {
            for (int i = 0; i < steps.size() && wire.isOpen(); i++) {
                if (steps.get(i).offset() == e.offset() && steps.get(i).rows() >= 0) {
                    wire.query(List.of("ROLLBACK", "BEGIN"));
                    send(merged(steps.subList(0, i)), wire);
                    send(InsertedRows.of(steps.get(i)), wire);
                }
            }
            throw e;
        }
    }

    /** Joins INSERTs of constants into one table, which saves the server most of its work on a long script. */
    private static List<Step> merged(List<Step> steps) {
        List<Step> merged = new ArrayList<>();
        for (int next = 0; next < steps.size(); ) {
            Step first = steps.get(next++);
            StringBuilder sql = new StringBuilder(first.sql());
            for (;
                    next < steps.size() && sql.length() < MERGED_CHARACTERS && first.sharesHeadWith(steps.get(next));
                    next++) {
                sql.append(',').append(steps.get(next).sql().substring(first.rows()));
            }
            merged.add(new Step(sql.toString(), first.offset(), first.word(), first.rows()));
        }
        return merged;
    }

    private void send(List<Step> steps, Wire wire) throws SQLException {
        for (int next = 0; next < steps.size(); ) {
            int first = next;
            List<Wire.Command> commands = new ArrayList<>();
            for (int size = 0; next < steps.size(); next++) {
                size += steps.get(next).sql().length();
                if (size > Wire.ROUND_TRIP_CHARACTERS && next > first) {
                    break;
                }
                commands.add(new Wire.Command(steps.get(next).sql(), false));
            }
            Wire.Replies replies = wire.send(commands, null);
            if (replies.error() != null) {
                throw failure(steps.get(Math.min(first + replies.outcomes().size(), next - 1)), replies.error());
            }
        }
    }

    private ScriptException failure(Step step, SQLException error) throws SQLException {
        if (Faults.isSilence(error) || Faults.isOverflow(error)) {
            return failure(step.offset(), "the statement takes too long or returns too much");
        }
        if (String.valueOf(error.getMessage()).contains("DateStyle")) {
            // The driver drops a connection on which dates print in another style.
            return failure(
                    step.offset(),
                    "dates must print as ISO; name only the order of their fields, as in SET datestyle = DMY");
        }
        if (Faults.isTheSandboxes(error)) {
            throw error;
        }
        SqlError cause = SqlError.of(error, step.sql(), 0);
        int within = step.word().equals(InsertedRows.ROW) ? 0 : Math.max(0, cause.offset());
        return failure(step.offset() + within, cause.describe());
    }

    private ScriptException failure(int offset, String reason) {
        return new ScriptException(
                part, offset < 0 ? 0 : Position.of(text, offset).line(), offset, reason);
    }
}
