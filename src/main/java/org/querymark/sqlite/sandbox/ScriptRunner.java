package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Position;
import org.querymark.sandbox.ScriptException;
import org.querymark.schema.Schema;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.text.Statement;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.support.Lists;

/** Runs an instructor's script. Its transactions and pragmas are ignored, so nothing can turn a constraint off. */
final class ScriptRunner {
    private static final int BATCH_CHARACTERS = 200_000;

    private final ScriptException.Part part;
    private final String script;
    private final Link link;
    private final List<Statement> batch = new ArrayList<>();
    private int characters;

    private ScriptRunner(ScriptException.Part part, String script, Link link) {
        this.part = part;
        this.script = script;
        this.link = link;
    }

    /** Throws {@link ScriptException} at the first statement that fails. */
    static void run(ScriptException.Part part, String script, Link link) {
        ScriptRunner runner = new ScriptRunner(part, script, link);
        if (script.indexOf('\0') >= 0) {
            throw runner.failure(script.indexOf('\0'), "there is a NUL character; save the file as UTF-8");
        }
        Statement.forEach(script, runner::add);
        runner.flush();
    }

    private void add(Statement statement) {
        if (statement.isIgnored()) {
            return;
        }
        String refusal = refusal(statement);
        if (refusal != null) {
            flush();
            throw failure(statement.offset(), refusal);
        }
        batch.add(statement);
        characters += statement.sql().length();
        if (characters > BATCH_CHARACTERS) {
            flush();
        }
    }

    private static @Nullable String refusal(Statement statement) {
        if (statement.head().startsWith(".")) {
            return statement.head().strip()
                    + " is a command of the sqlite3 program, and no SQL. Upload the script as a file, or leave the command out";
        } else if (statement.startsWith("attach", "detach", "rollback", "savepoint", "release", "explain")) {
            return statement.head().split(" ", 2)[0].toUpperCase(Locale.ROOT) + " cannot be used here";
        } else if (statement.startsWith("create virtual")) {
            return "virtual tables cannot be used. Make it a plain table";
        }
        boolean reaches = statement.startsWith("create view", "create trigger")
                && SqliteLexer.tokens(statement.sql()).stream().anyMatch(Gate::isClosed);
        return reaches ? "a view or a trigger cannot read SQLite's catalog" : null;
    }

    private void flush() {
        if (batch.isEmpty()) {
            return;
        }
        List<Reply> replies;
        try {
            replies = link.worker()
                    .send(Lists.map(batch, statement -> Command.trusted(link.database(), statement.sql())));
        } catch (Worker.DeathException e) {
            throw failure(
                    batch.get(batch.size() - 1).offset(),
                    "SQLite ran out of time or memory on this statement, or on one shortly before it. Divide it into smaller ones");
        }
        Reply last = Link.blameless(replies.get(replies.size() - 1));
        if (last.failed()) {
            Statement statement = batch.get(replies.size() - 1);
            int within = !last.message().startsWith("near ")
                    ? 0
                    : new Errors(
                                    statement.sql(),
                                    new Schema(List.of()),
                                    sql -> link.worker()
                                            .send(List.of(Command.trusted(Command.Kind.CHECK, link.database(), sql)))
                                            .get(0))
                            .of(last)
                            .offset();
            throw failure(
                    statement.offset() + Math.max(0, within),
                    switch (last.code()) {
                        case Reply.INTERRUPTED -> "the statement takes more than two minutes";
                        case Reply.FULL ->
                            "the database would be larger than " + Installer.MAX_MEGABYTES + " MB, which is the limit";
                        default -> last.message();
                    });
        }
        batch.clear();
        characters = 0;
    }

    private ScriptException failure(int offset, String reason) {
        return new ScriptException(part, Position.of(script, offset).line(), offset, reason);
    }
}
