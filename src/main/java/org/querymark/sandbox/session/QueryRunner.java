package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.text.QueryText;
import org.querymark.support.Memo;

/** Runs untrusted queries on the databases of one assignment, in sessions that it borrows. Thread-safe. */
public final class QueryRunner {
    private static final int REMEMBERED_CHARACTERS = 1_000_000;

    private final Site site;
    private final SessionPool pool;
    private final Limits limits;
    private final Content sample = new Content(null);
    private final Set<Site.Generation> generations = ConcurrentHashMap.newKeySet();
    private final Memo<String, Optional<SqlError>> validations = Memo.ofWeight(
            REMEMBERED_CHARACTERS,
            (sql, error) ->
                    sql.length() + error.map(SqlError::describe).orElse("").length());

    public QueryRunner(Site site, SessionPool pool, Limits limits) {
        this.site = site;
        this.pool = pool;
        this.limits = limits;
    }

    public Content sample() {
        return sample;
    }

    /** Why PostgreSQL rejects the query, if it does. */
    public Optional<SqlError> validate(String sql) {
        Optional<SqlError> known = validations.known(sql);
        if (known != null) {
            return known;
        }
        Outcome outcome = execute(List.of(new Batch.Run(sample, sql, false))).get(0);
        if (outcome instanceof Outcome.Stopped stopped) {
            // It is not remembered, since a loaded machine may be to blame.
            return Optional.of(SqlError.at(-1, "54000", stopped.message()));
        }
        Optional<SqlError> error =
                outcome instanceof Outcome.Failed failed ? Optional.of(failed.error()) : Optional.empty();
        validations.remember(sql, error);
        return error;
    }

    public List<Outcome> execute(List<Batch.Run> runs) {
        return execute(runs, TimeAllowance.current());
    }

    public List<Outcome> execute(List<Batch.Run> runs, @Nullable TimeAllowance allowance) {
        Map<String, Optional<SqlError>> objections = new HashMap<>();
        List<Batch.Run> accepted = new ArrayList<>();
        for (Batch.Run run : runs) {

            if (objections
                    .computeIfAbsent(run.sql(), sql -> Optional.ofNullable(QueryText.objection(sql)))
                    .isEmpty()) {
                accepted.add(run);
            }
        }
        Batch batch = new Batch(accepted, site, limits, allowance);
        for (Content next = batch.next(); next != null; next = batch.next()) {
            Content content = next;
            site.persist(generation -> advance(batch, content, generation));
        }
        batch.outcomes().forEach(pool::count);
        Iterator<Outcome> outcomes = batch.outcomes().iterator();
        List<Outcome> all = new ArrayList<>();
        for (Batch.Run run : runs) {
            all.add(objections
                    .getOrDefault(run.sql(), Optional.empty())
                    .<Outcome>map(Outcome.Failed::new)
                    .orElseGet(outcomes::next));
        }
        return all;
    }

    private Batch advance(Batch batch, Content first, Site.Generation generation) throws SQLException {
        Content content = Objects.requireNonNullElse(batch.next(), first);
        Session session = pool.borrow(
                idle -> !idle.generation.equals(generation)
                                || idle.scratch != null
                                || idle.isWorkbench() == content.isSample()
                        ? 0
                        : idle.isIn(content) ? 2 : 1,
                () -> open(generation, content));
        try {
            batch.advance(session);
            return batch;
        } catch (SQLException e) {
            session.close();
            // What ended this session has most likely ended the idle ones too.
            pool.discard(idle -> true);
            throw e;
        } finally {
            pool.giveBack(session);
        }
    }

    private Session open(Site.Generation generation, Content content) throws SQLException {
        generations.add(generation);
        String workbench = content.isSample() ? null : site.takeWorkbench(generation);
        try {
            return new Session(generation, workbench, null, limits);
        } catch (SQLException e) {
            if (workbench != null) {
                generation.freeWorkbenches.push(workbench);
            }
            throw e;
        }
    }

    /** Closes the idle sessions of the assignment. */
    public void close() {
        pool.discard(session -> generations.contains(session.generation));
    }
}
