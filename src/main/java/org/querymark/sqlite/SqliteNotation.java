package org.querymark.sqlite;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InSubquery;
import org.querymark.query.InnerJoin;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Notation;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.query.With;
import org.querymark.schema.SqlType;
import org.querymark.sqlite.text.DateParts;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.Patterns;
import org.querymark.support.Lists;

/** Writes trees as SQLite reads them. It leaves out again what the reader has spelt out. */
final class SqliteNotation implements Notation {
    @Override
    public String name(String name) {
        return Keywords.quote(name);
    }

    @Override
    public boolean sortsNullsFirst(boolean descending) {
        return !descending;
    }

    @Override
    public int precedence(String operator) {
        return operator.equals("||") ? 3 : Operation.precedence(operator);
    }

    @Override
    public boolean namesCalls() {
        return false;
    }

    /** A branch takes no parentheses, and the operators group from the left. */
    @Override
    public String branch(Query branch, boolean first, String sql) {
        boolean bare = branch instanceof Select select
                ? select.orderBy().isEmpty() && select.limit() == null
                : first && branch instanceof SetOperation set && set.orderBy().isEmpty() && set.limit() == null;
        return bare ? sql : "SELECT * FROM (" + sql + ")";
    }

    /** A subquery in FROM takes no list of columns. */
    @Override
    public Query named(Query query, List<String> columns) {
        if (query instanceof Select select) {
            return select.withOutputs(IntStream.range(0, select.width())
                    .mapToObj(i -> new Output(select.outputs().get(i).expression(), columns.get(i)))
                    .toList());
        } else if (query instanceof SetOperation set) {
            return set.withBranches(
                    Lists.replacing(set.branches(), 0, named(set.branches().get(0), columns)));
        }
        return query instanceof With with ? new With(with.tables(), named(with.body(), columns)) : query;
    }

    @Override
    public Limit written(Limit limit) {
        return limit.count() == null && limit.offset() != null
                ? new Limit(Literal.of(-1), limit.offset(), false)
                : limit;
    }

    /** A comma binds as tightly as a join, which matters before RIGHT and FULL. */
    @Override
    public Select written(Select select) {
        Select listed = select.outputs().isEmpty() ? select.withOutputs(List.of(new Output(Literal.of(1)))) : select;
        boolean keepsRight = select.from().stream()
                .skip(1)
                .anyMatch(item -> Trees.anyMatchInBlock(
                        item, node -> node instanceof OuterJoin join && join.kind() != OuterJoin.Kind.LEFT));
        return keepsRight ? listed.withFrom(List.of(new InnerJoin(select.from(), List.of()))) : listed;
    }

    @Override
    public Expression written(Expression expression) {
        if (expression instanceof Cast cast) {
            return cast(cast);
        } else if (expression instanceof Like like) {
            return like(like);
        } else if (expression instanceof Comparison comparison
                && comparison.operator().sql().startsWith("IS")) {
            return form(
                    comparison.operator() == Comparison.Operator.DISTINCT ? "? IS NOT ?" : "? IS ?",
                    comparison.left(),
                    comparison.right());
        } else if (expression instanceof Operation operation && "/%".contains(operation.operator())) {
            boolean guarded = operation.right() instanceof FunctionCall call
                    && call.name().equals("nullif")
                    && call.arguments().indexOf(Literal.of(0)) == 1;
            return guarded
                    ? new Operation(
                            operation.operator(),
                            operation.left(),
                            ((FunctionCall) operation.right()).arguments().get(0))
                    : operation;
        } else if (expression instanceof FunctionCall call && DateParts.in(call).isPresent()) {
            return new FunctionCall(
                    "strftime",
                    List.of(
                            Literal.of(DateParts.in(call).orElseThrow().format()),
                            call.arguments().get(0)));
        } else if (expression instanceof FunctionCall call && call.name().equals("strpos")) {
            return new FunctionCall("instr", call.arguments());
        } else if (expression instanceof Aggregate joined && joined.name().equals("string_agg")) {
            List<Expression> arguments = joined.arguments().indexOf(Literal.of(",")) == 1
                    ? joined.arguments().subList(0, 1)
                    : joined.arguments();
            return new Aggregate("group_concat", joined.distinct(), arguments, joined.orderBy(), joined.filter());
        } else if (expression instanceof Quantified some
                && some.operator() == (some.all() ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL)) {
            return new InSubquery(some.operand(), some.query(), some.all());
        }
        return expression;
    }

    private Expression cast(Cast cast) {
        Expression operand = cast.operand();
        SqlType from = operand.type();
        return switch (cast.type().kind()) {
            case INTEGER -> {
                if (from.equals(SqlType.BOOLEAN) || (from.kind() == SqlType.Kind.NUMERIC && isWhole(operand))) {
                    yield written(operand);
                }
                // SQLite's cast cuts the fraction off, where the tree's rounds.
                boolean cut = operand instanceof FunctionCall call
                        && call.name().equals("trunc")
                        && call.arguments().size() == 1;
                boolean rounds = from.isNumber() && from.kind() != SqlType.Kind.INTEGER;
                yield new Cast(
                        cut
                                ? ((FunctionCall) operand).arguments().get(0)
                                : rounds ? new FunctionCall("round", List.of(operand)) : operand,
                        SqlType.named("INTEGER"));
            }
            case NUMERIC, FLOAT ->
                operand instanceof Literal && from.kind() == SqlType.Kind.NUMERIC
                        ? operand
                        : new Cast(operand, SqlType.named("REAL"));
            case TEXT, CHAR ->
                from.kind() == SqlType.Kind.DATE || from.kind() == SqlType.Kind.TIMESTAMP
                        ? written(operand)
                        : new Cast(operand, SqlType.named("TEXT"));
            case DATE -> operand instanceof Literal ? operand : new FunctionCall("date", List.of(operand));
            // Dates are texts, and truth values are numbers.
            case BOOLEAN, TIME, TIMESTAMP, TIMESTAMPTZ -> written(operand);
            default -> operand instanceof Literal ? operand : cast;
        };
    }

    /** Whether SQLite gives an integer, whatever type the tree has. */
    private static boolean isWhole(Expression number) {
        boolean keepsWhole = (number instanceof Aggregate sum && sum.name().equals("sum"))
                || (number instanceof Operation operation && "+-*".contains(operation.operator()));
        return number.type().kind() == SqlType.Kind.INTEGER
                || (keepsWhole
                        && number.children().stream()
                                .allMatch(operand -> operand instanceof Expression each && isWhole(each)));
    }

    private static Expression like(Like like) {
        String not = like.negated() ? "? NOT " : "? ";
        Expression operand =
                like.operand() instanceof Cast cast && cast.type().isString() ? cast.operand() : like.operand();
        Expression pattern =
                like.pattern() instanceof Cast cast && cast.operand() instanceof Literal text ? text : like.pattern();
        if (pattern instanceof Literal text && text.kind() == Literal.Kind.STRING) {
            if (!like.ignoresCase()) {
                return form(not + "GLOB ?", operand, Literal.of(Patterns.asGlob(text.text())));
            } else if (text.text().contains("\\")) {
                return form(not + "LIKE ? ESCAPE '\\'", operand, text);
            }
        }
        return form(not + "LIKE ?", operand, pattern);
    }

    private static Opaque form(String form, Expression... operands) {
        return new Opaque(Opaque.Kind.SCALAR, List.of(form.split("\\?", -1)), List.of(operands), SqlType.BOOLEAN);
    }
}
