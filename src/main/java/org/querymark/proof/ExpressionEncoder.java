package org.querymark.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Typing;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/** Turns expressions into terms, and notes where they can fail. */
final class ExpressionEncoder {
    private static final int DIGITS_OF_EPOCH = 6;

    private final Scalars scalars;
    private final Operators operators;
    private final Choices choices;
    private final QueryEncoder queries;
    private final Errors errors;

    ExpressionEncoder(Encoding encoding, QueryEncoder queries, Errors errors) {
        scalars = encoding.scalars();
        operators = new Operators(scalars);
        choices = encoding.choices();
        this.queries = queries;
        this.errors = errors;
    }

    /** The value as a place of this type takes it. */
    Value value(Expression expression, SqlType type, Place place) {
        if (expression instanceof Literal literal && Types.isUntyped(literal)) {
            return scalars.constant(literal, type);
        }
        return converted(value(expression, place), type);
    }

    Value converted(Value value, SqlType type) {
        if (!Types.isKnown(type)) {
            throw new Unsupported("a value of a type that it cannot work out");
        }
        return scalars.convert(value, type.unsized());
    }

    Value value(Expression expression, Place place) {
        if (expression instanceof ColumnRef column) {
            return place.column(column);
        } else if (expression instanceof Literal literal) {
            return scalars.constant(literal, SqlType.TEXT);
        } else if (expression instanceof Cast cast
                && cast.operand() instanceof Literal literal
                && isPlain(literal, cast.type())) {
            return scalars.constant(literal, cast.type());
        } else if (expression instanceof Condition) {
            return truth(expression, place).asValue();
        } else if (expression instanceof Case choice && choice.operand() == null) {
            return branches(choice, 0, place);
        } else if (expression instanceof ScalarSubquery scalar) {
            return scalar(scalar, place);
        } else if (expression instanceof Aggregate aggregate
                && place.aggregates().containsKey(aggregate)) {
            return Objects.requireNonNull(place.aggregates().get(aggregate));
        } else if (expression instanceof FunctionCall call) {
            return call(call, place);
        } else if (expression instanceof Operation || expression instanceof Cast || expression instanceof Opaque) {
            return applied(expression, place);
        }
        throw new Unsupported(
                expression instanceof WindowCall call
                        ? "the window function " + call.name()
                        : "a value that it cannot read");
    }

    private static boolean isPlain(Literal literal, SqlType type) {
        boolean fits = type.size() == SqlType.UNLIMITED
                || (type.kind() == SqlType.Kind.TEXT
                        && Constants.typed(literal, type).isPresent());
        return literal.equals(Literal.NULL) || (Types.isUntyped(literal) && fits);
    }

    private Value applied(Expression expression, Place place) {
        if (expression instanceof Opaque opaque
                && Hazards.syntax(opaque).startsWith("extract(epoch ")
                && opaque.type().kind() == SqlType.Kind.NUMERIC
                && isDifferenceOfMoments(opaque.operands().get(0))) {
            Value seconds = length(opaque.operands().get(0), place).orElseThrow();
            return new Value(opaque.type(), seconds.isNull(), seconds.number(), Term.of(DIGITS_OF_EPOCH));
        }
        List<Value> operands = Lists.map(Scalars.operands(expression), operand -> value(operand, place));
        if (Hazards.mayFail(expression)) {
            errors.add(place, operators.fails(expression, operands));
        }
        return operators.apply(expression, operands);
    }

    private Value branches(Case choice, int first, Place place) {
        if (first == choice.branches().size()) {
            return value(Objects.requireNonNullElse(choice.otherwise(), Literal.NULL), choice.type(), place);
        }
        Case.When branch = choice.branches().get(first);
        Term taken = truth(branch.test(), place).isTrue();
        return value(branch.result(), choice.type(), place.onlyIf(taken))
                .onlyIf(taken, branches(choice, first + 1, place.onlyIf(taken.not())));
    }

    private Value call(FunctionCall call, Place place) {
        List<Expression> arguments = call.arguments();
        SqlType type = call.type();
        if (call.name().equals("coalesce")) {
            Value first = Value.nullOf(type);
            for (Expression argument : arguments) {
                first = firstOf(first, value(argument, type, place.onlyIf(first.isNull())));
            }
            return first;
        } else if (call.name().equals("nullif") && Types.isKnown(type)) {
            return value(arguments.get(0), type, place)
                    .nullIf(truth(Comparison.equal(arguments.get(0), arguments.get(1)), place)
                            .isTrue());
        } else if (List.of("least", "greatest").contains(call.name()) && Value.isOrdered(type)) {
            return extreme(
                    Lists.map(arguments, argument -> value(argument, type, place)),
                    call.name().equals("greatest"),
                    type);
        }
        return applied(call, place);
    }

