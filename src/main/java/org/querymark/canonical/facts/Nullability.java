package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.InList;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.WindowCall;

/** Which expressions are never NULL. */
public final class Nullability {
    private static final Set<String> NEVER_NULL_WINDOWS = Set.of("count", "rank", "dense_rank", "row_number");
    private static final Set<String> SKIPPING_NULLS = Set.of("coalesce", "greatest", "least");

    private Nullability() {}

    static boolean isNotNull(Expression expression, Facts facts) {
        if (expression instanceof Literal literal) {
            return literal.kind() != Literal.Kind.NULL;
        }
        return isNotNullByForm(expression, facts) || Sameness.among(facts.neverNull(), facts.normal(expression));
    }

    private static boolean isNotNullByForm(Expression expression, Facts facts) {
        if (expression instanceof ColumnRef column) {
            return isRequired(column, facts)
                    || facts.classes().equalTo(column).stream().anyMatch(each -> isRequired(each, facts));
        } else if (expression instanceof Exists || expression instanceof IsNull || Conditions.isNullSafe(expression)) {
            return true;
        } else if (expression instanceof And and) {
            return and.operands().stream().allMatch(facts::isNotNull);
        } else if (expression instanceof Or or) {
            return or.operands().stream().allMatch(facts::isNotNull);
        } else if (expression instanceof FunctionCall call && !Functions.isStrict(call)) {
            return call.name().equals("concat")
                    || (SKIPPING_NULLS.contains(call.name())
                            && call.arguments().stream().anyMatch(facts::isNotNull));
        } else if (expression instanceof Case choice) {
            return choice.otherwise() != null
                    && facts.isNotNull(choice.otherwise())
                    && choice.branches().stream().allMatch(branch -> facts.isNotNull(branch.result()));
        } else if (expression instanceof Aggregate aggregate) {
            return Aggregates.isCount(aggregate)
                    || facts.groupRows()
                            .filter(rows -> hasValueGivenARow(aggregate, rows))
                            .isPresent();
        } else if (expression instanceof ScalarSubquery scalar) {
            return hasValue(scalar, facts);
        } else if (expression instanceof WindowCall call) {
            return NEVER_NULL_WINDOWS.contains(call.name());
        }
        List<Expression> operands = Conditions.strictOperands(expression);
        return !operands.isEmpty() && operands.stream().allMatch(facts::isNotNull);
    }

    private static boolean isRequired(ColumnRef column, Facts facts) {
        Source source = facts.row(column.source()).orElse(null);
        if (source instanceof TableScan scan) {
            return !scan.table().columns().get(column.index()).nullable();
        }
        return source instanceof DerivedTable table && isNotNull(table.query(), column.index(), facts.workspace());
    }

    /** Whether a column of the query's result is never NULL. */
    public static boolean isNotNull(Query query, int column, Workspace workspace) {
        if (!workspace.mayDeduce(query)) {
            return false;
        }
        if (query instanceof SetOperation operation) {
            Predicate<Query> notNull = branch -> isNotNull(branch, column, workspace);
            return switch (operation.operator()) {
                case UNION -> operation.branches().stream().allMatch(notNull);
                case INTERSECT -> operation.branches().stream().anyMatch(notNull);
                case EXCEPT -> notNull.test(operation.branches().get(0));
            };
        }
        return query instanceof Select select
                && new Block(select, Facts.none(workspace))
                        .resultFacts()
                        .isNotNull(select.outputs().get(column).expression());
    }

    private static boolean hasValueGivenARow(Aggregate aggregate, Facts rows) {
        return Aggregates.isNullOnNothing(aggregate)
                && aggregate.filter() == null
                && rows.isNotNull(aggregate.arguments().get(0));
    }

    private static boolean hasValue(ScalarSubquery scalar, Facts facts) {
        Optional<Aggregate> sole = Selects.soleAggregate(scalar.query());
        if (sole.isEmpty() || Aggregates.isCount(sole.get())) {
            return sole.isPresent();
        }
        Select select = (Select) facts.workspace().ids().copy(scalar.query());
        return hasValueGivenARow(Selects.soleAggregate(select).orElseThrow(), facts.with(select.from(), select.where()))
                && facts.workspace().inDetour(() -> facts.implies(Conditions.exists(select.from(), select.where())));
    }

    /** Expressions that are not NULL wherever the condition is true. */
    public static List<Expression> rejectedBy(Expression condition) {
        List<Expression> rejected = new ArrayList<>();
        if (condition instanceof And and) {
            and.operands().forEach(operand -> rejected.addAll(rejectedBy(operand)));
        } else if (condition instanceof Or or && !or.operands().isEmpty()) {
            rejected.addAll(rejectedBy(or.operands().get(0)));
            or.operands().stream().skip(1).forEach(operand -> rejected.retainAll(rejectedBy(operand)));
        } else if (condition instanceof IsNull test) {
            return test.negated() ? withStrictParts(test.operand()) : List.of();
        } else if (condition instanceof Between between) {
            return withStrictParts(between.operand());
        } else if (condition instanceof InList in) {
            return withStrictParts(in.operand());
        } else if (condition instanceof Condition && !(condition instanceof Exists)) {
            Conditions.strictOperands(condition).forEach(operand -> rejected.addAll(withStrictParts(operand)));
        } else if (!(condition instanceof Exists)) {
            return withStrictParts(condition);
        }
        Witnesses.of(condition).ifPresent(rows -> {
            Set<Integer> inner = Reads.ids(rows.from());
            for (Expression part : rejectedBy(new And(rows.where()))) {
                if (part instanceof ColumnRef column && !inner.contains(column.source())) {
                    rejected.add(column);
                }
            }
        });
        return rejected;
    }

    /** Whether the conditions cannot all be true while the columns of {@code sources}, apart from {@code except}, are NULL. */
    public static boolean rejectsAny(List<Expression> conditions, Set<Integer> sources, Set<Integer> except) {
        return rejectedBy(new And(conditions)).stream()
                .anyMatch(part -> part instanceof ColumnRef column
                        && sources.contains(column.source())
                        && !except.contains(column.source()));
    }

    /** The expression, and its parts that would make it NULL by being NULL. */
    public static List<Expression> withStrictParts(Expression expression) {
        List<Expression> parts = new ArrayList<>();
        if (!(expression instanceof Literal)) {
            parts.add(expression);
            Conditions.strictOperands(expression).forEach(operand -> parts.addAll(withStrictParts(operand)));
        }
        return parts;
    }
}
