package org.querymark.sqlite.reader;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.sqlite.text.Affinity;
import org.querymark.support.Lists;

/** An expression with what SQLite knows of it beyond the tree. */
record Value(Expression node, Storage storage, Affinity affinity) {
    Value(Expression node, Storage storage) {
        this(node, storage, Affinity.NONE);
    }

    static Value truth(Expression condition) {
        return new Value(condition, Storage.TRUTH);
    }

    /** SQL that only SQLite understands. Each {@code ?} of the form stands for an operand. */
    static Value opaque(Storage storage, String form, List<Value> operands) {
        return opaque(Opaque.Kind.SCALAR, storage, form, operands);
    }

    static Value opaque(Opaque.Kind kind, Storage storage, String form, List<Value> operands) {
        return new Value(new Opaque(kind, List.of(form.split("\\?", -1)), nodes(operands), storage.type()), storage);
    }

    /** A form's places for a list of so many operands. */
    static String places(int count) {
        return String.join(", ", Collections.nCopies(count, "?"));
    }

    static List<Expression> nodes(List<Value> values) {
        return Lists.map(values, Value::node);
    }

    static Storage common(List<Value> values) {
        return values.stream().map(Value::storage).reduce(Storage.NULL, Storage::or);
    }

    Value with(Expression other) {
        return new Value(other, storage, affinity);
    }

    /** The content of a constant text. */
    Optional<String> text() {
        return node instanceof Literal literal && literal.kind() == Literal.Kind.STRING
                ? Optional.of(literal.text())
                : Optional.empty();
    }

    /** The value of a constant number. */
    Optional<BigDecimal> number() {
        return node instanceof Literal literal && literal.kind() == Literal.Kind.NUMBER
                ? Optional.of(literal.number())
                : Optional.empty();
    }

    boolean isWholeConstantFrom(int least) {
        return storage == Storage.INTEGER
                && number().filter(number -> number.longValue() >= least).isPresent();
    }
}
