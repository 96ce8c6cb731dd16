package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * What is known at one place in a query: the rows at hand, from its own block and those around it, and conditions that
 * are true of them. Each is worked out when it is first asked for.
 */
public final class Facts {
    private final Workspace workspace;
    private final @Nullable Facts outer;
    private final List<Relation> relations;
    private final Supplier<List<Expression>> given;
    private final boolean readable;
    private final @Nullable Facts groupRows;

    private @Nullable Joins joins;
    private @Nullable List<Expression> conditions;
    private @Nullable EqualityClasses classes;
    private @Nullable List<Expression> neverNull;
    private @Nullable List<Expression> normalConditions;
    private @Nullable List<Restriction> restrictions;

    private Facts(
            Workspace workspace,
            @Nullable Facts outer,
            List<Relation> relations,
            Supplier<List<Expression>> given,
            boolean readable,
            @Nullable Facts groupRows) {
        this.workspace = workspace;
        this.outer = outer;
        this.relations = relations;
        this.given = given;
        this.readable = readable;
        this.groupRows = groupRows;
    }

    public static Facts none(Workspace workspace) {
        return new Facts(workspace, null, List.of(), List::of, true, null);
    }

    /** The facts for a row of these relations that meets these conditions. */
    public Facts with(List<Relation> from, List<Expression> where) {
        return new Facts(workspace, this, from, () -> where, true, null);
    }

    /** The facts given that {@code rows} has a row, though no column of it can be read here. */
    Facts withSomeRowOf(Select rows) {
        return new Facts(workspace, this, rows.from(), rows::where, false, groupRows);
    }

    /** The facts for a group of this block. Only with plain keys is each group sure to have a row. */
    public Facts forGroupOf(Select select) {
        return Grouping.hasPlainKeys(select)
                ? new Facts(workspace, this, select.from(), select::where, false, with(select.from(), select.where()))
                : with(List.of(), List.of());
    }

    /** Aggregates and windows are left out: in a subquery the same words would mean something else. */
    public Facts assuming(Supplier<List<Expression>> more) {
        return new Facts(
                workspace,
                this,
                List.of(),
                () -> Lists.filter(Conditions.conjuncts(more.get()), Reads::onlyItsRow),
                true,
                groupRows);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** What holds for the rows that an aggregate here runs over, if there is sure to be one. */
    public Optional<Facts> groupRows() {
        return Optional.ofNullable(groupRows);
    }

    public boolean isNotNull(Expression expression) {
        return Nullability.isNotNull(expression, this);
    }

    public boolean implies(Expression condition) {
        return new Implication(this).holds(condition);
    }

    /** Whether the two are equal, or both NULL, and interchangeable. */
    public boolean areSame(Expression first, Expression second) {
        return Sameness.holds(normal(first), normal(second));
    }

    /** The sources that stand at a row of their own, never at NULLs from an outer join. */
    List<Source> rows() {
        return rows(false);
    }

    /** Those of {@link #rows} whose columns can be read here, outermost first. */
    public List<Source> readableRows() {
        return rows(true);
    }

    private List<Source> rows(boolean onlyReadable) {
        List<Source> rows = outer == null ? new ArrayList<>() : outer.rows(onlyReadable);
        if (!relations.isEmpty() && (readable || !onlyReadable)) {
            rows.addAll(joins().requiredSources());
        }
        return rows;
    }

    /** The source with this id, if it is among {@link #rows}. */
    Optional<Source> row(int id) {
        for (Relation relation : joins().required()) {
            if (relation instanceof Source source && source.id() == id) {
                return Optional.of(source);
            }
        }
        return outer == null ? Optional.empty() : outer.row(id);
    }

    /** The values that the schema lets the expression have, whatever the conditions. */
    public ValueSet domain(Expression expression) {
        return Domains.of(expression, this);
    }

    public EqualityClasses classes() {
        if (classes == null) {
            boolean addsNone = joins().conditions().isEmpty();
            classes = outer != null && addsNone ? outer.classes() : new EqualityClasses(conditions());
        }
        return classes;
    }

    /** The expression with one column for each equality class. Aggregates and windows read other rows, and stay. */
    Expression normal(Expression expression) {
        return classes().all().isEmpty() ? expression : (Expression) inThisRow(expression);
    }

    private Node inThisRow(Node node) {
        if (node instanceof ColumnRef column) {
            return classes().first(column);
        } else if (node instanceof Exists || node instanceof ScalarSubquery) {
            return new Substitution(classes()::first).in((Expression) node);
        }
        return node instanceof Aggregate || node instanceof WindowCall ? node : node.mapChildren(this::inThisRow);
    }

    private Joins joins() {
        if (joins == null) {
            joins = Joins.of(relations, given.get());
        }
        return joins;
    }

    List<Expression> conditions() {
        if (conditions == null) {
            List<Expression> own = Conditions.conjuncts(joins().conditions());
            conditions = outer == null ? own : Lists.concat(outer.conditions(), own);
        }
        return conditions;
    }

    List<Expression> normalConditions() {
        if (normalConditions == null) {
            normalConditions = Lists.map(conditions(), this::normal);
        }
        return normalConditions;
    }

    /** The expressions that the conditions would not be true without. */
    List<Expression> neverNull() {
        if (neverNull == null) {
            List<Expression> found = new ArrayList<>();
            conditions().forEach(condition -> found.addAll(Nullability.rejectedBy(condition)));
            neverNull = Lists.map(found, this::normal);
        }
        return neverNull;
    }

    /** The values that the conditions and the schema leave to the expression. NULL may be among them needlessly. */
    ValueSet values(Expression expression) {
        if (restrictions == null) {
            List<Restriction> found = new ArrayList<>();
            conditions().forEach(condition -> Restriction.of(condition).ifPresent(found::add));
            restrictions = found;
        }
        ValueSet values = domain(expression);
        for (Restriction restriction : restrictions) {
            if (areSame(restriction.subject(), expression)) {
                values = values.intersection(restriction.values());
            }
        }
        return values;
    }
}
