package org.querymark.sqlite.sandbox;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.wire.Faults;
import org.querymark.schema.Schema;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;

/**
 * One assignment as the workers see it: a file with the sample data, which they open read-only, and in each worker's
 * memory a workbench with the empty schema. A dataset is loaded there by a transaction that is never committed.
 *
 * @param name what the names of its connections start with
 * @param builder makes the file
 */
record Site(
        String name,
        Path file,
        Installer.Installed installed,
        Limits limits,
        Function<Worker, Installer.Installed> builder) {
    /** What a workbench holds when no dataset is known to be loaded. */
    private static final Object NOTHING = new Object();

    Schema schema() {
        return installed.schema();
    }

    /** The system may clear old temporary files away under a server that runs for weeks. */
    Path file(Worker worker) {
        synchronized (builder) {
            if (!Files.exists(file)) {
                Installer.Installed unused = builder.apply(worker);
            }
        }
        return file;
    }

    Link sample(Worker worker) {
        Link link = new Link(worker, name + "sample");
        if (worker.held(link.database()) == null) {
            Link.open(worker, link.database(), Link.readOnly(file(worker))).execute(List.of("PRAGMA query_only = ON"));
            worker.hold(link.database(), file);
        }
        return link;
    }

    Link workbench(Worker worker) {
        Link link = new Link(worker, name + "bench");
        if (worker.held(link.database()) == null) {
            blank(worker, link.database()).execute(List.of("BEGIN"));
            worker.hold(link.database(), NOTHING);
        }
        return link;
    }

    Link blank(Worker worker, String database) {
        Link link = Link.open(worker, database, ":memory:");
        link.execute(installed.definitions());
        return link;
    }

    Command untrusted(Command.Kind kind, Link link, String sql) {
        return new Command(kind, link.database(), sql, (int) limits.time().toMillis(), limits.rows(), limits.bytes());
    }

    /** What the reply says of an untrusted statement. */
    Outcome outcome(Reply reply, String sql, Link link) {
        return switch (Link.blameless(reply).code()) {
            case 0 -> result(reply, reply.rows());
            case Reply.INTERRUPTED -> Faults.stopped(Outcome.Limit.TIME, limits, null);
            case Reply.TOO_MANY_ROWS ->
                Faults.stopped(
                        Outcome.Limit.ROWS,
                        limits,
                        result(
                                reply,
                                reply.rows().subList(0, Math.min(reply.rows().size(), 1000))));
            case Reply.TOO_MANY_BYTES -> Faults.stopped(Outcome.Limit.BYTES, limits, null);
            case Reply.NO_MEMORY, Reply.TOO_BIG, Reply.FULL -> Faults.stopped(Outcome.Limit.MEMORY, limits, null);
            default ->
                new Outcome.Failed(new Errors(
                                sql,
                                schema(),
                                text -> link.worker()
                                        .send(List.of(untrusted(Command.Kind.CHECK, link, text)))
                                        .get(0))
                        .of(reply));
        };
    }

    private static Outcome.Result result(Reply reply, List<List<@Nullable String>> rows) {
        return new Outcome.Result(
                new Rows(reply.columns(), rows),
                IntStream.range(0, reply.columns().size())
                        .mapToObj(i -> reply.numbers().contains(i) ? Outcome.Family.NUMBER : Outcome.Family.OTHER)
                        .toList());
    }
}
