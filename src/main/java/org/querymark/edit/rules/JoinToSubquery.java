package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.SurplusTableDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Literal;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.schema.TableName;

/** Makes a join into a test of whether a matching row exists, or of whether none does. */
final class JoinToSubquery implements EditRule {
    /** Tables that the model answer only asks the presence, or the absence, of rows in. */
    private record Test(Set<TableName> tables, boolean negated) {}

    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(
                Select.class,
                (select, place) -> of(place, scene.goal().flattest())
                        .forEach(change -> out.add(Doubt.LIKELY, List.of(change), scene.goal())));
    }

    private static List<Change> of(Place place, Outline model) {
        Select select = place.select();
        List<Source> sources = Trees.sources(select.from());
        Set<Integer> shown = Joins.sourcesRead(select.withFrom(List.of()).withWhere(List.of()));
        Site site = place.in(Clause.FROM).charging(Component.SUBQUERY_CONNECTIVE);
        List<Change> changes = new ArrayList<>();
        for (Test test : tests(model)) {
            List<Source> moved = sources.stream()
                    .filter(source -> !shown.contains(source.id())
                            && !Collections.disjoint(Joins.storedTables(List.of(source)), test.tables()))
                    .toList();
            if (!moved.isEmpty() && moved.size() < sources.size()) {
                changes.add(site.change(
                                Edit.Kind.MOVE,
                                Costs.PART * site.unit()
                                        + Costs.CONDITION * site.costs().unit(Component.JOIN),
                                moved.get(0),
                                MistakeKind.ROWS_FOR_GROUPS,
                                "Instead of joining {old}, test {new}",
                                draft -> move(draft, select, moved, test.negated()))
                        .wanting(test.toString()));
            }
        }
        return changes;
    }

    private static Set<Test> tests(Outline model) {
        Set<Test> tests = new LinkedHashSet<>();
        Trees.walk(model.root(), node -> {
            if (node instanceof Exists exists) {
                tests.add(test(exists.query(), exists.negated()));
            } else if (node instanceof InSubquery in) {
                tests.add(test(in.query(), in.negated()));
            } else if (node instanceof SetOperation set && set.operator() == SetOperation.Operator.EXCEPT) {
                set.branches().stream().skip(1).forEach(branch -> tests.add(test(branch, true)));
            }
        });
        return tests;
    }

    private static Test test(Query query, boolean negated) {
        return new Test(Joins.storedTables(Trees.find(query, Source.class)), negated);
    }

    private static Draft move(Draft draft, Select block, List<Source> anchors, boolean negated) {
        List<Source> moved =
                anchors.stream().map(each -> draft.current(each, Source.class)).toList();
        List<Expression> conditions = Placement.within(draft.current(block, Select.class)).stream()
                .map(Placement::condition)
                .filter(each -> !Collections.disjoint(Joins.sourcesRead(each), Joins.ids(moved)))
                .toList();
        Draft changed = draft;
        for (Expression condition : conditions) {
            changed = changed.remove(condition);
        }
        for (Source source : moved) {
            changed =
                    changed.replace(block, Select.class, now -> SurplusTableDiff.without(now, source, draft.origins()));
        }
        Select rows = Select.of(List.of(new Output(Literal.of(1))), List.copyOf(moved), conditions);
        return ConditionSlot.ROWS.add(changed, block, new Exists(rows, negated));
    }
}
