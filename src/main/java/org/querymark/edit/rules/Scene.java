package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.diff.Difference;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.goal.Ingredients;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Source;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** What the rules see: a draft, and the goals that it may be led to. It works each view out once. For one thread. */
public final class Scene {
    private final Draft draft;
    private final List<Goal> goals;
    private final Comparer comparer;
    private final Meanings meanings;
    private final IdentityHashMap<Goal, List<List<Change>>> plans = new IdentityHashMap<>(4);
    private @Nullable List<Place> places;
    private @Nullable Ingredients ingredients;

    public Scene(Draft draft, List<Goal> goals, Comparer comparer) {
        this.draft = draft;
        this.goals = goals;
        this.comparer = comparer;
        meanings = new Meanings(draft.outline());
    }

    Draft draft() {
        return draft;
    }

    public Outline outline() {
        return draft.outline();
    }

    public Meanings meanings() {
        return meanings;
    }

    /** In a new list. Classmates are of use only to an answer that is not built like a model answer. */
    List<Goal> goals() {
        return Lists.filter(goals, each -> each.own() || hasOwnShape(goal()));
    }

    /** The instructor's own goal that is likest the answer, or the one that the edits so far have led towards. */
    public Goal goal() {
        return goals.get(0);
    }

    List<Place> places() {
        if (places == null) {
            places = Place.within(outline(), comparer.costs());
        }
        return places;
    }

    /** Gives the action each node of that type, with its place. */
    <T extends Node> void each(Class<T> type, BiConsumer<T, Place> action) {
        for (Place place : places()) {
            if (type.isInstance(place.node())) {
                action.accept(type.cast(place.node()), place);
            }
        }
    }

    Ingredients ingredients() {
        if (ingredients == null) {
            ingredients = new Ingredients(meanings);
        }
        return ingredients;
    }

    /** For each spelling of the goal, the changes that together make the draft into it. */
    List<List<Change>> plans(Goal goal) {
        return plans.computeIfAbsent(
                goal,
                unused -> Lists.map(
                        goal.spellings(), model -> comparer.of(meanings, model).between(draft.query(), model.root())));
    }

    List<Change> plan(Goal goal) {
        return Collections.min(plans(goal), Comparator.comparingDouble(Change::rank));
    }

    /** Whether the draft has other tables or subqueries than the goal, so that the plan may be a detour. */
    public boolean hasOwnShape(Goal goal) {
        return plan(goal).stream().anyMatch(Change::reshapes);
    }

    /** For comparing parts of the draft with parts of the goal, wherever they stand. */
    Difference difference(Goal goal) {
        return comparer.of(meanings, goal.flattest());
    }

    /** Whether the goal has this ingredient. */
    boolean isWanted(Node node) {
        String name = Ingredients.name(node, meanings);
        return name != null && goal().ingredients().has(name);
    }

    /** The doubt of an edit, a step less if it takes out what the goal has nowhere, and if it brings in what is lacking. */
    double doubt(double usual, @Nullable Node gone, @Nullable Node brought) {
        String out = gone == null ? null : Ingredients.name(gone, meanings);
        String in = brought == null ? null : Ingredients.name(brought, meanings);
        Ingredients wanted = goal().ingredients();
        double doubt = usual
                - (out != null && !wanted.has(out) ? 1 : 0)
                - (in != null && wanted.has(in) && !ingredients().has(in) ? 1 : 0);
        return Math.max(Doubt.LIKELY, doubt);
    }

    /** Whether a subquery works this column out, and nothing reads it. That is seldom meant. */
    boolean isLeftOver(ColumnRef column) {
        Expression definition = outline().definition(column);
        return definition != null
                && !(definition instanceof ColumnRef)
                && !outline().isRead(column);
    }

    static List<ColumnRef> columnsOf(List<Source> sources) {
        List<ColumnRef> columns = new ArrayList<>();
        sources.forEach(source -> columns.addAll(source.columns()));
        return columns;
    }

    /** Whether one value could stand in the place of the other, as far as their types are known. */
    static boolean isComparable(Expression one, Expression other) {
        String first = family(one.type());
        String second = family(other.type());
        return first.isEmpty() || second.isEmpty() || first.equals(second);
    }

    private static String family(SqlType type) {
        if (type.equals(SqlType.UNDETERMINED) || type.equals(SqlType.UNTYPED)) {
            return "";
        }
        boolean moment = type.kind() == SqlType.Kind.DATE || type.kind() == SqlType.Kind.TIMESTAMP;
        return type.isNumber() ? "number" : type.isString() ? "text" : moment ? "moment" : type.name();
    }
}
