package org.querymark.repair;

import java.util.ArrayList;
import java.util.List;

/** One kind of mistake. A rule proposes what might mend the fault at hand; PostgreSQL decides whether it did. */
interface RepairRule {
    /** Rules may compare each token with every other, so they are not asked about longer texts. */
    int MAX_TOKENS = 1500;

    List<Change> propose(Site site);

    static List<Change> proposals(List<RepairRule> rules, Site site) {
        List<Change> all = new ArrayList<>();
        if (site.tokens().size() <= MAX_TOKENS) {
            rules.forEach(rule -> all.addAll(rule.propose(site)));
        }
        return all;
    }
}
