package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.install.Loader;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;

/** Runs a list of queries, each on its database, in as few round trips as their errors allow. */
public final class Batch {
    private static final String CHECK_PREFIX = "DECLARE answer NO SCROLL CURSOR FOR ";
    private static final Wire.Command CLOSE = new Wire.Command("CLOSE ALL", true);
    private static final Wire.Command SEED = new Wire.Command("SET LOCAL seed = 0", true);

    /** A query on some rows. Unless it {@code executes}, it is only planned, and its permissions are checked. */
    public record Run(Content content, String sql, boolean executes) {}

    private final List<Run> runs;
    private final Site site;
    private final Limits limits;
    private final @Nullable TimeAllowance allowance;
    private final List<Outcome> outcomes = new ArrayList<>();

    /** Queries that are not run again, as each run would hold a session for long. */
    private final Map<String, Outcome> runaways = new HashMap<>();

    /** Set once a connection was lost to a limit, as only a query that runs alone can be blamed for that. */
    private boolean singly;

    Batch(List<Run> runs, Site site, Limits limits, @Nullable TimeAllowance allowance) {
        this.allowance = allowance;
        this.runs = runs;
        this.site = site;
        this.limits = limits;
    }

    /**
     * The database of the next run, or null if none is left.
     *
     * @throws OutOfTimeException if one is left, but no time
     */
    @Nullable
    Content next() {
        while (outcomes.size() < runs.size()
                && runaways.containsKey(runs.get(outcomes.size()).sql())) {
            outcomes.add(runaways.get(runs.get(outcomes.size()).sql()));
        }
        if (outcomes.size() == runs.size()) {
            return null;
        }
        if (allowance != null) {
            allowance.requireRest();
        }
        return runs.get(outcomes.size()).content();
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    /** Makes one round trip, with as many of the remaining runs as suit the session. */
    void advance(Session session) throws SQLException {
        session.leaveIfStale();
        Run first = runs.get(outcomes.size());
        boolean alone = singly || (allowance != null && allowance.runsAreSlow());
        List<Wire.Command> commands = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        int characters = 0;
        boolean laterReset = false;
        for (Run run : runs.subList(outcomes.size(), runs.size())) {
            characters += run.sql().length()
                    + (session.isIn(run.content()) ? 0 : run.content().size());
            if (!places.isEmpty()
                    && (alone
                            || runaways.containsKey(run.sql())
                            || characters > Wire.ROUND_TRIP_CHARACTERS
                            || run.content().isSample() == session.isWorkbench())) {
                break;
            }
            if (!session.isIn(run.content())) {
                List<Wire.Command> entry = session.enter(run.content());
                laterReset |= !places.isEmpty()
                        && entry.stream().anyMatch(command -> command.sql().equals(Loader.RESET));
                commands.addAll(entry);
            }
            if (!run.executes()) {
                commands.add(CLOSE);
            } else if (run.sql().toLowerCase(Locale.ROOT).contains("random")) {
                commands.add(SEED);
            }
            places.add(commands.size());
            commands.add(new Wire.Command(run.executes() ? run.sql() : CHECK_PREFIX + run.sql(), run.executes()));
        }
        List<Run> sent = runs.subList(outcomes.size(), outcomes.size() + places.size());
        long start = System.nanoTime();
        Wire.Replies replies = session.wire.send(commands, limits);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        int answered = replies.outcomes().size();
        places.stream()
                .filter(place -> place < answered)
                .forEach(place -> settle(replies.outcomes().get(place)));
        SQLException error = replies.error();
        if (error != null) {
            session.leave();
            if (laterReset) {
                session.requireReset();
            }
            if (!session.isOpen() && (Faults.isOverflow(error) || Faults.isSilence(error))) {
                abandoned(session, error, places.size() == 1);
            } else if (places.contains(answered)) {
                queryFailed(error, elapsed);
            } else {
                loadFailed(session, error);
            }
        }
        if (allowance != null && isCharged(first)) {
            allowance.spend(sent.stream().filter(Run::executes).map(Run::sql).toList(), elapsed);
        }
    }

    /** Sample data may be large, and an honest query slow on it. Runs that break a limit are few, as callers count them. */
    private boolean isCharged(Run run) {
        return !run.executes() || !(run.content().isSample() || runaways.containsKey(run.sql()));
    }

    private void settle(Outcome outcome) {
        runs.get(outcomes.size()).content().markValid();
        record(outcome);
    }

    private void record(Outcome outcome) {
        if (outcome instanceof Outcome.Stopped stopped && stopped.limit().isSlowToReach()) {
            runaways.put(runs.get(outcomes.size()).sql(), outcome);
        }
        outcomes.add(outcome);
    }

    private void abandoned(Session session, SQLException error, boolean alone) throws SQLException {
        boolean wasRunning = site.terminate(session.wire.backend());
        if (!alone) {
            singly = true;
        } else if (Faults.isOverflow(error)) {
            record(Faults.stopped(Outcome.Limit.BYTES, limits, null));
        } else if (wasRunning) {
            record(Faults.stopped(Outcome.Limit.TIME, limits, null));
        } else {
            throw error;
        }
    }

    private void queryFailed(SQLException error, Duration elapsed) throws SQLException {
        Run run = runs.get(outcomes.size());
        SqlError cause = SqlError.of(error, run.sql(), run.executes() ? 0 : CHECK_PREFIX.length());
        Outcome outcome = Faults.outcome(error, cause, elapsed, limits);
        if (outcome == null) {
            throw error;
        }
        settle(outcome);
    }

    private void loadFailed(Session session, SQLException error) throws SQLException {
        SqlError cause = SqlError.of(error, "", 0);
        // Bad values, broken constraints, and the objections of the instructor's triggers.
        if (cause.state().matches("(22|23|27|44|P0).*|54000")) {
            throw new InvalidDatasetException(cause);
        }
        session.requireReset();
        if (!cause.state().equals(Loader.OUT_OF_ORDER)) {
            throw error;
        }
    }
}
