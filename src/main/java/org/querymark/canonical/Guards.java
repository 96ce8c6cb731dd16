package org.querymark.canonical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InnerJoin;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/**
 * What a query has tested by the time that it works out a condition that can fail, as in {@code b <> 0 AND a / b > 1}.
 * SQL leaves the order of conditions open, and so does the canonical form. PostgreSQL tests those on fewer tables first,
 * then the cheaper ones, and equally cheap ones as they are written.
 */
final class Guards {
    /** Two queries are compared with one id for each table, above those that either uses itself. */
    private static final int FIRST_SHARED_ID = 1_000_000;

    private static final int SUBQUERY_COST = 100;

    /** {@code costly} if PostgreSQL may test it only after the condition that it is to guard. */
    private record Guard(Expression condition, boolean costly) {}

    private record Place(Set<ColumnRef> columns, List<Guard> guards) {}

    private final Workspace workspace;
    private final Map<Integer, Integer> sharedIds = new HashMap<>();
    private final Set<Relation> tables = new LinkedHashSet<>();
    private final List<Place> places = new ArrayList<>();

    /** {@code query} has its subqueries merged as PostgreSQL merges them, with its conditions still in their order. */
    Guards(Query query, List<Table> schemaTables, Workspace workspace) {
        this.workspace = workspace;
        for (TableScan scan : Trees.find(query, TableScan.class)) {
            int id = FIRST_SHARED_ID + 1 + schemaTables.indexOf(scan.table());
            sharedIds.put(scan.id(), id);
            tables.add(scan.renamed(id, ""));
        }
        collect(query, List.of(), false);
    }

    /** Whether each of this query's conditions that can fail is guarded at least as well as the model answer's. */
    boolean cover(Guards model) {
        return places.stream().allMatch(place -> {
            List<Place> alike =
                    Lists.filter(model.places, other -> other.columns().equals(place.columns()));
            return alike.isEmpty()
                    ? model.places.stream().allMatch(other -> covers(place, other))
                    : alike.stream().anyMatch(other -> covers(place, other));
        });
    }

    private boolean covers(Place own, Place model) {
        List<Expression> needed = Lists.map(model.guards(), Guard::condition);
        List<Expression> tested = Lists.map(
                Lists.filter(own.guards(), guard -> !guard.costly() || Sameness.among(needed, guard.condition())),
                Guard::condition);
        Facts facts = Facts.none(workspace).with(List.copyOf(tables), tested);
        return needed.stream().allMatch(each -> Sameness.among(tested, each) || facts.implies(each));
    }

    private void collect(Node node, List<Guard> guards, boolean inCondition) {
        if (inCondition && Failures.isOne(node, workspace)) {
            places.add(new Place(
                    Trees.freeColumns(shared((node instanceof Expression value) ? value : Literal.TRUE)), guards));
        }
        if (node instanceof Select select) {
            Joins joins = Joins.of(select);
            List<Expression> where = Conditions.conjuncts(joins.conditions());
            joins.required().forEach(relation -> collect(relation, guards, inCondition));
            for (Joins.LeftJoin join : joins.optional()) {
                collect(join.relation(), guards, inCondition);
                collectFilters(join.on(), 0, guards);
            }
            collectFilters(where, 0, guards);
            collectFilters(Lists.concat(where, select.having()), where.size(), guards);
            List<Guard> passed = with(guards, where);
            Lists.concat(Selects.results(select), select.groupBy())
                    .forEach(result -> collect(result, passed, inCondition));
        } else if (node instanceof InnerJoin || node instanceof OuterJoin) {
            List<Node> children = node.children();
            Lists.filter(children, Relation.class::isInstance).forEach(input -> collect(input, guards, inCondition));
            collectFilters(
                    Lists.map(Lists.filter(children, Expression.class::isInstance), Expression.class::cast), 0, guards);
        } else {
            List<Guard> soFar = guards;
            for (Node child : node.children()) {
                collect(child, soFar, inCondition);
                soFar = with(soFar, knownAfter(child, node));
            }
        }
    }

    /** What holds if {@code parent} goes on to its next child after this one. */
    private List<Expression> knownAfter(Node child, Node parent) {
        if (parent instanceof And || parent instanceof Case.When) {
            return List.of((Expression) child);
        } else if (parent instanceof Or) {
            return List.of(Conditions.notTrue((Expression) child, workspace.ids()));
        } else if (child instanceof Case.When branch) {
            return List.of(Conditions.notTrue(branch.test(), workspace.ids()));
        }
        return parent instanceof FunctionCall call && call.name().equals("coalesce")
                ? List.of(new IsNull((Expression) child, false))
                : List.of();
    }

    private void collectFilters(List<Expression> conditions, int first, List<Guard> outer) {
        for (int i = first; i < conditions.size(); i++) {
            Expression condition = conditions.get(i);
            if (!Hazards.holdsFailure(condition)) {
                continue;
            }
            Set<Integer> read = sources(condition);
            List<Guard> guards = new ArrayList<>(outer);
            for (int j = 0; j < conditions.size(); j++) {
                Expression other = conditions.get(j);
                boolean fewer = sources(other).size() < read.size();
                if (read.containsAll(sources(other)) && (fewer || j < i)) {
                    guards.add(new Guard(shared(other), !fewer && j >= first && cost(other) > cost(condition)));
                }
            }
            collect(condition, guards, true);
        }
    }

    private List<Guard> with(List<Guard> guards, List<Expression> conditions) {
        return conditions.isEmpty()
                ? guards
                : Lists.concat(
                        guards, Lists.map(Conditions.conjuncts(conditions), each -> new Guard(shared(each), false)));
    }

    private Expression shared(Expression expression) {
        Map<Integer, Integer> ids = new HashMap<>();
        sources(expression).forEach(id -> ids.put(id, sharedIds.getOrDefault(id, FIRST_SHARED_ID - 1)));
        return Substitution.ofSources(ids).in(expression);
    }

    private static Set<Integer> sources(Expression expression) {
        return new HashSet<>(Lists.map(Trees.freeColumns(expression), ColumnRef::source));
    }

    private static int cost(Node node) {
        if (node instanceof Query) {
            return SUBQUERY_COST;
        }
        boolean free = node instanceof ColumnRef
                || node instanceof Literal
                || node instanceof And
                || node instanceof Or
                || node instanceof IsNull;
        return (free ? 0 : 1) + node.children().stream().mapToInt(Guards::cost).sum();
    }
}