    private static Value firstOf(Value first, Value second) {
        return first.isNull().equals(Term.TRUE) ? second : second.onlyIf(first.isNull(), first.notNull());
    }

    /** The least or greatest of those that are not NULL; the first of equals. */
    static Value extreme(List<Value> values, boolean greatest, SqlType type) {
        Value best = values.isEmpty() ? Value.nullOf(type) : values.get(0);
        for (Value next : values.subList(Math.min(1, values.size()), values.size())) {
            Term beats = Truth.comparing(greatest ? Comparison.Operator.GREATER : Comparison.Operator.LESS, next, best)
                    .isTrue();
            Value better = next.onlyIf(best.isNull().or(beats), best);
            best = better.notNull().nullIf(best.isNull().and(next.isNull()));
        }
        return best;
    }

    private Value scalar(ScalarSubquery scalar, Place place) {
        List<Branch> branches = queries.rows(scalar.query(), place, QueryEncoder.Repeats.COUNT);
        if (Hazards.mayFail(scalar)) {
            List<Term> rows = new ArrayList<>();
            branches.forEach(branch -> rows.addAll(Lists.map(choices.atLeast(branch, 2), Term::asNumber)));
            errors.add(place.perhaps(), Term.ONE.isLessThan(Term.sum(rows)));
        }
        Value value = Value.nullOf(scalar.type());
        for (Branch branch : branches) {
            Choices.Pick pick = choices.any(branch);
            value = pick.values().get(0).onlyIf(pick.exists(), value);
        }
        return value;
    }

    /** Where all the conditions are true. */
    Term holds(List<Expression> conditions, Place place) {
        return truth(new And(conditions), place).isTrue();
    }

    Truth truth(Expression condition, Place around) {
        Place place = around.perhaps();
        if (condition instanceof And and) {
            return Truth.all(Lists.map(and.operands(), operand -> truth(operand, place)));
        } else if (condition instanceof Or or) {
            return Truth.any(Lists.map(or.operands(), operand -> truth(operand, place)));
        } else if (condition instanceof Not not) {
            return truth(not.operand(), place).not();
        } else if (condition instanceof IsNull test) {
            return Truth.of(value(test.operand(), place).isNull()).negatedIf(test.negated());
        } else if (condition instanceof Comparison comparison) {
            return comparison(comparison, place);
        } else if (condition instanceof Like like) {
            return Truth.of(applied(new Like(like.operand(), like.pattern(), like.ignoresCase(), false), place))
                    .negatedIf(like.negated());
        } else if (condition instanceof InList in) {
            return Truth.of(applied(new InList(in.operand(), in.values(), false), place))
                    .negatedIf(in.negated());
        } else if (condition instanceof Exists exists) {
            return Truth.of(choices.exists(queries.rows(exists.query(), place, QueryEncoder.Repeats.IGNORED)))
                    .negatedIf(exists.negated());
        } else if (condition instanceof InSubquery in) {
            return some(Comparison.Operator.EQUAL, in.operand(), in.query(), place)
                    .negatedIf(in.negated());
        } else if (condition instanceof Quantified test) {
            return some(test.all() ? test.operator().negated() : test.operator(), test.operand(), test.query(), place)
                    .negatedIf(test.all());
        } else if (condition instanceof Condition) {
            throw new Unsupported("a condition that it cannot read");
        }
        return Truth.of(
                Types.isUntyped(condition) ? value(condition, SqlType.BOOLEAN, place) : value(condition, place));
    }

    private Truth comparison(Comparison comparison, Place place) {
        Comparison.Operator operator = comparison.operator();
        if (comparison.left() instanceof Row left && comparison.right() instanceof Row right) {
            return truth(fieldByField(operator, left.fields(), right.fields()), place);
        }
        Optional<SqlType> common =
                comparedAs(comparison.left().type(), comparison.right().type());
        if (common.isPresent()) {
            return Truth.comparing(
                    operator,
                    value(comparison.left(), common.get(), place),
                    value(comparison.right(), common.get(), place));
        }
        if (isDifferenceOfMoments(comparison.left()) || isDifferenceOfMoments(comparison.right())) {
            Optional<Truth> ofLengths = length(comparison.left(), place)
                    .flatMap(left ->
                            length(comparison.right(), place).map(right -> Truth.comparing(operator, left, right)));
            if (ofLengths.isPresent()) {
                return ofLengths.get();
            }
        }
        // Of a comparison that is not understood, it is known only that its opposite is its negation.
        boolean negated = operator.negated().compareTo(operator) < 0;
        return Truth.of(applied(
                        negated
                                ? new Comparison(operator.negated(), comparison.left(), comparison.right())
                                : comparison,
                        place))
                .negatedIf(negated);
    }

