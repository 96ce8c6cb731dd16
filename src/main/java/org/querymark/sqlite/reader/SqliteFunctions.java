package org.querymark.sqlite.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.SortKey;
import org.querymark.schema.SqlType;
import org.querymark.sqlite.text.DateParts;
import org.querymark.support.Lists;

/** The meaning of one call. It becomes a function of the tree only for arguments on which the two systems agree. */
final class SqliteFunctions {
    private static final Set<String> AGGREGATES = words("""
            avg count group_concat json_group_array json_group_object jsonb_group_array jsonb_group_object median
            percentile percentile_cont percentile_disc string_agg sum total""");
    private static final Set<String> GIVING_TEXT = words("""
            char concat concat_ws date datetime format hex lower ltrim printf quote replace rtrim strftime time timediff
            trim typeof upper""");
    private static final Set<String> GIVING_INTEGER = words("instr length octet_length sign unicode");
    private static final Set<String> GIVING_REAL =
            words("exp julianday ln log log10 log2 pi pow power round sqrt total avg");

    private final Reading reading;
    private final Coercions coercions;
    private final String name;
    private final List<Value> arguments;
    private final Storage first;

    SqliteFunctions(Reading reading, String name, List<Value> arguments) {
        this.reading = reading;
        this.coercions = new Coercions(reading);
        this.name = name;
        this.arguments = arguments;
        this.first = arguments.isEmpty() ? Storage.NULL : arguments.get(0).storage();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    /** With several arguments, {@code min} and {@code max} choose among those. */
    boolean isAggregate() {
        return AGGREGATES.contains(name) || ((name.equals("min") || name.equals("max")) && arguments.size() < 2);
    }

    Value aggregate(boolean distinct, List<SortKey> orderBy, @Nullable Expression filter) {
        if (arguments.isEmpty() && !name.equals("count")) {
            throw reading.cursor.refusal("`" + name + "` needs an argument.");
        }
        Optional<Storage> storage = folded();
        if (storage.isPresent()) {
            return new Value(new Aggregate(name, distinct, Value.nodes(arguments), orderBy, filter), storage.get());
        }
        Optional<List<Expression>> texts =
                name.equals("group_concat") || name.equals("string_agg") ? texts(arguments) : Optional.empty();
        if (texts.isPresent()) {
            List<Expression> separated = arguments.size() == 1 ? Lists.plus(texts.get(), Literal.of(",")) : texts.get();
            return new Value(new Aggregate("string_agg", distinct, separated, orderBy, filter), Storage.TEXT);
        }
        if (!orderBy.isEmpty()) {
            throw reading.cursor.refusal("`" + name + "` cannot be analysed with ORDER BY.");
        }
        String form = name
                + (distinct ? "(distinct " : "(")
                + Value.places(arguments.size())
                + (filter == null ? ")" : ") filter (where ?)");
        return Value.opaque(
                Opaque.Kind.AGGREGATE,
                ofOpaque(),
                form,
                filter == null ? arguments : Lists.plus(arguments, Value.truth(filter)));
    }

    /** What one of the five standard aggregates gives. */
    private Optional<Storage> folded() {
        return Optional.ofNullable(
                switch (name) {
                    case "count" -> Storage.INTEGER;
                    case "min", "max" -> first;
                    case "sum" -> first.isNumber() ? first : null;
                    case "avg" -> first.isNumber() ? Storage.REAL : null;
                    default -> null;
                });
    }

    Optional<Storage> overWindow() {
        return switch (name) {
            case "row_number", "rank", "dense_rank", "ntile" -> Optional.of(Storage.INTEGER);
            case "percent_rank", "cume_dist" -> Optional.of(Storage.REAL);
            case "first_value", "last_value", "nth_value" -> Optional.of(first);
            case "lag", "lead" ->
                Optional.of(arguments.size() > 2 ? first.or(arguments.get(2).storage()) : first);
            default -> folded();
        };
    }

    Value scalar() {
        return known().orElseGet(
                        () -> Value.opaque(ofOpaque(), name + "(" + Value.places(arguments.size()) + ")", arguments));
    }

    private Optional<Value> known() {
        int count = arguments.size();
        List<Expression> nodes = Value.nodes(arguments);
        Storage common = Value.common(arguments);
        return switch (name) {
            case "coalesce", "ifnull" -> call(count > 1 && common != Storage.ANY, "coalesce", nodes, common);
            case "nullif" -> call(count == 2 && common != Storage.ANY, name, nodes, first);
            case "abs" -> call(count == 1 && first.isNumber(), name, nodes, first);
            case "floor", "ceil", "ceiling" -> call(count == 1 && first == Storage.REAL, name, nodes, first);
            case "round" ->
                call(
                        first.isNumber()
                                && (count == 1
                                        || (count == 2 && arguments.get(1).isWholeConstantFrom(0))),
                        name,
                        nodes,
                        Storage.REAL);
            case "lower", "upper" -> ofTexts(count == 1, name, Storage.TEXT);
            case "trim", "ltrim", "rtrim" -> ofTexts(count == 1 || count == 2, name, Storage.TEXT);
            case "replace" -> ofTexts(count == 3, name, Storage.TEXT);
            case "length" -> ofTexts(count == 1, name, Storage.INTEGER);
            case "instr" -> ofTexts(count == 2, "strpos", Storage.INTEGER);
            case "substr", "substring" -> substring();
            case "strftime" -> count == 2 ? datePart() : Optional.empty();
            case "date" ->
                count == 1 && (first == Storage.DATE || first == Storage.TIMESTAMP)
                        ? Optional.of(new Value(new Cast(nodes.get(0), SqlType.DATE), Storage.DATE))
                        : Optional.empty();
            case "iif", "if" -> count == 3 ? choice() : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Value> call(boolean agrees, String function, List<Expression> arguments, Storage storage) {
        return agrees ? Optional.of(new Value(new FunctionCall(function, arguments), storage)) : Optional.empty();
    }

    private Optional<Value> ofTexts(boolean agrees, String function, Storage storage) {
        return texts(arguments).flatMap(texts -> call(agrees, function, texts, storage));
    }

    private Optional<List<Expression>> texts(List<Value> values) {
        List<Expression> texts = values.stream()
                .flatMap(value -> coercions.text(value).stream())
                .map(Value::node)
                .toList();
        return texts.size() == values.size() ? Optional.of(texts) : Optional.empty();
    }

    /** SQLite counts from the end for a negative start, and backwards for a negative length. */
    private Optional<Value> substring() {
        if (arguments.size() < 2 || arguments.size() > 3) {
            return Optional.empty();
        }
        List<Value> bounds = arguments.subList(1, arguments.size());
        return texts(arguments.subList(0, 1))
                .flatMap(text -> call(
                        bounds.stream().allMatch(bound -> bound.isWholeConstantFrom(1)),
                        "substr",
                        Lists.concat(text, Value.nodes(bounds)),
                        Storage.TEXT));
    }

    private Optional<Value> datePart() {
        Value date = arguments.get(1);
        return arguments
                .get(0)
                .text()
                .flatMap(format -> DateParts.of(format, date.node().type()))
                .flatMap(part -> coercions
                        .text(date)
                        .flatMap(text -> call(
                                true,
                                "substr",
                                List.of(text.node(), Literal.of(part.start()), Literal.of(part.length())),
                                Storage.TEXT)));
    }

    private Optional<Value> choice() {
        Storage storage = Value.common(arguments.subList(1, 3));
        if (storage == Storage.ANY || Operators.keepsCollation(arguments)) {
            return Optional.empty();
        }
        Case.When branch = new Case.When(
                coercions.condition(arguments.get(0)), arguments.get(1).node());
        return Optional.of(
                new Value(new Case(null, List.of(branch), arguments.get(2).node()), storage));
    }

    private Storage ofOpaque() {
        if (Operators.keepsCollation(arguments)) {
            return Storage.ANY;
        } else if (GIVING_TEXT.contains(name) || (name.startsWith("substr") && first != Storage.ANY)) {
            return Storage.TEXT;
        } else if (GIVING_INTEGER.contains(name)) {
            return Storage.INTEGER;
        } else if (name.equals("min") || name.equals("max")) {
            return Value.common(arguments).isNumber() ? Value.common(arguments) : Storage.ANY;
        }
        return GIVING_REAL.contains(name) ? Storage.REAL : name.equals("sum") ? Storage.NUMBER : Storage.ANY;
    }
}
