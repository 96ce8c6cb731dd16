package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.FunctionScan;
import org.querymark.query.InnerJoin;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * A block's FROM and WHERE, whatever the nesting in which they were written: an inner join, then a row of left joins,
 * then conditions.
 *
 * @param required the inputs of the inner join: sources and FULL joins
 * @param optional the left joins, each of which may read those before it
 */
public record Joins(List<Relation> required, List<LeftJoin> optional, List<Expression> conditions) {
    /** The nullable side of a left join, with its conditions. */
    public record LeftJoin(Relation relation, List<Expression> on) {
        public LeftJoin {
            on = List.copyOf(on);
        }

        /** The left join of {@code inside}, with its conditions as ON. */
        public static LeftJoin of(Joins inside) {
            List<Relation> from = inside.from();
            return new LeftJoin(from.size() == 1 ? from.get(0) : new InnerJoin(from, List.of()), inside.conditions());
        }

        /** The joins that make up the nullable side, with ON as their conditions. */
        public Joins inside() {
            return Joins.of(List.of(relation), on);
        }

        public Set<Integer> ids() {
            return Reads.ids(relation);
        }
    }

    public Joins {
        required = List.copyOf(required);
        optional = List.copyOf(optional);
        conditions = List.copyOf(conditions);
    }

    public static Joins of(Select select) {
        return of(select.from(), select.where());
    }

    public static Joins of(List<Relation> from, List<Expression> where) {
        List<Relation> required = new ArrayList<>();
        List<LeftJoin> optional = new ArrayList<>();
        List<Expression> conditions = new ArrayList<>();
        from.forEach(relation -> gather(relation, required, optional, conditions));
        conditions.addAll(where);
        return new Joins(required, optional, conditions);
    }

    private static void gather(
            Relation relation, List<Relation> required, List<LeftJoin> optional, List<Expression> conditions) {
        if (relation instanceof InnerJoin join) {
            join.inputs().forEach(input -> gather(input, required, optional, conditions));
            conditions.addAll(join.on());
        } else if (relation instanceof OuterJoin join && join.kind() != OuterJoin.Kind.FULL) {
            boolean left = join.kind() == OuterJoin.Kind.LEFT;
            gather(left ? join.left() : join.right(), required, optional, conditions);
            optional.add(new LeftJoin(left ? join.right() : join.left(), join.on()));
        } else {
            required.add(relation);
        }
    }

    /** Whether a FROM item reads another, so that their order matters. */
    public static boolean isLateral(List<Relation> from) {
        for (Source source : Trees.sources(from)) {
            boolean may = source instanceof FunctionScan || (source instanceof DerivedTable table && table.lateral());
            if (may && Reads.any(source, Reads.ids(from))) {
                return true;
            }
        }
        return false;
    }

    /** The block with these joins for its own. */
    public Select into(Select select) {
        return select.withFrom(from()).withWhere(conditions);
    }

    public List<Relation> from() {
        if (optional.isEmpty()) {
            return required;
        }
        Relation joined = required.size() == 1 ? required.get(0) : new InnerJoin(required, List.of());
        for (LeftJoin join : optional) {
            joined = new OuterJoin(OuterJoin.Kind.LEFT, joined, join.relation(), join.on());
        }
        return List.of(joined);
    }

    /** The sources that give a row of their own to each row of the join. */
    public List<Source> requiredSources() {
        List<Source> sources = new ArrayList<>();
        for (Relation relation : required) {
            if (relation instanceof Source source) {
                sources.add(source);
            }
        }
        return sources;
    }

    /** The inner join of both. */
    public Joins and(Joins other) {
        return new Joins(
                Lists.concat(required, other.required),
                Lists.concat(optional, other.optional),
                Lists.concat(conditions, other.conditions));
    }

    /** These joins with one left join made an inner join. */
    public Joins requiring(int index) {
        Joins inside = optional.get(index).inside();
        List<LeftJoin> others = Lists.without(optional, index);
        others.addAll(index, inside.optional);
        return new Joins(Lists.concat(required, inside.required), others, Lists.concat(conditions, inside.conditions));
    }

    /** These joins without some required sources. What read them is the caller's to change. */
    public Joins without(Set<Integer> sources) {
        return withRequired(
                Lists.filter(required, each -> !(each instanceof Source source && sources.contains(source.id()))));
    }

    public Joins withRequired(List<Relation> required) {
        return new Joins(required, optional, conditions);
    }

    public Joins withOptional(List<LeftJoin> optional) {
        return new Joins(required, optional, conditions);
    }

    public Joins withConditions(List<Expression> conditions) {
        return new Joins(required, optional, conditions);
    }

    /** Whether there is a preserved side for the left joins. */
    public boolean isComplete() {
        return optional.isEmpty() || !required.isEmpty();
    }
}
