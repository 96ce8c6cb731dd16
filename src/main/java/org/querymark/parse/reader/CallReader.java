package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.statement.select.OrderByElement;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.Opaque;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Routine;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** Reads calls of functions, aggregates and window functions. */
final class CallReader {
    /** A call up to its closing parenthesis. */
    private record Call(String name, boolean distinct, List<Expression> arguments, List<SortKey> orderBy) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;
    private final ExpressionReader expressions;

    CallReader(Reading reading, Scope scope) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.expressions = new ExpressionReader(reading, scope);
    }

    Expression read(Function function) {
        List<net.sf.jsqlparser.expression.Expression> arguments = Reading.items(function.getParameters());
        String name = cursor.peek().value();
        Expression read = new SpecialCalls(reading, expressions, arguments)
                .read()
                .orElseGet(() -> plain(call(arguments, function.getOrderByElements()), null));
        return reading.named(ownedByThisBlock(resolved(read)), name);
    }

    Expression read(AnalyticExpression analytic) {
        List<net.sf.jsqlparser.expression.Expression> arguments = Stream.of(
                        analytic.getExpression(), analytic.getOffset(), analytic.getDefaultValue())
                .filter(Objects::nonNull)
                .toList();
        Call call = call(arguments, analytic.getFuncOrderBy());
        if (cursor.accept("within", "group", "(", "order", "by")) {
            return reading.named(ownedByThisBlock(withinGroup(call, analytic)), call.name());
        }
        Expression filter = null;
        if (cursor.accept("filter", "(", "where")) {
            filter = expressions.read(analytic.getFilterExpression());
            cursor.expect(")");
        }
        if (!cursor.accept("over")) {
            return reading.named(ownedByThisBlock(resolved(plain(call, filter))), call.name());
        }
        if (call.distinct() || !call.orderBy().isEmpty()) {
            throw cursor.refusal("A window function takes neither DISTINCT nor an ORDER BY of its own.");
        }
        if (ownRoutine(call.name(), call.arguments()).isPresent()) {
            throw cursor.refusal("The schema's own `" + call.name() + "` cannot be analysed over a window.");
        }
        WindowReader.Window window =
                new WindowReader(reading, scope).read(WindowReader.Parts.of(analytic.getWindowDefinition()));
        return reading.named(
                new WindowCall(
                        call.name(), call.arguments(), filter, window.partitionBy(), window.orderBy(), window.frame()),
                call.name());
    }

    private Call call(List<net.sf.jsqlparser.expression.Expression> written, @Nullable List<OrderByElement> order) {
        String name = cursor.label();
        cursor.expect("(");
        boolean distinct = !cursor.accept("all") && cursor.accept("distinct");
        boolean star = name.equals("count") && !distinct && cursor.accept("*");
        List<Expression> arguments = star ? List.of() : expressions.list(written);
        if (!star && arguments.isEmpty() && Functions.isAggregate(name)) {
            throw cursor.refusal("`" + name + "` needs an argument.");
        }
        List<SortKey> orderBy =
                cursor.accept("order", "by") ? OrderReader.sortKeys(reading, order, expressions::read) : List.of();
        cursor.expect(")");
        return new Call(name, distinct, arguments, orderBy);
    }

    private Expression plain(Call call, @Nullable Expression filter) {
        if (Functions.isAggregate(call.name())) {
            return new Aggregate(call.name(), call.distinct(), call.arguments(), call.orderBy(), filter);
        }
        if (call.distinct() || !call.orderBy().isEmpty() || filter != null) {
            throw cursor.refusal("`" + call.name() + "` is not known as an aggregate.");
        }
        boolean casts = call.name().equals("date")
                && call.arguments().size() == 1
                && ownRoutine("date", call.arguments()).isEmpty();
        return casts
                ? new Cast(call.arguments().get(0), SqlType.DATE)
                : new FunctionCall(call.name(), call.arguments());
    }

    /** A call that may mean a routine of the schema is opaque, so that nothing takes it for the built-in of its name. */
    private Expression resolved(Expression call) {
        if (call instanceof FunctionCall function) {
            return ownRoutine(function.name(), function.arguments())
                    .filter(own -> own.kind() == Routine.Kind.AGGREGATE
                            || Functions.isPlainScalar(own.name())
                            || Functions.isSetReturning(own.name()))
                    .map(own -> opaque(own, function.arguments()))
                    .orElse(call);
        } else if (call instanceof Aggregate aggregate) {
            Optional<Routine> own = ownRoutine(aggregate.name(), aggregate.arguments());
            if (own.isPresent() && !aggregate.equals(new Aggregate(aggregate.name(), false, aggregate.arguments()))) {
                throw cursor.refusal(
                        "The schema's own `" + aggregate.name() + "` cannot be analysed with these options.");
            }
            return own.map(routine -> opaque(routine, aggregate.arguments())).orElse(call);
        }
        return call;
    }

    private Optional<Routine> ownRoutine(String name, List<Expression> arguments) {
        return reading.schema.routines().isEmpty()
                ? Optional.empty()
                : reading.schema.routine(name, Lists.map(arguments, Expression::type));
    }

    private static Expression opaque(Routine routine, List<Expression> arguments) {
        String open = Identifiers.quote(routine.name()) + "(";
        List<String> fragments = new ArrayList<>(List.of(arguments.isEmpty() ? open + ")" : open));
        for (int i = 1; i <= arguments.size(); i++) {
            fragments.add(i < arguments.size() ? ", " : ")");
        }
        Opaque.Kind kind = routine.kind() == Routine.Kind.AGGREGATE ? Opaque.Kind.AGGREGATE : Opaque.Kind.SCALAR;
        return new Opaque(kind, fragments, arguments, SqlType.UNDETERMINED);
    }

    private Expression withinGroup(Call call, AnalyticExpression analytic) {
        List<SortKey> keys = OrderReader.sortKeys(reading, analytic.getOrderByElements(), expressions::read);
        cursor.expect(")");
        if (keys.size() != 1 || call.arguments().size() > 1) {
            throw cursor.refusal("WITHIN GROUP cannot be analysed with several keys.");
        }
        SortKey key = keys.get(0);
        String within = ") within group (order by ";
        String end = (key.descending() ? " desc" : "")
                + (key.nullsFirst() == key.descending() ? "" : key.nullsFirst() ? " nulls first" : " nulls last") + ")";
        String open = Identifiers.quote(call.name()) + "(";
        return new Opaque(
                Opaque.Kind.AGGREGATE,
                call.arguments().isEmpty() ? List.of(open + within, end) : List.of(open, within, end),
                Stream.concat(call.arguments().stream(), Stream.of(key.expression()))
                        .toList(),
                SqlType.UNDETERMINED);
    }

    /** An aggregate of outer columns alone belongs to the outer block, which the tree cannot say. */
    private Expression ownedByThisBlock(Expression call) {
        if (call instanceof Aggregate || (call instanceof Opaque opaque && opaque.kind() == Opaque.Kind.AGGREGATE)) {
            Set<ColumnRef> columns = Trees.freeColumns(call);
            if (!columns.isEmpty()
                    && columns.stream().noneMatch(column -> scope.names().declares(column.source()))) {
                throw cursor.refusal("An aggregate of an outer query's columns cannot be analysed.");
            }
        }
        return call;
    }
}
