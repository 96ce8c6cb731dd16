package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.support.Lists;

/** A throw-away copy of a database in one worker's memory, which untrusted statements may change. For one thread. */
final class Copy {
    private final Site site;
    private final Link link;

    Copy(Site site, Link link) {
        this.site = site;
        this.link = link;
    }

    /**
     * Runs queries, INSERTs, UPDATEs, DELETEs, CREATEs, ALTERs and DROPs in one round trip, each under the limits of a
     * query, up to the first that fails. A broken constraint has the SQLSTATE 23000.
     */
    List<Outcome> run(List<String> statements) {
        List<String> admitted = statements.stream()
                .takeWhile(sql -> Gate.ofStatement(sql).isEmpty())
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        try {
            for (Reply reply : admitted.isEmpty()
                    ? List.<Reply>of()
                    : link.worker().send(Lists.map(admitted, sql -> site.untrusted(Command.Kind.RUN, link, sql)))) {
                outcomes.add(site.outcome(reply, admitted.get(outcomes.size()), link));
            }
        } catch (Worker.DeathException death) {
            if (!death.wasStuck()) {
                throw death;
            }
            return List.of(Faults.stopped(Outcome.Limit.TIME, site.limits(), null));
        }
        if (outcomes.size() < statements.size() && outcomes.stream().allMatch(Outcome.Result.class::isInstance)) {
            outcomes.add(new Outcome.Failed(
                    Gate.ofStatement(statements.get(outcomes.size())).orElseThrow()));
        }
        return outcomes;
    }

    /** The first foreign key, primary key or assumption of the assignment that the rows break now. */
    Optional<String> brokenConstraint() {
        return Optional.ofNullable(
                link.query(Invariant.firstBroken(site.installed().invariants()))
                        .get(0)
                        .get(0));
    }
}
