package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/** Searches for rows at hand that can play the parts of some sources: rows of the same tables that meet their conditions. */
public final class Embedding {
    private static final int MAX_TRIES = 2_000;

    private final List<Source> sources = new ArrayList<>();
    /** For each source, the conditions that can be tested once it and those before it have rows. */
    private final List<List<Expression>> tests = new ArrayList<>();

    private final List<Expression> conditions;
    private final Set<ColumnRef> pinned;
    private final Facts facts;

    private final List<Source> unplanned;
    private int tries;

    /** The rows found must give each column of {@code pinned} the value that it has now. */
    public Embedding(List<Source> sources, List<Expression> conditions, Set<ColumnRef> pinned, Facts facts) {
        this.unplanned = new ArrayList<>(sources);
        this.conditions = new ArrayList<>(conditions);
        this.pinned = pinned;
        this.facts = facts;
    }

    /** For the id of each source, the id of one of {@code rows}. To be asked once. */
    public Optional<Map<Integer, Integer>> into(List<Source> rows) {
        Map<Integer, List<Source>> candidates = new HashMap<>();
        for (Source source : unplanned) {
            List<Source> fitting = Lists.filter(
                    rows, row -> (row.id() == source.id() || Sameness.holds(row, source)) && keepsPinned(source, row));
            if (fitting.isEmpty()) {
                return Optional.empty();
            }
            candidates.put(source.id(), fitting);
        }
        if (!takeTestable().stream().allMatch(facts::implies)) {
            return Optional.empty();
        }
        plan(candidates);
        Map<Integer, Integer> chosen = new HashMap<>();
        return extend(0, candidates, chosen) ? Optional.of(chosen) : Optional.empty();
    }

    private boolean keepsPinned(Source source, Source row) {
        return pinned.stream()
                .allMatch(column -> column.source() != source.id()
                        || facts.areSame(column, new ColumnRef(row.id(), column.index(), column.type())));
    }

    /** Takes first the sources with one candidate, then those that let most conditions be tested. */
    private void plan(Map<Integer, List<Source>> candidates) {
        Set<Integer> all = Reads.ids(unplanned);
        List<Set<Integer>> needs = Lists.map(conditions, condition -> Reads.among(condition, all));
        while (!unplanned.isEmpty()) {
            Source next = Collections.max(
                    unplanned,
                    Comparator.comparingLong(source ->
                            candidates.getOrDefault(source.id(), List.of()).size() == 1
                                    ? Long.MAX_VALUE
                                    : needs.stream()
                                            .filter(need -> need.size() == 1 && need.contains(source.id()))
                                            .count()));
            unplanned.removeIf(source -> source.id() == next.id());
            needs.forEach(need -> need.remove(next.id()));
            sources.add(next);
            tests.add(takeTestable());
        }
    }

    private List<Expression> takeTestable() {
        Set<Integer> waiting = Reads.ids(unplanned);
        List<Expression> testable = new ArrayList<>();
        conditions.removeIf(condition -> !Reads.any(condition, waiting) && testable.add(condition));
        return testable;
    }

    private boolean extend(int position, Map<Integer, List<Source>> candidates, Map<Integer, Integer> chosen) {
        if (position == sources.size()) {
            return true;
        }
        int id = sources.get(position).id();
        Substitution moved = Substitution.ofSources(chosen);
        for (Source row : candidates.getOrDefault(id, List.of())) {
            chosen.put(id, row.id());
            if (++tries <= MAX_TRIES
                    && tests.get(position).stream().allMatch(test -> facts.implies(moved.in(test)))
                    && extend(position + 1, candidates, chosen)) {
                return true;
            }
        }
        chosen.remove(id);
        return false;
    }
}
