package org.querymark.repair.core;

import java.util.ArrayList;
import java.util.List;

/** One kind of mistake. A rule proposes what might fix the fault at hand; PostgreSQL decides whether it did. */
public interface RepairRule {
    /** Rules may compare each token with every other, so they are not asked about longer texts. */
    int MAX_TOKENS = 1500;

    List<Change> propose(ErrorSite site);

    static List<Change> proposals(List<RepairRule> rules, ErrorSite site) {
        List<Change> all = new ArrayList<>();
        if (site.tokens().size() <= MAX_TOKENS) {
            rules.forEach(rule -> all.addAll(rule.propose(site)));
        }
        return all;
    }
}
