package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.install.ScratchDatabase;
import org.querymark.sandbox.install.Site;

/** Lends out the throw-away copies of one assignment, in sessions that it borrows. Thread-safe. */
public final class ScratchRunner {
    private final Site site;
    private final SessionPool pool;
    private final Limits limits;
    private final Set<Site.Generation> generations = ConcurrentHashMap.newKeySet();

    public ScratchRunner(Site site, SessionPool pool, Limits limits) {
        this.site = site;
        this.pool = pool;
        this.limits = limits;
    }

    /** The work is done again, on a new copy, if the server fails meanwhile. */
    public <T> T with(Dataset rows, Function<Scratch, T> work) {
        return site.persist(generation -> {
            Session session = pool.borrow(
                    idle -> idle.generation.equals(generation) && idle.scratch != null ? 1 : 0, () -> open(generation));
            try {
                return within(new PostgresScratch(site, session, limits), rows, work);
            } catch (SQLException e) {
                session.close();
                // What ended this session has most likely ended the idle ones too.
                pool.discard(idle -> true);
                throw e;
            } finally {
                pool.giveBack(session);
            }
        });
    }

    private <T> T within(PostgresScratch scratch, Dataset rows, Function<Scratch, T> work) throws SQLException {
        try {
            scratch.load(rows);
            return work.apply(scratch);
        } catch (PostgresScratch.LostException lost) {
            throw lost.error;
        } finally {
            pool.count(scratch.broken() != null);
            scratch.undo();
        }
    }

    private Session open(Site.Generation generation) throws SQLException {
        generations.add(generation);
        ScratchDatabase database = site.takeScratch(generation);
        try {
            return new Session(generation, null, database, limits);
        } catch (SQLException e) {
            database.release();
            throw e;
        }
    }

    /** Closes the idle sessions of the assignment. */
    public void close() {
        pool.discard(session -> generations.contains(session.generation));
    }
}
