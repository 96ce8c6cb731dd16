package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.goal.Goal;
import org.querymark.query.ColumnRef;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** Collects what one rule suggests for one draft. */
public final class Suggestions {
    private final List<Suggestion> all = new ArrayList<>();

    void add(double doubt, Change change) {
        all.add(new Suggestion(List.of(change), doubt, null));
    }

    void add(double doubt, List<Change> changes, Goal goal) {
        if (!changes.isEmpty()) {
            all.add(new Suggestion(changes, doubt, goal));
        }
    }

    /** Also, where the same thing is written in several places, the same edit in all of them. */
    public List<Suggestion> all(Meanings meanings) {
        IdentityHashMap<Node, Integer> seen = new IdentityHashMap<>();
        Map<List<Object>, List<Suggestion>> twins = new LinkedHashMap<>();
        for (Suggestion each : all) {
            Change change = each.changes().get(0);
            if (each.goal() == null
                    && change.kind() != Edit.Kind.INSERT
                    && !(change.focus() instanceof Query)
                    && !(change.focus() instanceof ColumnRef && change.component() == Component.JOIN)) {
                // A rule makes its suggestions for like nodes in the same order.
                Object number =
                        change.wanted().isEmpty() ? seen.merge(change.focus(), 1, Integer::sum) : change.wanted();
                twins.computeIfAbsent(
                                List.of(likeness(change.focus(), meanings), change.mistake(), number),
                                unused -> new ArrayList<>())
                        .add(each);
            }
        }
        List<Suggestion> together = new ArrayList<>(all);
        for (List<Suggestion> alike : twins.values()) {
            if (alike.size() > 1) {
                together.add(new Suggestion(
                        Lists.map(alike, each -> each.changes().get(0)),
                        alike.get(0).doubt(),
                        null));
            }
        }
        return together;
    }

    /** Two functions over the same window are alike. */
    private static Object likeness(Node focus, Meanings meanings) {
        return focus instanceof WindowCall call
                ? Lists.map(Lists.<Node>concat(call.partitionBy(), call.orderBy()), meanings::of)
                : meanings.of(focus);
    }
}