    private static boolean isDifferenceOfMoments(Expression expression) {
        return expression instanceof Operation difference
                && difference.operator().equals("-")
                && difference.type().equals(SqlType.INTERVAL)
                && Calendar.isMoment(difference.left().type())
                && Calendar.isMoment(difference.right().type());
    }

    /** The seconds of an interval. They decide how it compares, but not how it prints: a day is not {@code 24:00:00}. */
    private Optional<Value> length(Expression interval, Place place) {
        if (interval instanceof Operation difference && isDifferenceOfMoments(difference)) {
            Value end = value(difference.left(), place);
            Value start = value(difference.right(), place);
            return Optional.of(Value.of(SqlType.NUMERIC, end.number().minus(start.number()))
                    .nullIf(end.isNull().or(start.isNull())));
        }
        Expression written =
                interval instanceof Cast cast && cast.type().equals(SqlType.INTERVAL) ? cast.operand() : interval;
        return written instanceof Literal literal && literal.kind() == Literal.Kind.STRING
                ? Calendar.length(literal.text()).map(seconds -> Value.of(SqlType.NUMERIC, seconds))
                : Optional.empty();
    }

    /** {@code (a, b) < (c, d)} is {@code a < c OR (a = c AND b < d)}. */
    private static Expression fieldByField(
            Comparison.Operator operator, List<Expression> left, List<Expression> right) {
        Comparison first = new Comparison(operator, left.get(0), right.get(0));
        if (left.size() == 1) {
            return first;
        }
        Expression rest = fieldByField(operator, left.subList(1, left.size()), right.subList(1, right.size()));
        if (operator.flipped() == operator) {
            return Conditions.equates(first) ? new And(List.of(first, rest)) : new Or(List.of(first, rest));
        }
        Comparison ascending = Conditions.ascending(first);
        return new Or(List.of(
                new Comparison(Comparison.Operator.LESS, ascending.left(), ascending.right()),
                new And(List.of(Comparison.equal(first.left(), first.right()), rest))));
    }

    /** The type in which PostgreSQL compares the two, if that is certain and has an order. */
    private static Optional<SqlType> comparedAs(SqlType left, SqlType right) {
        SqlType common = SqlType.UNDETERMINED;
        if (left.kind() == SqlType.Kind.UNTYPED || right.kind() == SqlType.Kind.UNTYPED || Types.alike(left, right)) {
            common = Typing.settled(left.kind() == SqlType.Kind.UNTYPED ? right : left);
        } else if (left.isNumber() && right.isNumber()) {
            common = Types.isExactNumber(left) && Types.isExactNumber(right) ? SqlType.NUMERIC : SqlType.DOUBLE;
        } else if (Calendar.isMoment(left) && Calendar.isMoment(right)) {
            common = SqlType.TIMESTAMP;
        } else if (left.isString() && right.isString() && (left.equals(SqlType.TEXT) || right.equals(SqlType.TEXT))) {
            common = SqlType.TEXT;
        }
        return Optional.of(common).filter(Value::isOrdered);
    }

    /** True if the comparison is for some row, and false if it is for all. */
    private Truth some(Comparison.Operator operator, Expression operand, Query query, Place place) {
        List<Expression> fields = operand instanceof Row row ? row.fields() : List.of(operand);
        if (fields.size() > 1 && operator != Comparison.Operator.EQUAL) {
            throw new Unsupported("a row that is compared with a subquery");
        }
        List<Branch> matching = new ArrayList<>();
        List<Branch> open = new ArrayList<>();
        for (Branch branch : queries.rows(query, place, QueryEncoder.Repeats.IGNORED)) {
            List<Truth> tests = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                Value other = branch.values().get(i);
                SqlType type = comparedAs(fields.get(i).type(), other.type())
                        .orElseThrow(() -> new Unsupported("a comparison with " + other.type()));
                tests.add(Truth.comparing(operator, value(fields.get(i), type, place), converted(other, type)));
            }
            matching.add(branch.where(Truth.all(tests).isTrue()));
            open.add(branch.where(Truth.all(tests).isFalse().not()));
        }
        return new Truth(choices.exists(matching), choices.exists(open).not());
    }
}
