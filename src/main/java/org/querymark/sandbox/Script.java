package org.querymark.sandbox;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Position;

/** An instructor's script, divided into its statements. */
final class Script {
    private static final Set<String> TRANSACTION_CONTROL = Set.of("begin", "start", "commit", "end");
    private static final Set<String> CHANGES_OF_ROWS =
            Set.of("insert", "update", "delete", "merge", "with", "select", "set");

    /** @param word the first, in lower case */
    record Step(String sql, int offset, String word) {}

    private final ScriptException.Part part;
    private final String text;

    Script(ScriptException.Part part, String text) {
        this.part = part;
        this.text = text;
        if (text.indexOf('\0') >= 0) {
            throw failure(text.indexOf('\0'), "there is a NUL character; save the file as UTF-8");
        }
    }

    static List<Step> steps(String text) {
        List<Step> steps = new ArrayList<>();
        Lexer lexer = new Lexer(text, text.startsWith("\uFEFF") ? 1 : 0);
        for (Token first = lexer.next(); first != null; first = lexer.next()) {
            if (!first.is(";")) {
                int start = first.span().start();
                steps.add(new Step(text.substring(start, end(first, lexer)), start, first.value()));
            }
        }
        return steps;
    }

    /** Reads to the statement's semicolon. Those of a rule's actions or of a BEGIN ATOMIC body do not end it. */
    private static int end(Token first, Lexer lexer) {
        boolean nests = first.is("create");
        int depth = 0;
        Token last = first;
        for (Token token = lexer.next(); token != null && (depth > 0 || !token.is(";")); token = lexer.next()) {
            if (nests && (token.is("(") || token.is("case") || (token.is("atomic") && last.is("begin")))) {
                depth++;
            } else if (nests && (token.is(")") || token.is("end"))) {
                depth--;
            }
            last = token;
        }
        return last.span().end();
    }

    /**
     * Runs it. Changes of rows that follow each other share a transaction, so deferred foreign keys are checked at their
     * end. The script's own BEGIN and COMMIT are ignored.
     */
    void run(Wire wire) throws SQLException {
        List<Step> changes = new ArrayList<>();
        for (Step step : steps(text)) {
            if (CHANGES_OF_ROWS.contains(step.word())) {
                changes.add(step);
            } else if (!TRANSACTION_CONTROL.contains(step.word())) {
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
        for (int from = 0, to = 0; from < steps.size(); from = to) {
            for (int size = 0;
                    to < steps.size()
                            && (size == 0 || size + steps.get(to).sql().length() < Wire.ROUND_TRIP_CHARACTERS);
                    to++) {
                size += steps.get(to).sql().length();
            }
            send(steps.subList(from, to), wire);
        }
        send(List.of(new Step("COMMIT", -1, "commit")), wire);
    }

    private void send(List<Step> steps, Wire wire) throws SQLException {
        Wire.Replies replies = wire.send(
                steps.stream().map(step -> new Wire.Command(step.sql(), false)).toList(), 0);
        SQLException error = replies.error();
        if (error == null) {
            return;
        }
        Step step = steps.get(Math.min(replies.results().size(), steps.size() - 1));
        if (Faults.isSilence(error) || Faults.isOverflow(error)) {
            throw failure(step.offset(), "the statement takes too long or returns too much");
        }
        if (Faults.isTheSandboxes(error)) {
            throw error;
        }
        SqlError cause = SqlError.of(error, step.sql(), 0);
        throw failure(step.offset() + Math.max(0, cause.offset()), cause.describe());
    }

    private ScriptException failure(int offset, String reason) {
        return new ScriptException(
                part, offset < 0 ? 0 : Position.of(text, offset).line(), reason);
    }
}
