package org.querymark.sqlite.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.SandboxException;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.support.Lists;

/** One connection of a worker, for Querymark's own statements. */
record Link(Worker worker, String database) {
    /** Opens the connection, in place of any that has its name. */
    static Link open(Worker worker, String database, String address) {
        Link link = new Link(worker, database);
        link.require(List.of(Command.trusted(Command.Kind.OPEN, database, address)));
        return link;
    }

    static String readOnly(Path file) {
        return file.toUri() + "?mode=ro&immutable=1";
    }

    /** Its reply, which may be a failure if the statement is to blame. */
    Reply attempt(String sql) {
        return blameless(worker.send(List.of(Command.trusted(database, sql))).get(0));
    }

    List<List<@Nullable String>> query(String sql) {
        return require(List.of(Command.trusted(database, sql))).rows();
    }

    /** The rows, with an empty text for NULL. */
    List<List<String>> texts(String sql) {
        return Lists.map(
                query(sql),
                row -> row.stream()
                        .map(value -> Objects.requireNonNullElse(value, ""))
                        .toList());
    }

    void execute(List<String> statements) {
        if (!statements.isEmpty()) {
            require(Lists.map(statements, sql -> Command.trusted(database, sql)));
        }
    }

    /** The last reply. */
    Reply require(List<Command> commands) {
        List<Reply> replies = worker.send(commands);
        Reply last = replies.get(replies.size() - 1);
        if (last.failed()) {
            throw failure(last);
        }
        return last;
    }

    static Reply blameless(Reply reply) {
        if (reply.isTheSandboxes()) {
            throw failure(reply);
        }
        return reply;
    }

    private static SandboxException failure(Reply reply) {
        return new SandboxException("SQLite failed: " + reply.message());
    }

    void close() {
        worker.close(database);
    }
}
