package org.querymark.repair;

import java.util.List;

/** One kind of mistake. A rule proposes what might mend the fault at hand; PostgreSQL decides whether it did. */
interface RepairRule {
    List<Change> propose(Site site);
}
