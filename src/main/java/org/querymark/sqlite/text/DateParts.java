package org.querymark.sqlite.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.schema.SqlType;

/** The formats of {@code strftime} that give a piece of a date's own text, such as its first four characters. */
public final class DateParts {
    /** One format, with where its piece starts, from 1. */
    public record Part(String format, int start, int length) {
        public boolean needsTime() {
            return start + length > 11;
        }
    }

    private static final List<Part> ALL = List.of(
            new Part("%Y", 1, 4),
            new Part("%m", 6, 2),
            new Part("%d", 9, 2),
            new Part("%Y-%m", 1, 7),
            new Part("%m-%d", 6, 5),
            new Part("%Y-%m-%d", 1, 10),
            new Part("%H", 12, 2),
            new Part("%M", 15, 2),
            new Part("%H:%M", 12, 5));

    private DateParts() {}

    public static Optional<Part> of(String format, SqlType type) {
        return all(type).filter(part -> part.format.equals(format)).findFirst();
    }

    /** The piece that this is, if it is {@code substr} of a date's text. */
    public static Optional<Part> in(Expression expression) {
        if (!(expression instanceof FunctionCall call
                && call.name().equals("substr")
                && call.arguments().size() == 3
                && call.arguments().get(0) instanceof Cast text)) {
            return Optional.empty();
        }
        return all(text.operand().type())
                .filter(part ->
                        call.arguments().subList(1, 3).equals(List.of(Literal.of(part.start), Literal.of(part.length))))
                .findFirst();
    }

    private static Stream<Part> all(SqlType type) {
        return ALL.stream()
                .filter(part -> type.kind() == SqlType.Kind.TIMESTAMP
                        || (type.kind() == SqlType.Kind.DATE && !part.needsTime()));
    }
}
