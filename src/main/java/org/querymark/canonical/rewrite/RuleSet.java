package org.querymark.canonical.rewrite;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.query.Node;
import org.querymark.support.Lists;

/** Rules in the order in which they are tried, ready for look-up by the kind of node. Thread-safe. */
public final class RuleSet {
    private final List<Rule<?>> rules;
    private final Map<Class<?>, List<Rule<?>>> byNodeType = new ConcurrentHashMap<>();

    public RuleSet(List<Rule<?>> rules) {
        this.rules = List.copyOf(rules);
    }

    public List<Rule<?>> rules() {
        return rules;
    }

    public RuleSet followedBy(List<Rule<?>> more) {
        return new RuleSet(Lists.concat(rules, more));
    }

    List<Rule<?>> suiting(Node node) {
        return byNodeType.computeIfAbsent(node.getClass(), type -> Lists.filter(rules, rule -> rule.suits(type)));
    }
}
