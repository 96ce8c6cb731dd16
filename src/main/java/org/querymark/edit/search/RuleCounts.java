package org.querymark.edit.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.edit.rules.EditRules;

/** For each kind of edit, what it spent and how often it gave the fix. Thread-safe. */
public final class RuleCounts {
    /**
     * The work of one rule.
     *
     * @param tried the drafts that were made by its edits, and tested
     * @param steps what they and the rule itself took from the budget
     * @param won its edits in the fixes that were given
     */
    public record Count(long tried, long steps, long won) {}

    private final Map<String, Count> counts = new ConcurrentHashMap<>();

    void add(String rule, long tried, long steps, long won) {
        counts.merge(
                rule,
                new Count(tried, steps, won),
                (a, b) -> new Count(a.tried + b.tried, a.steps + b.steps, a.won + b.won));
    }

    public void addAll(RuleCounts other) {
        other.counts.forEach((rule, count) -> add(rule, count.tried, count.steps, count.won));
    }

    /** By the names of all rules, in their order. */
    public Map<String, Count> byRule() {
        Map<String, Count> all = new LinkedHashMap<>();
        EditRules.ALL.forEach(rule -> all.put(rule.name(), counts.getOrDefault(rule.name(), new Count(0, 0, 0))));
        return all;
    }
}
