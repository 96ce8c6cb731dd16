package org.querymark.sqlite.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Case;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SourceMap;
import org.querymark.query.With;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.support.Lists;

/** Reads what operators stand between: columns, constants, calls, CASE, CAST, and whatever is in parentheses. */
final class OperandParser {
    private static final int MAX_SCALE = 300;

    private final Reading reading;
    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser expressions;
    private final IdentityHashMap<Expression, List<Value>> rows = new IdentityHashMap<>();

    OperandParser(Reading reading, Names names, ExpressionParser expressions) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
        this.expressions = expressions;
    }

    /** The fields of a row; any other value alone. */
    List<Value> fieldsOf(Value value) {
        return rows.getOrDefault(value.node(), List.of(value));
    }

    Value read() {
        int start = cursor.index();
        if (!cursor.at("(") || cursor.peek(1).isAny("select", "values", "with")) {
            return reading.placed(unparenthesised(), start);
        }
        cursor.next();
        List<Value> fields = reading.separated(expressions::any);
        cursor.expect(")");
        if (fields.size() == 1) {
            reading.places.put(fields.get(0).node(), SourceMap.Part.PARENTHESES, cursor.since(start));
            return fields.get(0);
        }
        List<Value> values = Lists.map(fields, new Coercions(reading)::value);
        Row row = reading.placed(new Row(Value.nodes(values)), start);
        rows.put(row, values);
        return new Value(row, Storage.ANY);
    }

    private Value unparenthesised() {
        Token token = cursor.peek();
        if (token.is("(")) {
            return subquery();
        } else if (cursor.accept("exists")) {
            return Value.truth(new Exists(
                    new CompoundParser(reading, names).parenthesised().query(), false));
        } else if (cursor.accept("case")) {
            return choice();
        } else if (cursor.accept("cast", "(")) {
            return cast();
        } else if (cursor.accept("null")) {
            return new Value(new Literal(Literal.Kind.NULL, "null"), Storage.NULL);
        } else if (token.kind() == Token.Kind.NUMBER) {
            return number(cursor.next().value());
        } else if (token.kind() == Token.Kind.STRING && !cursor.peek(1).is(".")) {
            return new Value(Literal.of(cursor.next().value()), Storage.TEXT);
        } else if (SqliteLexer.isBlob(token) || token.isAny("current_date", "current_time", "current_timestamp")) {
            // The parentheses keep it apart from PostgreSQL's date, which is no text.
            return Value.opaque(
                    token.kind() == Token.Kind.WORD ? Storage.TEXT : Storage.ANY,
                    "(" + cursor.next().value().replace("?", "") + ")",
                    List.of());
        }
        return Keywords.isName(token) && cursor.peek(1).is("(")
                ? new CallParser(reading, names, expressions).read()
                : column();
    }

    private Value number(String written) {
        String digits = SqliteLexer.fold(written.replace("_", ""));
        try {
            if (digits.startsWith("0x") || digits.chars().allMatch(Character::isDigit)) {
                return new Value(
                        Literal.of(
                                digits.startsWith("0x")
                                        ? Long.parseLong(digits.substring(2), 16)
                                        : Long.parseLong(digits)),
                        Storage.INTEGER);
            }
            BigDecimal number = new BigDecimal(digits);
            if (Math.abs((long) number.scale()) <= MAX_SCALE
                    && number.stripTrailingZeros().precision() <= 15) {
                return new Value(new Literal(Literal.Kind.NUMBER, digits), Storage.REAL);
            }
        } catch (NumberFormatException tooLong) {
            return Value.opaque(Storage.NUMBER, "(" + digits + ")", List.of());
        }
        return Value.opaque(Storage.REAL, "(" + digits + ")", List.of());
    }

    /** A word that names no column may be a truth value or, in double quotes, a text. */
    private Value column() {
        int start = cursor.index();
        Token first = cursor.peek();
        List<String> path = new ArrayList<>();
        do {
            path.add(reading.name());
        } while (cursor.accept("."));
        String name = path.get(path.size() - 1);
        String table = path.size() == 1 ? null : path.get(path.size() - 2);
        return reading.at(
                start,
                () -> names.find(table, name, cursor)
                        .map(reading::use)
                        .or(() -> table == null ? constant(first) : Optional.empty())
                        .orElseThrow(
                                () -> cursor.refusal("There is no column `" + String.join(".", path) + "` here.")));
    }

    private Optional<Value> constant(Token word) {
        if (word.isAny("true", "false")) {
            return Optional.of(Value.truth(new Literal(Literal.Kind.BOOLEAN, word.value())));
        }
        String written = word.span().of(reading.text);
        return written.startsWith("\"") && !Set.of("rowid", "oid", "_rowid_").contains(word.value())
                ? Optional.of(new Value(
                        Literal.of(written.substring(1, written.length() - 1).replace("\"\"", "\"")), Storage.TEXT))
                : Optional.empty();
    }

    /** Of several rows SQLite takes the first. Where the subquery sorts, that is a LIMIT; elsewhere it is luck. */
    private Value subquery() {
        Result result = new CompoundParser(reading, names).parenthesised();
        Value column = result.columns().get(0);
        Storage storage = result.columns().size() == 1 ? column.storage() : Storage.ANY;
        return new Value(new ScalarSubquery(firstRow(result.query())), storage, column.affinity());
    }

    private Query firstRow(Query query) {
        Query first = query;
        if (query instanceof With with) {
            first = new With(with.tables(), firstRow(with.body()));
        } else if (query instanceof Select select && !select.orderBy().isEmpty()) {
            first = select.withLimit(one(select.limit()));
        } else if (query instanceof SetOperation set && !set.orderBy().isEmpty()) {
            first = new SetOperation(set.operator(), set.all(), set.branches(), set.orderBy(), one(set.limit()));
        }
        return first.equals(query) ? query : reading.places.inherit(first, query);
    }

    private Limit one(@Nullable Limit limit) {
        if (limit == null) {
            return new Limit(Literal.of(1), null, false);
        }
        boolean more = limit.count() == null
                || (limit.count() instanceof Literal count && count.number().longValue() > 1);
        return more ? reading.places.inherit(new Limit(Literal.of(1), limit.offset(), false), limit) : limit;
    }

    private Value cast() {
        Value operand = expressions.value();
        cursor.expect("as");
        int type = cursor.index();
        cursor.moveTo(reading.seek(index -> false));
        String name = cursor.textSince(type);
        cursor.expect(")");
        return new Operators(reading).cast(operand, name.isEmpty() ? "numeric" : name);
    }

    private Value choice() {
        Value operand = cursor.at("when") ? null : expressions.value();
        List<Case.When> branches = new ArrayList<>();
        List<Value> parts = new ArrayList<>(operand == null ? List.of() : List.of(operand));
        List<Value> results = new ArrayList<>();
        boolean comparable = true;
        do {
            int start = cursor.index();
            cursor.expect("when");
            Value test = operand == null ? Value.truth(expressions.condition()) : expressions.value();
            Optional<Value> compared =
                    operand == null ? Optional.of(test) : new Coercions(reading).beside(operand, test);
            comparable &= compared.isPresent();
            cursor.expect("then");
            Value result = expressions.value();
            branches.add(reading.placed(new Case.When(compared.orElse(test).node(), result.node()), start));
            parts.addAll(List.of(test, result));
            results.add(result);
        } while (cursor.at("when"));
        Value otherwise = cursor.accept("else") ? expressions.value() : null;
        cursor.expect("end");
        if (otherwise != null) {
            parts.add(otherwise);
            results.add(otherwise);
        }
        Storage storage = Operators.keepsCollation(parts) ? Storage.ANY : Value.common(results);
        if (comparable && storage != Storage.ANY) {
            return new Value(
                    new Case(
                            operand == null ? null : operand.node(),
                            branches,
                            otherwise == null ? null : otherwise.node()),
                    storage);
        }
        return Value.opaque(
                storage,
                (operand == null ? "case" : "case ?") + " when ? then ?".repeat(branches.size())
                        + (otherwise == null ? "" : " else ?") + " end",
                parts);
    }
}
