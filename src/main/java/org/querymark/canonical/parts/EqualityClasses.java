package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.support.Lists;

/**
 * The columns that some conditions make equal to each other or to a constant. A class holds only columns whose equal
 * values are the very same, so that each can stand for the others.
 */
public final class EqualityClasses {
    /** Columns with one value. */
    public static final class EqualityClass {
        private final List<ColumnRef> columns = new ArrayList<>();
        private final List<Literal> constants = new ArrayList<>();
        private boolean rejectsNull;

        private EqualityClass() {}

        public List<ColumnRef> columns() {
            return Collections.unmodifiableList(columns);
        }

        /** The constants that the columns equal; two, if the conditions contradict each other. */
        public List<Literal> constants() {
            return Collections.unmodifiableList(constants);
        }

        /** Conditions that say just what the class does, each about {@code representative} or a constant. */
        public List<Expression> spelledAround(ColumnRef representative) {
            List<Expression> conditions = new ArrayList<>();
            for (ColumnRef column : columns) {
                constants.forEach(constant -> conditions.add(Comparison.equal(column, constant)));
                if (constants.isEmpty() && !column.equals(representative)) {
                    conditions.add(
                            rejectsNull
                                    ? Comparison.equal(representative, column)
                                    : Conditions.notDistinct(representative, column));
                }
            }
            return conditions;
        }
    }

    private final Map<ColumnRef, EqualityClass> byColumn = new HashMap<>();
    private final List<EqualityClass> classes = new ArrayList<>();

    public EqualityClasses(List<Expression> conditions) {
        for (Expression condition : conditions) {
            if (isLink(condition)) {
                add((Comparison) condition);
            }
        }
    }

    /** Classes of all columns that the conditions equate, whatever their types. These suit matching queries, never a proof. */
    public static EqualityClasses ofAnyType(List<Expression> conditions) {
        EqualityClasses classes = new EqualityClasses(List.of());
        for (Expression condition : conditions) {
            if (condition instanceof Comparison link
                    && Conditions.equates(link)
                    && link.left() instanceof ColumnRef
                    && link.right() instanceof ColumnRef) {
                classes.add(link);
            }
        }
        return classes;
    }

    /** Whether the classes say all that this condition says. */
    public static boolean isLink(Expression condition) {
        if (!(condition instanceof Comparison comparison
                && Conditions.equates(comparison)
                && comparison.left() instanceof ColumnRef left)) {
            return false;
        }
        if (comparison.right() instanceof ColumnRef right) {
            return !left.equals(right) && Types.interchangeable(left.type(), right.type());
        }
        return comparison.right() instanceof Literal constant
                && constant.kind() != Literal.Kind.NULL
                && Types.printsOneWay(left.type());
    }

    private void add(Comparison link) {
        ColumnRef left = (ColumnRef) link.left();
        EqualityClass joined = classFor(left);
        joined.rejectsNull |= link.operator() == Comparison.Operator.EQUAL;
        if (link.right() instanceof ColumnRef right) {
            merge(joined, classFor(right));
            return;
        }
        Literal constant = (Literal) link.right();
        for (EqualityClass other : List.copyOf(classes)) {
            if (other.constants.contains(constant)
                    && Types.interchangeable(left.type(), other.columns.get(0).type())) {
                merge(joined, other);
            }
        }
        if (!joined.constants.contains(constant)) {
            joined.constants.add(constant);
        }
    }

    private EqualityClass classFor(ColumnRef column) {
        return byColumn.computeIfAbsent(column, unused -> {
            EqualityClass alone = new EqualityClass();
            alone.columns.add(column);
            classes.add(alone);
            return alone;
        });
    }

    private void merge(EqualityClass kept, EqualityClass absorbed) {
        if (!kept.equals(absorbed)) {
            kept.columns.addAll(absorbed.columns);
            kept.constants.addAll(Lists.filter(absorbed.constants, constant -> !kept.constants.contains(constant)));
            kept.rejectsNull |= absorbed.rejectsNull;
            absorbed.columns.forEach(column -> byColumn.put(column, kept));
            classes.remove(absorbed);
        }
    }

    public List<EqualityClass> all() {
        return Collections.unmodifiableList(classes);
    }

    /** The columns that equal this one, itself among them. */
    public List<ColumnRef> equalTo(ColumnRef column) {
        EqualityClass found = byColumn.get(column);
        return found == null ? List.of(column) : found.columns();
    }

    /** One column for the whole class of this one. */
    public ColumnRef first(ColumnRef column) {
        EqualityClass found = byColumn.get(column);
        return found == null ? column : found.columns.get(0);
    }

    public Optional<Literal> constant(ColumnRef column) {
        EqualityClass found = byColumn.get(column);
        return found == null || found.constants.isEmpty() ? Optional.empty() : Optional.of(found.constants.get(0));
    }

    /** Reads the columns of {@code sources} from equal columns of other sources, where there are such. */
    public Substitution avoiding(Set<Integer> sources) {
        return new Substitution(column -> !sources.contains(column.source())
                ? column
                : equalTo(column).stream()
                        .filter(other -> !sources.contains(other.source()))
                        .findFirst()
                        .orElse(column));
    }
}
