package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.catalog.Definitions;
import org.querymark.sandbox.install.ScratchDatabase;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.text.StatementText;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.TableDefinition;
import org.querymark.support.Lists;

/** One transaction of the writer in a scratch database. It is always rolled back. */
final class PostgresScratch implements Scratch {
    /** Carries a failure of the sandbox through the caller's work. */
    static final class LostException extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final SQLException error;

        LostException(SQLException error) {
            super(error);
            this.error = error;
        }
    }

    /** More rows than this get emptied tables and index scans. Fewer get plans that no dead row bears on. */
    private static final int FEW_ROWS = 200;

    /** The tables are emptied once the runs since the last time have loaded so many rows, or taken so long. */
    private static final int ROWS_BEFORE_RESET = 1_000;

    private static final Duration TIME_BEFORE_RESET = Duration.ofMillis(500);
    private static final String SETTLE = "SET CONSTRAINTS ALL IMMEDIATE";

    private final Site site;
    private final Session session;
    private final ScratchDatabase database;
    private final Limits limits;
    private boolean redefined;
    private @Nullable Outcome broken;

    PostgresScratch(Site site, Session session, Limits limits) {
        this.site = site;
        this.session = session;
        this.database = Objects.requireNonNull(session.scratch);
        this.limits = limits;
    }

    /** Rows that have filled a gap among dead ones would be read in another order, so they are loaded again. */
    void load(Dataset rows) throws SQLException {
        boolean few = rows.rowCount() <= FEW_ROWS;
        if (!few || session.wear >= 1 || !insert(rows, true)) {
            session.wire.query(Lists.concat(List.of("ROLLBACK"), database.reset()));
            session.wear = 0;
            insert(rows, few);
        }
        session.wear += (1.0 + rows.rowCount()) / ROWS_BEFORE_RESET;
    }

    private boolean insert(Dataset rows, boolean few) throws SQLException {
        List<String> statements = new ArrayList<>(List.of("BEGIN", "SET LOCAL seed = 0"));
        if (!few) {
            statements.addAll(List.of("SET LOCAL enable_indexscan = on", "SET LOCAL enable_indexonlyscan = on"));
        }
        statements.addAll(database.beforeLoad());
        int first = statements.size();
        statements.addAll(database.inserts(rows, few));
        int end = statements.size();
        statements.addAll(database.afterLoad());
        Wire.Replies replies = send(Lists.map(statements, sql -> new Wire.Command(sql, few)), null);
        SQLException error = replies.error();
        if (error != null) {
            SqlError cause = SqlError.of(error, "", 0);
            if (cause.state().matches("(22|23|27|44|P0).*|54000")) {
                throw new InvalidDatasetException(cause);
            }
            throw error;
        }
        return replies.outcomes().subList(first, end).stream()
                .allMatch(places -> ascend(((Outcome.Result) places).rows()));
    }

    private static boolean ascend(Rows places) {
        List<Long> order = Lists.map(places.values(), row -> {
            String place = String.valueOf(row.get(0));
            int comma = place.indexOf(',');
            return (Long.parseLong(place.substring(1, comma)) << 16)
                    + Long.parseLong(place.substring(comma + 1, place.length() - 1));
        });
        return order.equals(order.stream().sorted().toList());
    }

    /** In round trips that fit into the socket's buffers. */
    private Wire.Replies send(List<Wire.Command> commands, @Nullable Limits bounds) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int start = 0, end = 0; start < commands.size(); start = end) {
            for (int size = 0; end < commands.size(); end++) {
                size += commands.get(end).sql().length();
                if (size > Wire.ROUND_TRIP_CHARACTERS && end > start) {
                    break;
                }
            }
            Wire.Replies replies = session.wire.send(commands.subList(start, end), bounds);
            outcomes.addAll(replies.outcomes());
            if (replies.error() != null) {
                return new Wire.Replies(outcomes, replies.error());
            }
        }
        return new Wire.Replies(outcomes, null);
    }

    @Override
    public Scratch.Run run(List<String> statements, List<String> queries) {
        if (broken != null) {
            return new Scratch.Run(List.of(), broken);
        }
        List<String> all = Lists.concat(statements, queries);
        for (int i = 0; i < all.size(); i++) {
            SqlError objection = StatementText.objection(all.get(i));
            if (objection != null) {
                Scratch.Run before = execute(all.subList(0, i), List.of());
                return before.failure() != null
                        ? before
                        : new Scratch.Run(before.results(), new Outcome.Failed(objection));
            }
        }
        return execute(statements, queries);
    }

    private Scratch.Run execute(List<String> statements, List<String> queries) {
        TimeAllowance allowance = TimeAllowance.current();
        if (allowance != null) {
            allowance.requireRest();
        }
        redefined |= statements.stream().anyMatch(StatementText::defines);
        List<String> all = Lists.concat(Lists.plus(statements, SETTLE), queries);
        long start = System.nanoTime();
        WriteWatch watch =
                new WriteWatch(site, database, session.wire.backend(), (long) limits.temporaryFileMegabytes() << 20);
        Wire.Replies replies;
        try (watch) {
            replies = send(Lists.map(all, sql -> new Wire.Command(sql, !redefined)), limits);
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        session.wear += (double) elapsed.toNanos() / TIME_BEFORE_RESET.toNanos();
        if (allowance != null) {
            allowance.spend(statements, elapsed);
        }

        List<Outcome.Result> results = new ArrayList<>();
        replies.outcomes().stream()
                .takeWhile(Outcome.Result.class::isInstance)
                .forEach(outcome -> results.add((Outcome.Result) outcome));
        SQLException error = replies.error();
        Outcome failure = watch.hasTripped()
                ? new Outcome.Stopped(
                        Outcome.Limit.TEMPORARY_FILES,
                        "The statement wrote more than " + limits.temporaryFileMegabytes() + " MB and was stopped.",
                        null)
                : results.size() < replies.outcomes().size()
                        ? replies.outcomes().get(results.size())
                        : error == null
                                ? null
                                : failure(error, all.get(Math.min(results.size(), all.size() - 1)), elapsed);
        if (failure instanceof Outcome.Stopped) {
            broken = failure;
        }
        // Either SETTLE has a result, which is nobody's, or its failure is the last statement's.
        if (results.size() >= statements.size() && !results.isEmpty()) {
            results.remove(Math.min(statements.size(), results.size() - 1));
        }
        return new Scratch.Run(results, failure);
    }

    private Outcome failure(SQLException error, String sql, Duration elapsed) {
        if (!session.isOpen() && (Faults.isOverflow(error) || Faults.isSilence(error))) {
            try {
                if (site.terminate(session.wire.backend()) || Faults.isOverflow(error)) {
                    return Faults.stopped(
                            Faults.isOverflow(error) ? Outcome.Limit.BYTES : Outcome.Limit.TIME, limits, null);
                }
            } catch (SQLException e) {
                throw new LostException(e);
            }
        }
        Outcome outcome = Faults.outcome(error, SqlError.of(error, sql, 0), elapsed, limits);
        if (outcome == null) {
            throw new LostException(error);
        }
        return outcome;
    }

    @Override
    public List<TableDefinition> tables() {
        Wire.Replies replies = session.wire.send(List.of(new Wire.Command(Definitions.QUERY, true)), null);
        if (replies.error() != null) {
            throw new LostException(replies.error());
        }
        return Definitions.of(
                ((Outcome.Result) replies.outcomes().get(0)).rows().values());
    }

    @Override
    public void save() {
        control("SAVEPOINT mark");
    }

    @Override
    public void restore() {
        control("ROLLBACK TO mark");
    }

    private void control(String command) {
        try {
            if (broken == null) {
                session.wire.query(command);
            }
        } catch (SQLException e) {
            throw new LostException(e);
        }
    }

    /** Whatever broke a limit may have left much behind, so its database goes. */
    void undo() throws SQLException {
        if (broken != null || !database.use()) {
            database.condemn();
            session.close();
        } else if (session.isOpen()) {
            session.wire.query("ROLLBACK");
        }
    }

    /** The limit that was broken, if one was. */
    @Nullable
    Outcome broken() {
        return broken;
    }
}
