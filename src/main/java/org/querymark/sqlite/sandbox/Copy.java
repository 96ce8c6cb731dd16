package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.Optional;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.wire.Faults;
import org.querymark.schema.Schema;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Worker;

/** A throw-away copy of a database in one worker's memory, which untrusted statements may change. For one thread. */
public final class Copy {
    private final Site site;
    private final Link link;

    Copy(Site site, Link link) {
        this.site = site;
        this.link = link;
    }

    /**
     * Runs one query, INSERT, UPDATE, DELETE, CREATE, ALTER or DROP under the limits of a query. One that fails changes
     * nothing. A broken constraint has the SQLSTATE 23000.
     */
    public Outcome run(String statement) {
        return Gate.ofStatement(statement).<Outcome>map(Outcome.Failed::new).orElseGet(() -> {
            try {
                return site.outcome(
                        link.worker()
                                .send(List.of(site.untrusted(Command.Kind.RUN, link, statement)))
                                .get(0),
                        statement,
                        link);
            } catch (Worker.DeathException death) {
                if (!death.wasStuck()) {
                    throw death;
                }
                return Faults.stopped(Outcome.Limit.TIME, site.limits(), null);
            }
        });
    }

    /** The tables and views as they are now, without the assumptions. */
    public Schema schema() {
        return new SchemaReader(link).read();
    }

    /** The rows of that schema's tables, at most one more for each than a query may return. */
    public Dataset rows(Schema schema) {
        return TableRows.read(link, schema, site.limits().rows() + 1);
    }

    /** The first foreign key, primary key or assumption of the assignment that the rows break now. */
    public Optional<String> brokenConstraint() {
        return Optional.ofNullable(
                link.query(Invariant.firstBroken(site.installed().invariants()))
                        .get(0)
                        .get(0));
    }
}
