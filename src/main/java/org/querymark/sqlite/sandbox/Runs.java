package org.querymark.sqlite.sandbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.sqlite.worker.WorkerPool;

/** Runs a list of queries, each on its database, in as few round trips as their errors allow. */
final class Runs {
    /** Keeps a request far below a worker's memory. */
    private static final int MAX_CHARACTERS = 1_000_000;

    private final Site site;
    private final List<Backend.Run> runs;
    private final Command.Kind kind;
    private final @Nullable TimeAllowance allowance;
    private final List<Outcome> outcomes = new ArrayList<>();

    /** The queries that need no run: those that the gate refuses, and those that would hold a worker for long again. */
    private final Map<String, Optional<Outcome>> settled = new HashMap<>();

    /** Once a worker has died, each query runs alone, as only then can it be blamed. */
    private int deaths;

    Runs(Site site, List<Backend.Run> runs, Command.Kind kind, @Nullable TimeAllowance allowance) {
        this.site = site;
        this.runs = runs;
        this.kind = kind;
        this.allowance = allowance;
    }

    List<Outcome> on(WorkerPool pool) {
        while (outcomes.size() < runs.size()) {
            Optional<Outcome> known = settled(next().sql());
            if (known.isPresent()) {
                outcomes.add(known.get());
                continue;
            }
            if (allowance != null) {
                allowance.requireRest();
            }
            try {
                pool.with(this::advance);
            } catch (Worker.DeathException death) {
                boolean alone = deaths++ > 0 || runs.size() == 1;
                if (alone && outcomes.size() < runs.size() && (death.wasStuck() || deaths > 2)) {
                    deaths = 1;
                    record(Faults.stopped(
                            death.wasStuck() ? Outcome.Limit.TIME : Outcome.Limit.MEMORY, site.limits(), null));
                }
            }
        }
        return outcomes;
    }

    private Backend.Run next() {
        return runs.get(outcomes.size());
    }

    private Optional<Outcome> settled(String sql) {
        return settled.computeIfAbsent(sql, unused -> Gate.ofQuery(sql).map(Outcome.Failed::new));
    }

    /** Makes one round trip. */
    private Runs advance(Worker worker) {
        Backend.Run first = next();
        boolean sample = ((Load) first.contents()).isSample();
        Link link = sample ? site.sample(worker) : site.workbench(worker);
        boolean alone = deaths > 0 || (allowance != null && allowance.runsAreSlow());
        List<Command> commands = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        Object held = worker.held(link.database());
        int characters = 0;
        for (Backend.Run run : runs.subList(outcomes.size(), runs.size())) {
            Load load = (Load) run.contents();
            if (!places.isEmpty()
                    && (alone
                            || characters > MAX_CHARACTERS
                            || load.isSample() != sample
                            || settled(run.sql()).isPresent())) {
                break;
            }
            if (!sample && !load.equals(held)) {
                for (String sql : entering(load)) {
                    commands.add(Command.trusted(link.database(), sql));
                    characters += sql.length();
                }
                held = load;
            }
            characters += run.sql().length();
            places.add(commands.size());
            commands.add(site.untrusted(kind, link, run.sql()));
        }

        long start = System.nanoTime();
        List<Reply> replies = worker.send(commands);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        boolean sound = false;
        try {
            sound = settle(replies, places, link);
        } finally {
            if (!sample && !sound) {
                link.close();
            } else if (!sample) {
                worker.hold(link.database(), runs.get(outcomes.size() - 1).contents());
            }
        }
        if (replies.get(replies.size() - 1).code() == Reply.NO_MEMORY) {
            worker.end();
        }
        // Sample data may be large, and an honest query slow on it. Runs that break a limit are few.
        if (allowance != null
                && (kind == Command.Kind.CHECK
                        || !(sample || settled(first.sql()).isPresent()))) {
            allowance.spend(kind == Command.Kind.CHECK ? List.of() : List.of(first.sql()), elapsed);
        }
        return this;
    }

    /** The last of them tests the rows, unless they are known to be valid. */
    private static List<String> entering(Load load) {
        List<String> statements = new ArrayList<>(List.of("PRAGMA query_only = OFF", "ROLLBACK", "BEGIN"));
        statements.addAll(load.inserts());
        statements.add("PRAGMA query_only = ON");
        if (!load.isKnownValid()) {
            statements.add(load.firstBroken());
        }
        return statements;
    }

    /** Says whether the workbench is still as the last query found it. A broken limit can end its transaction. */
    private boolean settle(List<Reply> replies, List<Integer> places, Link link) {
        for (int place : places) {
            if (place >= replies.size()) {
                throw new InvalidDatasetException(Errors.plain(Link.blameless(replies.get(replies.size() - 1))));
            }
            Load load = (Load) next().contents();
            if (!load.isKnownValid()) {
                load.validate(replies.get(place - 1));
            }
            Outcome outcome = site.outcome(replies.get(place), next().sql(), link);
            record(outcome);
            if (replies.get(place).failed()) {
                return outcome instanceof Outcome.Failed;
            }
        }
        return true;
    }

    private void record(Outcome outcome) {
        if (outcome instanceof Outcome.Stopped stopped && stopped.limit().isSlowToReach()) {
            settled.put(next().sql(), Optional.of(outcome));
        }
        outcomes.add(outcome);
    }
}
