package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** Turns expressions into functions of the current rows. */
public final class ScalarCompiler {
    /** The block whose groups and windows the expressions may use. Compiling a window call adds to its windows. */
    record Block(int slot, List<Integer> cursors, List<WindowPlan> windows) {}

    private final QueryCompiler queries;
    private final @Nullable Block block;

    ScalarCompiler(QueryCompiler queries, @Nullable Block block) {
        this.queries = queries;
        this.block = block;
    }

    List<Execution.Scalar> compile(List<Expression> expressions) {
        List<Execution.Scalar> compiled = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            compiled.add(compile(expression));
        }
        return compiled;
    }

    /** An expression that stands beside one of type {@code context}, from which a quoted constant takes its type. */
    Execution.Scalar compile(Expression expression, SqlType context) {
        if (expression instanceof Literal literal) {
            Datum value = constant(literal, context);
            return run -> value;
        }
        Execution.Scalar scalar = compile(expression);
        return losesEndSpaces(expression.type(), context) ? run -> withoutEndSpaces(scalar.of(run)) : scalar;
    }

    /** Beside a {@code char}, PostgreSQL reads a {@code varchar} as one too, though not a {@code text}. */
    static boolean losesEndSpaces(SqlType type, SqlType context) {
        return context.kind() == SqlType.Kind.CHAR && type.name().equals("character varying");
    }

    static Datum withoutEndSpaces(Datum value) {
        return value instanceof Datum.Text text ? new Datum.Text(text.text().stripTrailing()) : value;
    }

    public static Datum constant(Literal literal, SqlType context) {
        return switch (literal.kind()) {
            case NULL -> Datum.NULL;
            case BOOLEAN -> Datum.of(literal.equals(Literal.TRUE));
            case NUMBER -> Conversions.read(literal.text(), SqlType.NUMERIC).orElseThrow(SimulationStop::unsupported);
            case STRING -> Conversions.read(literal.text(), context).orElseThrow(SimulationStop::unsupported);
        };
    }

    /** An expression whose value is only passed on or tested for NULL, and so may be of any type. */
    Execution.Scalar passedOn(Expression expression) {
        if (!(expression instanceof ColumnRef column) || queries.isGenerated(column)) {
            return compile(expression);
        }
        queries.countPart();
        int cursor = queries.scope().read(column);
        int index = column.index();
        queries.noteType(column.type());
        return run -> {
            List<Datum> row = run.current.get(cursor);
            return index < row.size() ? row.get(index) : Datum.NULL;
        };
    }

    /** A stored array, range or the like is held as its text, which neither sorts nor compares as the value does. */
    private Execution.Scalar column(ColumnRef column) {
        Execution.Scalar read = passedOn(column);
        SqlType type = column.type();
        if (type.kind() != SqlType.Kind.OTHER
                || type.equals(SqlType.UNDETERMINED)
                || type.name().equals("uuid")) {
            return read;
        }
        return run -> {
            Datum value = read.of(run);
            if (value instanceof Datum.Text) {
                throw SimulationStop.unsupported();
            }
            return value;
        };
    }

    Execution.Scalar compile(Expression expression) {
        if (expression instanceof ColumnRef column && !queries.isGenerated(column)) {
            return column(column);
        }
        queries.countPart();
        if (expression instanceof Literal) {
            return compile(expression, SqlType.TEXT);
        }
        if (expression instanceof Condition condition) {
            return new ConditionCompiler(queries, this).compile(condition);
        }
        if (expression instanceof Operation operation) {
            return operation(operation);
        }
        if (expression instanceof FunctionCall call) {
            return call(call);
        }
        if (expression instanceof Case choice) {
            return choice(choice);
        }
        if (expression instanceof Cast cast) {
            return cast(cast);
        }
        if (expression instanceof Row row) {
            List<Execution.Scalar> fields = compile(row.fields());
            return run -> new Datum.Array(run.values(fields));
        }
        if (expression instanceof ScalarSubquery subquery) {
            return subquery(subquery);
        }
        if (expression instanceof Opaque opaque) {
            return SpecialForms.compile(opaque, compile(opaque.operands()));
        }
        if (expression instanceof Aggregate aggregate && block != null) {
            return Aggregates.compile(aggregate, block, queries);
        }
        if (expression instanceof WindowCall call && block != null) {
            Integer owner = block.slot();
            Integer slot = queries.slot();
            block.windows().add(new WindowPlan(call, slot, this));
            return run -> Objects.requireNonNull(run.items.get(owner)).windows().getOrDefault(slot, Datum.NULL);
        }
        throw SimulationStop.unsupported();
    }

    private Execution.Scalar cast(Cast cast) {
        Execution.Scalar operand = compile(cast.operand());
        SqlType from = cast.operand().type();
        queries.noteType(cast.type());
        if (cast.operand() instanceof Literal literal) {
            Datum value = Conversions.cast(constant(literal, SqlType.TEXT), from, cast.type());
            return run -> value;
        }
        return run -> Builtins.bounded(Conversions.cast(operand.of(run), from, cast.type()));
    }

    private Execution.Scalar subquery(ScalarSubquery subquery) {
        Execution.Producer query = queries.subquery(subquery.query());
        boolean takesFirst = queries.dialect().takesFirstRow();
        return run -> {
            List<List<Datum>> rows = query.rows(run);
            if (rows.size() > 1 && !takesFirst) {
                throw new SimulationStop(SimulationStop.Reason.SEVERAL_ROWS);
            }
            run.tookAnyRow |= rows.size() > 1 && rows.stream().anyMatch(row -> !row.equals(rows.get(0)));
            if (rows.isEmpty()) {
                return Datum.NULL;
            }
            return rows.get(0).size() == 1 ? rows.get(0).get(0) : new Datum.Array(rows.get(0));
        };
    }

    private Execution.Scalar operation(Operation operation) {
        String operator = operation.operator();
        if (operator.equals("||")) {
            Execution.Scalar left = printed(operation.left());
            Execution.Scalar right = printed(operation.right());
            return run -> Builtins.concatenate(left.of(run), right.of(run));
        }
        Execution.Scalar left = compile(operation.left(), operation.right().type());
        Execution.Scalar right = compile(operation.right(), operation.left().type());
        if (!Arithmetic.OPERATORS.contains(operator)) {
            return SpecialForms.match(operator, left, right);
        }
        SqlType type = operation.type();
        if (operator.equals("/") && type.equals(SqlType.UNDETERMINED)) {
            throw SimulationStop.unsupported();
        }
        boolean whole = type.kind() == SqlType.Kind.INTEGER;
        return run -> Arithmetic.apply(operator, left.of(run), right.of(run), whole);
    }

    private Execution.Scalar printed(Expression expression) {
        SqlType type = expression.type();
        return compile(
                type.scale() > 0 || type.kind() == SqlType.Kind.TIMESTAMP
                        ? new Cast(expression, SqlType.TEXT)
                        : expression);
    }

    private Execution.Scalar call(FunctionCall call) {
        if (call.name().equals("coalesce")) {
            SqlType type = call.type();
            requireOneKindOfText(call.arguments());
            List<Execution.Scalar> choices = call.arguments().stream()
                    .map(argument -> compile(argument, type))
                    .toList();
            int probe = queries.slot();
            return run -> {
                for (int i = 0; i < choices.size(); i++) {
                    Datum value = choices.get(i).of(run);
                    if (!value.isNull()) {
                        run.observe(probe, i);
                        return value;
                    }
                }
                return Datum.NULL;
            };
        }
        Builtins.Builtin function = Builtins.named(call.name());
        List<Execution.Scalar> arguments = call.arguments().stream()
                .map(argument -> call.name().startsWith("concat") ? printed(argument) : compile(argument))
                .toList();
        return run -> function.apply(run.values(arguments));
    }

    /** The condition under which a branch of CASE is taken, unless an earlier one is. */
    public static Expression test(Case choice, Case.When branch) {
        return choice.operand() == null ? branch.test() : Comparison.equal(choice.operand(), branch.test());
    }

    /** Of a {@code char} and another string, PostgreSQL takes the type by their order, and so whether end spaces count. */
    private static void requireOneKindOfText(List<Expression> alternatives) {
        List<SqlType.Kind> kinds = Lists.map(alternatives, each -> each.type().kind());
        if (kinds.contains(SqlType.Kind.CHAR) && kinds.contains(SqlType.Kind.TEXT)) {
            throw SimulationStop.unsupported();
        }
    }

    private Execution.Scalar choice(Case choice) {
        SqlType type = choice.type();
        requireOneKindOfText(Lists.plus(
                Lists.map(choice.branches(), Case.When::result),
                Objects.requireNonNullElse(choice.otherwise(), Literal.NULL)));
        List<Execution.Scalar> tests = choice.branches().stream()
                .map(branch -> compile(test(choice, branch)))
                .toList();
        List<Execution.Scalar> results = choice.branches().stream()
                .map(branch -> compile(branch.result(), type))
                .toList();
        Execution.Scalar otherwise = compile(Objects.requireNonNullElse(choice.otherwise(), Literal.NULL), type);
        return run -> {
            for (int i = 0; i < tests.size(); i++) {
                if (tests.get(i).of(run).isTrue()) {
                    return results.get(i).of(run);
                }
            }
            return otherwise.of(run);
        };
    }
}
