package org.querymark.canonical.semantic.finishing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Nullability;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Spells a result that joins text around NULLs, by CASE, COALESCE, CONCAT or {@code ||}, as one plain concatenation
 * for each way in which its columns can be NULL. The columns must be of one table, whose order then settles that of
 * the cases.
 *
 * <pre>{@code
 *     SELECT concat_ws(' ', name, email)
 * =>  SELECT CASE WHEN email IS NULL THEN name ELSE name || ' ' || email END
 * }</pre>
 */
public final class SplitTextOnNulls extends Rule<Select> {
    private static final int MAX_COLUMNS = 4;

    public SplitTextOnNulls() {
        super(Select.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        if (!scope.isRoot() || select.grouped() || !select.distinctOn().isEmpty()) {
            return select;
        }
        return Selects.mapAfterWhere(
                select, result -> split(result, scope.block(select).facts()).orElse(result));
    }

    private static Optional<Expression> split(Expression text, Facts facts) {
        if (!Concatenation.isMadeOfParts(text)
                || Reads.hasSubquery(text)
                || !Reads.onlyItsRow(text)
                || Hazards.holdsFailure(text)) {
            return Optional.empty();
        }
        List<ColumnRef> nullable = Lists.filter(Trees.freeColumns(text), column -> !facts.isNotNull(column));
        nullable.sort(Comparator.comparingInt(ColumnRef::index));
        boolean few = nullable.size() <= MAX_COLUMNS
                && nullable.stream()
                        .allMatch(
                                column -> column.source() == nullable.get(0).source() && Types.isKnown(column.type()));
        return few ? split(text, nullable, Set.of()).map(Types::settled) : Optional.empty();
    }

    private static Optional<Expression> split(Expression text, List<ColumnRef> open, Set<ColumnRef> nulls) {
        if (open.isEmpty()) {
            return new Concatenation(nulls).of(text);
        }
        ColumnRef column = open.get(0);
        List<ColumnRef> rest = open.subList(1, open.size());
        return split(text, rest, new HashSet<>(Lists.concat(nulls, List.of(column))))
                .flatMap(missing -> split(text, rest, nulls).map(present -> either(column, missing, present)));
    }

    private static Expression either(ColumnRef column, Expression missing, Expression present) {
        boolean goesWithoutSaying = missing.equals(present)
                || (missing.equals(Literal.NULL)
                        && Nullability.withStrictParts(present).contains(column));
        return goesWithoutSaying
                ? present
                : new Case(null, List.of(new Case.When(new IsNull(column, false), missing)), present);
    }
}
